#!/usr/bin/env node
// CommonJS, as is the command that it starts: Node's loader of ES modules would add a quarter to a short run.
const { existsSync } = require('node:fs');

const start = () => require('../dist/cli/main.cjs');

// A checkout builds itself when it must; an installed package comes built and has no scripts.
if (existsSync(`${__dirname}/../scripts/fresh.cjs`) && !require('../scripts/fresh.cjs').isFresh())
  import('../scripts/prepare.js').then(({ prepare }) => prepare()).then(start);
else start();
