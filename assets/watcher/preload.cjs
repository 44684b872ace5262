// What NODE_OPTIONS loads into each process and worker of a recorded command. See docs/watcher.md.
'use strict';

try {
  const { isMainThread, parentPort } = require('node:worker_threads');
  const { expectEngines, isWatched } = require('./engines.cjs');
  const unwatched = require('./unwatched.cjs');
  const isLoaderThread = !isMainThread && !parentPort;
  if (!unwatched.noteOtherRuntime() && !isLoaderThread && !isWatched()) {
    expectEngines();
    unwatched.watchChildren();
    require('./node.cjs').watch();
  }
} catch {
  // The command runs on, unwatched.
}
