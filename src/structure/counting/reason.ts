import type { Flow } from './flow.js';
import type { Premises } from './premises.js';

/**
 * Says what is short. Where the premises fall into two sides that pull against each other, the one
 * with the lower bounds needs places, and the other one limits them.
 */
export function describeShortage(premises: Premises, flow: Flow, shortage: Int32Array): string {
  const members = new Set(shortage);
  const sides = new Map([[shortage[0], 0]]);
  const groups = [0, 0];
  const needs = [0, 0];
  let available = 0;
  let hasTwoSides = true;
  for (const [premise, side] of sides) {
    groups[side]++;
    needs[side] += premises.bounds.items[premise];
    available += premises.size(premise);
    for (const end of flow.ends.view(premise)) {
      const other = flow.across(end);
      if (members.has(other)) {
        // Each of the two ends takes off its half of the pair's one false literal.
        available -= 1 / 2;
        hasTwoSides &&= sides.get(other) !== side;
        sides.set(other, sides.get(other) ?? 1 - side);
      }
    }
  }
  const needed = needs[0] + needs[1];
  const needy = needs[0] <= needs[1] ? 0 : 1;
  const places = needs[needy] - (needed - available);
  if (!hasTwoSides || groups[needy] < 2 || places < 2) {
    return `the constraints need ${needed} true literals in all, and can have only ${available}`;
  }
  return needs[needy] === groups[needy]
    ? `${groups[needy]} groups each need one of ${places} places`
    : `${groups[needy]} groups together need ${needs[needy]} of ${places} places`;
}
