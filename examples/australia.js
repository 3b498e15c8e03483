// Colors the map of mainland Australia so that neighbors differ. Run: node examples/australia.js
import { Model } from 'fdsat';

const COLORS = ['red', 'green', 'blue'];
const REGIONS = ['WA', 'NT', 'SA', 'QLD', 'NSW', 'VIC'];
const BORDERS = 'WA-NT WA-SA NT-SA NT-QLD SA-QLD SA-NSW SA-VIC QLD-NSW NSW-VIC'.split(' ');

const model = new Model();
for (const region of REGIONS) {
  model.variable(region, COLORS);
}
for (const border of BORDERS) {
  const [one, other] = border.split('-').map((region) => model.get(region));
  model.add(one.ne(other), border);
}

// Assumptions hold for one question only.
const result = model.solve({ assume: [model.get('WA').eq('red'), model.get('SA').eq('blue')] });
for (const region of model.variables) {
  console.log(`${region.name} = ${result.value(region)}`);
}

const other = model.solve({ assume: [model.get('WA').eq('red'), model.get('QLD').ne('red')] });
console.log(`Can WA be red if QLD is not? ${other.status === 'sat' ? 'Yes' : 'No'}`);
