import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

const LOOPBACK = '127.0.0.1';

export function hasRedisServer(): boolean {
  return spawnSync('redis-server', ['--version']).error === undefined;
}

/** A `redis-server` of one's own on a free loopback port. It saves nothing unless it is told to. */
export class RedisServer {
  private child: ChildProcess | undefined;

  private constructor(
    readonly port: number,
    private readonly folder: string,
    private readonly flags: readonly string[],
  ) {}

  static async start(folder: string, flags: readonly string[] = []): Promise<RedisServer> {
    const server = new RedisServer(await freePort(), folder, flags);
    await server.launch();
    return server;
  }

  get url(): string {
    return `redis://${LOOPBACK}:${this.port}`;
  }

  /** Also after `kill`, on the same port. */
  async launch(): Promise<void> {
    const place = ['--bind', LOOPBACK, '--port', String(this.port), '--dir', this.folder];
    const child = spawn('redis-server', [...place, '--save', '', ...this.flags]);
    this.child = child;
    let log = '';
    await new Promise<void>((resolve, reject) => {
      child.on('error', reject);
      child.on('close', () => reject(new Error(`redis-server did not start:\n${log}`)));
      child.stdout.on('data', (text) => {
        log += text;
        if (log.includes('Ready to accept connections')) {
          resolve();
        }
      });
    });
  }

  async kill(): Promise<void> {
    const child = this.child;
    this.child = undefined;
    if (child?.kill('SIGKILL')) {
      await once(child, 'close');
    }
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
