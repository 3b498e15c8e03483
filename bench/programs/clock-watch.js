// Loaded before fdsat, it reports the longest that fdsat went without a look at the clock. A limit
// that ran out at the start of that stretch would have been noticed this late.
const readClock = performance.now.bind(performance);
let lastLook;
let longest = 0;

process.uptime = () => {
  const time = readClock();
  longest = Math.max(longest, time - (lastLook ?? time));
  lastLook = time;
  return time / 1000;
};

process.on('exit', () => console.error(`longest stretch: ${longest}`));
