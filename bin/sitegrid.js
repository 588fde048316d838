#!/usr/bin/env node
import { existsSync } from 'node:fs';

// A checkout builds itself when it must; an installed package comes built and has no scripts.
const preparation = new URL('../scripts/prepare.js', import.meta.url);
if (existsSync(preparation)) (await import(preparation)).prepare();

await import('../dist/cli/main.js');
