// Picks a version of each package, or explains why none fit. Run: node examples/resolver.js web@2 orm
import { Model, implies, sum } from 'fdsat';

/** For each package and each of its versions, the versions of others that it works with. */
const REGISTRY = {
  web: { 1: { http: [1, 2] }, 2: { http: [2, 3], log: [2] }, 3: { http: [3], log: [2, 3] } },
  orm: { 1: { pool: [1] }, 2: { pool: [2], log: [1, 2] } },
  pool: { 1: { log: [1] }, 2: { http: [1, 2] } },
  http: { 1: {}, 2: {}, 3: { tls: [1] } },
  log: { 1: {}, 2: {}, 3: {} },
  tls: { 1: {} },
};
const ABSENT = 0;

const versionsOf = (name) => Object.keys(REGISTRY[name]).map(Number);

/** Each request is a package's name, with or without `@version`. Gives the lines to print. */
function resolve(requests) {
  const model = new Model();
  const packages = Object.keys(REGISTRY).map((name) =>
    model.variable(name, [ABSENT, ...versionsOf(name)]),
  );
  for (const request of requests) {
    const [name, version] = request.split('@');
    if (!Object.hasOwn(REGISTRY, name)) {
      return [`there is no package ${name}`];
    }
    const wanted = versionsOf(name).filter((each) => !version || each === Number(version));
    model.add(model.get(name).in(wanted), `you asked for ${request}`);
  }
  for (const installed of packages) {
    for (const version of versionsOf(installed.name)) {
      for (const [other, fitting] of Object.entries(REGISTRY[installed.name][version])) {
        const label = `${installed.name} ${version} needs ${other} ${fitting.join(' or ')}`;
        model.add(implies(installed.eq(version), model.get(other).in(fitting)), label);
      }
    }
  }

  const best = model.minimize(sum(packages.map(costOf)));
  if (best.status === 'unsat') {
    return ['no versions fit, because:', ...model.why().conflict.map(({ label }) => `  ${label}`)];
  }
  const chosen = packages.filter((each) => best.value(each) !== ABSENT);
  return chosen.map((each) => `${each.name} ${best.value(each)}`);
}

/** A package costs 1, and 10 more for each newer version that is passed over. */
function costOf(installed) {
  const newestFirst = versionsOf(installed.name).reverse();
  return sum(
    newestFirst.map((version) => installed.eq(version)),
    newestFirst.map((_, behind) => 1 + 10 * behind),
  );
}

const requests = process.argv.length > 2 ? process.argv.slice(2) : ['web@3', 'orm'];
console.log(resolve(requests).join('\n'));
