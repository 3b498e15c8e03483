import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { Queue } from 'bullmq';
import { describe, test } from 'vitest';
import { Random } from '../../src/base/random.js';
import { fdsat, ROOT, run, scratchFolder } from '../support/command.js';
import { hardCnf } from '../support/hard-clauses.js';
import { eventually, testCluster } from './test-cluster.js';

const SAT = 10;
const UNSAT = 20;
/** Local search would find a model before any worker is needed. */
const NO_WALK = ['--set', 'walk=false'];

/** It blocks, so a test that called it would make the others miss their moment. */
const generate = (line: string) => fdsat(['generate', ...line.split(' ')]).stdout;
const example = (name: string) => readFileSync(join(ROOT, 'examples', name), 'utf8');

/** Each outlasts the coordinator's own search, and takes a worker about a second. */
const VARIABLES = 240;
const UNSATISFIABLE = hardCnf(VARIABLES);
const DOMAINS = generate('random-csp 32 12 230 44');
const PIGEONS = generate('pigeonhole 14 --to cnf');
const SATISFIABLE = await hardButSatisfiable();
const ENDLESS = hardCnf(600);

/** Each clause holds under a hidden assignment and under its opposite, so signs give no hint. */
function plantedCnf(seed: number) {
  const random = new Random(seed);
  const hidden = Array.from({ length: VARIABLES }, () => (random.coin() ? 1 : -1));
  const literal = (sign: number) => {
    const index = random.below(VARIABLES);
    return sign * hidden[index] * (index + 1);
  };
  const clause = () => `${literal(1)} ${literal(-1)} ${literal(random.coin() ? 1 : -1)} 0\n`;
  const clauses = Array.from({ length: 4.6 * VARIABLES }, clause);
  return `p cnf ${VARIABLES} ${clauses.length}\n${clauses.join('')}`;
}

/** Only a coordinator can tell which problems its own search leaves open. */
async function hardButSatisfiable() {
  const cleanUps = [];
  const { solve, file } = await testCluster({ onTestFinished: (each) => cleanUps.unshift(each) });
  try {
    for (let seed = 0; ; seed++) {
      const { child, output } = solve(file(plantedCnf(seed)), ...NO_WALK);
      await eventually(() => child.exitCode !== null || output.stderr.includes('waiting for'));
      if (child.exitCode !== SAT) {
        return plantedCnf(seed);
      }
    }
  } finally {
    for (const cleanUp of cleanUps) {
      await cleanUp();
    }
  }
}

describe.concurrent('the answer survives', () => {
  test('a worker killed in the middle of a cube', async (context) => {
    const { expect } = context;
    const { solve, worker, file, redis, queueName, underWay, runKeys } = await testCluster(context);
    const victim = worker();
    const coordinator = solve(file(UNSATISFIABLE));
    await underWay();
    const active = `fdsat:${await queueName()}:active`;
    const held = await eventually(async () => {
      victim.child.kill('SIGSTOP');
      const [job] = await redis.lrange(active, 0, -1);
      victim.child.kill(job ? 'SIGKILL' : 'SIGCONT');
      return job;
    });
    expect(held).toMatch(/^\w+-\w+$/);
    worker();
    expect(await coordinator.ended).toMatchObject({ status: UNSAT, stdout: 's UNSATISFIABLE\n' });
    // If the run could end without that cube, its job stays locked until the other worker frees it.
    await eventually(async () => (await runKeys()).length === 0);
  });

  test.for(['with no data', 'from an old snapshot'])('Redis restarted %s', async (how, context) => {
    const { solve, worker, file, server, redis, underWay } = await testCluster(context);
    const coordinator = solve(file(UNSATISFIABLE));
    await coordinator.says('waiting for a worker');
    if (how.includes('snapshot')) {
      await redis.save();
    }
    worker();
    await underWay();
    await server.kill();
    await coordinator.says('lost the connection');
    await server.launch();
    const result = await coordinator.ended;
    context.expect(result.status).toBe(UNSAT);
    context.expect(result.stderr.includes('Redis has lost the run')).toBe(how.includes('no data'));
  });

  test('the loss of all its jobs, which is no refutation', async (context) => {
    const { solve, worker, file, redis, queueName } = await testCluster(context);
    const coordinator = solve(file(SATISFIABLE), ...NO_WALK);
    const queue = await queueName();
    await eventually(() => redis.llen(`fdsat:${queue}:wait`));
    await redis.del(await redis.keys(`fdsat:${queue}:*`));
    worker();
    context.expect((await coordinator.ended).status).toBe(SAT);
  });

  test('the coordinator killed, and it resumes', async (context) => {
    const { expect } = context;
    const { solve, worker, file, underWay, runKeys } = await testCluster(context);
    const name = file(UNSATISFIABLE);
    const first = solve(name);
    worker();
    await underWay();
    first.child.kill('SIGKILL');
    expect((await first.ended).stdout).toBe('');
    const { status, stderr } = await solve(name).ended;
    expect(status).toBe(UNSAT);
    expect(Number(/resuming a run with (\d+) cubes done/.exec(stderr)?.[1])).toBeGreaterThan(2);
    await eventually(async () => (await runKeys()).length === 0);
  });

  test('four runs at once, two of them of the same file', async (context) => {
    const { expect } = context;
    const { solve, worker, start, file, redis, runKeys } = await testCluster(context);
    const [unsatisfiable, satisfiable] = [file(UNSATISFIABLE), file(SATISFIABLE)];
    const names = [unsatisfiable, unsatisfiable, satisfiable, file(DOMAINS, 'fd')];
    const coordinators = names.map((name) => solve(name, ...NO_WALK));
    await Promise.all(coordinators.map(({ says }) => says('waiting for a worker')));
    expect(await redis.keys('fdsat:run:*:task')).toHaveLength(3);
    worker();
    worker();
    const results = await Promise.all(coordinators.map(({ ended }) => ended));
    expect(results.map(({ status }) => status)).toEqual([UNSAT, UNSAT, SAT, UNSAT]);
    const check = start('verify', satisfiable, '--model', file(results[2].stdout, 'txt'));
    expect((await check.ended).status).toBe(0);
    await eventually(async () => (await runKeys()).length === 0);
  });
});

describe.concurrent('a coordinator', () => {
  test('with no worker says that it is waiting, and cleans up when stopped', async (context) => {
    const { expect } = context;
    const { solve, file, runKeys, server } = await testCluster(context);
    const coordinator = solve(file(UNSATISFIABLE));
    await coordinator.says(`waiting for a worker at 127.0.0.1:${server.port}`);
    await eventually(async () => (await runKeys()).length > 2);
    coordinator.child.kill('SIGINT');
    expect((await coordinator.ended).stdout).toBe('c interrupted\ns UNKNOWN\n');
    expect(await runKeys()).toEqual([]);
  });

  test('answers easy problems, and those that structure settles, by itself', async (context) => {
    const { expect } = context;
    const { solve, file, redis } = await testCluster(context);
    const queens = await solve(file(example('queens.fds'), 'fds')).ended;
    expect(queens).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^satisfiable/),
      stderr: '',
    });
    const pigeons = await solve(file(PIGEONS)).ended;
    expect(pigeons).toMatchObject({ status: UNSAT, stderr: '' });
    expect(await redis.dbsize()).toBe(0);
  });

  test('keeps to assumptions, and names them in the core', async (context) => {
    const { solve, worker, file } = await testCluster(context);
    const guard = `${VARIABLES + 1}`;
    const guarded = UNSATISFIABLE.replace(`${VARIABLES}`, guard).replaceAll(
      ' 0\n',
      ` -${guard} 0\n`,
    );
    const helper = worker();
    const { stdout } = await solve(file(guarded), '--assume', guard, '--json').ended;
    context.expect(JSON.parse(stdout)).toMatchObject({ status: 'unsat', core: [guard] });
    await helper.says('working on run');
  });

  test('stops at a limit, and its workers drop the run', async (context) => {
    const { expect } = context;
    const { solve, worker, file, runKeys } = await testCluster(context);
    const helper = worker();
    const { stdout } = await solve(file(ENDLESS), '--conflict-limit', '5000', '--json').ended;
    expect(JSON.parse(stdout)).toMatchObject({ status: 'unknown', reason: 'conflict-limit' });
    await helper.says('has ended');
    await eventually(async () => (await runKeys()).length === 0);
  });

  test('can be stopped while Redis is down, and so can a worker', async (context) => {
    const { solve, worker, file, server } = await testCluster(context);
    const [coordinator, helper] = [solve(file(ENDLESS)), worker()];
    await helper.says('working on run');
    await server.kill();
    for (const { says, child } of [coordinator, helper]) {
      await says('lost the connection');
      child.kill('SIGTERM');
    }
    context.expect((await coordinator.ended).stdout).toBe('c interrupted\ns UNKNOWN\n');
    context.expect((await helper.ended).status).toBe(0);
  });

  test('refuses a model that is none', async (context) => {
    const { solve, file, redis } = await testCluster(context);
    const coordinator = solve(file(UNSATISFIABLE));
    await coordinator.says('waiting for a worker');
    const [journal] = await redis.keys('fdsat:run:*:journal');
    const report = { cube: [], status: 'sat', assignment: new Array(VARIABLES).fill(0) };
    await redis.xadd(journal, '*', 'report', JSON.stringify(report));
    const { status, stdout, stderr } = await coordinator.ended;
    context.expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    context.expect(stderr).toContain("a worker's model violates");
  });
});

describe.concurrent('a worker', () => {
  /** A coordinator of the endless problem, and its first job, which no worker has seen. */
  async function waitingRun(context) {
    const cluster = await testCluster(context);
    const coordinator = cluster.solve(cluster.file(ENDLESS));
    await coordinator.says('waiting for a worker');
    const queue = new Queue(await cluster.queueName(), {
      connection: cluster.redis,
      prefix: 'fdsat',
    });
    queue.on('error', () => {});
    const job = await eventually(async () => (await queue.getWaiting())[0]);
    return { ...cluster, coordinator, job };
  }

  test('renews its lock while it solves, and hands its cube back when stopped', async (context) => {
    const { worker, redis, job } = await waitingRun(context);
    await job.updateData({ ...job.data, allowance: { conflicts: 1e9, parts: 2 } });
    const helper = worker();
    let least = Infinity;
    await helper.says('working on run');
    await eventually(async () => {
      const left = await redis.pttl(`fdsat:${job.queueName}:${job.id}:lock`);
      least = Math.min(least, left);
      return left > least;
    });
    context.expect(least).toBeGreaterThan(0);
    helper.child.kill('SIGTERM');
    context.expect((await helper.ended).status).toBe(0);
    context.expect(await job.getState()).toBe('waiting');
  });

  test('leaves a run of another version to others, says so, and serves its own', async (context) => {
    const { expect } = context;
    const { solve, worker, install, file, url, runKeys } = await testCluster(context);
    const startNewer = install('99.0.0');
    const newer = startNewer('worker', '--redis', url);
    const name = file(SATISFIABLE);
    const coordinator = solve(name, ...NO_WALK);
    await newer.says('this worker is version 99.0.0');
    await coordinator.says('waiting for a worker');
    expect((await startNewer('solve', name, '--redis', url, ...NO_WALK).ended).status).toBe(SAT);
    expect(coordinator.child.exitCode).toBeNull();
    worker();
    expect((await coordinator.ended).status).toBe(SAT);
    expect(newer.output.stderr.match(/leaves a run of version \S+ to others/g)).toHaveLength(1);
    await eventually(async () => (await runKeys()).length === 0);
  });

  test('fails on a damaged problem, and the coordinator says why', async (context) => {
    const { worker, redis, coordinator, runKeys } = await waitingRun(context);
    const [task] = await redis.keys('fdsat:run:*:task');
    await redis.set(task, deflateSync('{}'));
    worker();
    const { status, stderr } = await coordinator.ended;
    context.expect(status).toBe(1);
    context.expect(stderr).toContain('failed on a cube: the problem in Redis is not the one');
    context.expect(await runKeys()).toEqual([]);
  });
});

describe.concurrent('a password', () => {
  test('is used, and is printed neither in notices nor in errors', async (context) => {
    const { expect } = context;
    const { solve, worker, start, file, url, server } = await testCluster(context, 'sesame/#7');
    const name = file(ENDLESS);
    const wrong = await start('solve', name, '--redis', url.replace('7@', '8@')).ended;
    expect(wrong).toMatchObject({ status: 1, stderr: expect.stringContaining('WRONGPASS') });
    const unescaped = await start('worker', '--redis', decodeURIComponent(url)).ended;
    expect(unescaped).toMatchObject({ status: 1, stderr: expect.stringContaining('percent') });

    const coordinator = solve(name);
    await coordinator.says('waiting for a worker');
    const helper = worker();
    await helper.says('working on run');
    await server.kill();
    await Promise.all([coordinator, helper].map(({ says }) => says('lost the connection')));
    const down = await worker().ended;
    expect(down).toMatchObject({ status: 1, stderr: expect.stringContaining('ECONNREFUSED') });
    const outputs = [wrong, unescaped, coordinator.output, helper.output, down];
    expect(JSON.stringify(outputs)).not.toContain('sesame');
  });
});

test('without BullMQ, the message says what to install', async (context) => {
  const { url } = await testCluster(context);
  const folder = scratchFolder();
  for (const part of ['bin', 'dist/cjs']) {
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  }
  const command = [join(folder, 'bin/fdsat.js'), 'worker', '--redis', url];
  const { status, stderr } = run(process.execPath, command, { env: {} });
  context.expect(status).toBe(1);
  context.expect(stderr).toContain('npm install bullmq@6 ioredis');
});
