/** The command line reads its data from the built page beside it. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createEgm96 } from '../core/geodesy/geoid';

/** Every chunk of the built command line lies in dist/cli. */
export const PAGE_FOLDER = join(fileURLToPath(import.meta.url), '../../page');

export const geoid = createEgm96((name) => readFile(join(PAGE_FOLDER, 'geoid', name)));
