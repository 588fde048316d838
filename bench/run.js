// `npm run bench` runs every benchmark; `npm run bench -- page` only those named.
import { cpus } from 'node:os';
import { prepare } from '../scripts/prepare.js';

const ALL = ['page', 'plan', 'points', 'workbook', 'shift', 'drawing', 'model', 'landxml', 'cloud', 'design'];
const chosen = process.argv.slice(2);

prepare();
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen.length > 0 ? chosen : ALL) await import(`./${name}.js`);
