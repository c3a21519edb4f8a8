// Loaded before the command, this holds a task just before it publishes a file whose name starts with PAUSE_AT. It says
// so on standard error, and goes on once the file PAUSE_UNTIL exists. So a test can strike at a known point.
const fs = require("node:fs");
const { basename } = require("node:path");

const { renameSync } = fs;
const nap = new Int32Array(new SharedArrayBuffer(4));

fs.renameSync = (from, to) => {
  if (basename(to).startsWith(process.env.PAUSE_AT) && !fs.existsSync(process.env.PAUSE_UNTIL)) {
    fs.writeSync(2, "paused\n");
    while (!fs.existsSync(process.env.PAUSE_UNTIL)) Atomics.wait(nap, 0, 0, 10);
  }
  renameSync(from, to);
};
require("node:module").syncBuiltinESMExports();
