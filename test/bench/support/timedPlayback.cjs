// Runs the real playback script, and answers `whenApplied` with when it last took in a change.
require(process.argv[2]);

let applied = 0;
process.parentPort.on('message', ({ data }) => {
  if (data.type === 'document') applied = performance.timeOrigin + performance.now();
  if (data.type === 'whenApplied') process.parentPort.postMessage({ type: 'applied', applied });
});
