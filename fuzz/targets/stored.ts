// Stored work: project files, links, reports, the browser's storage and stamps.
import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { fixture } from '../../fixtures/helpers';
import { STORED_WORK } from '../../fixtures/stored';
import { issueSentence } from '../../src/messages/field-issues';
import { LANGUAGES } from '../../src/messages/language';
import { evaluate } from '../../src/project/evaluate';
import { LINK_MARK } from '../../src/project/stored/document';
import { fromFragment } from '../../src/project/stored/link';
import { openDocument } from '../../src/project/stored/parse';
import { readStamp } from '../../src/project/stored/stamp';
import { openWork } from '../../src/workspace/archive';
import { parseWork } from '../../src/workspace/stored';
import { mutated } from '../mutate/bytes';
import { JSON_MUTATIONS } from '../mutate/json';
import { shuffling, textMutations } from '../mutate/text';
import { damagedInside, lyingHeader, zipped } from '../mutate/zip';
import { attempt, checkSealed, checkWords } from '../oracle';
import { geoid } from './projects';

const STAMPS = Object.values(JSON.parse(fixture('stamps.json')));
const TEXT_MUTATIONS = textMutations();
const STAMP_MUTATIONS = [...TEXT_MUTATIONS, ...shuffling(/ \w+=\S+/g), ...shuffling(/(?<==)\S+/g)];
const PDF_MUTATIONS = textMutations(['<<', '>>', 'obj', 'endobj', 'stream', 'endstream', '1 0 R', '/Kids']);

/** What opens must also evaluate, since the page does that next. A case with `intact` is sealed by a checksum. */
const storedTarget = (quick, make, open) => ({
  quick,
  make,
  async check({ bytes, intact, source = bytes.toString('latin1') }) {
    const { result: draft } = await attempt(() => open(bytes), source);
    if (!draft) return false;
    if (intact) checkSealed(draft, await open(Buffer.from(intact)));
    const { issues, pointIssues } = await evaluate(draft, geoid);
    for (const issue of [...issues, ...pointIssues])
      for (const language of LANGUAGES) checkWords(issue.code, issueSentence(issue, language), issue, source);
    return true;
  },
});

const damagedJson = (random) => ({ bytes: mutated(random.pick(STORED_WORK).file, random, JSON_MUTATIONS) });
const linkOf = (json) => Buffer.from(LINK_MARK + deflateSync(json).toString('base64url'));

function damagedLink(random) {
  if (random.chance(0.5)) {
    const { bytes } = damagedJson(random);
    return { bytes: linkOf(bytes), source: bytes.toString('latin1') };
  }
  const intact = linkOf(random.pick(STORED_WORK).file);
  return { bytes: mutated(intact, random, TEXT_MUTATIONS), intact };
}

function damagedReport(random) {
  const intact = random.pick(STORED_WORK).report;
  return { bytes: mutated(intact, random, random.pick([[], PDF_MUTATIONS])), intact };
}

/** Most get a check that fits, or none would be read past it. */
function damagedStamp(random) {
  const intact = random.pick(STAMPS);
  if (random.chance(0.2)) return { bytes: mutated(intact, random, STAMP_MUTATIONS), intact };
  const text = String(mutated(intact.replace(/ check=.*/, ''), random, STAMP_MUTATIONS));
  return {
    bytes: Buffer.from(`${text} check=${createHash('sha256').update(text).digest('hex').slice(0, 8)}`),
  };
}

const openFile = async (bytes) => (await openWork(new Blob([bytes]))).work.draft;

const LIST = Buffer.from('Nr;Ost;Nord\n1;420123,12;5789123\n');
const fingerprint = {
  name: 'a.csv',
  size: LIST.length,
  sha256: createHash('sha256').update(LIST).digest('hex'),
};

/** A project with a file and a register. */
function withBelongings({ file }) {
  const document = JSON.parse(file);
  const { form, decimalMark: mark, parameters } = document;
  const { site: basis, projectScale: scale } = parameters;
  const answers = {
    direction: 'to-local',
    unit: 'm',
    columns: { id: 0, first: 1, second: 2, height: null, code: null },
  };
  const source = {
    id: 'a',
    parts: [{ id: 'b', ...fingerprint }],
    answers,
    shared: [],
    visible: true,
    pasted: false,
  };
  const grid = { code: 'ABCD-EFGH', form, mark, stored: { basis, scale } };
  const issued = { kind: 'report', ...fingerprint, id: 'c', date: '2026-01-01T12:00:00Z', grid };
  return Buffer.from(JSON.stringify({ ...document, version: 3, sources: [source], register: [issued] }));
}

const damagedWork = (random) => ({
  bytes: mutated(withBelongings(random.pick(STORED_WORK)), random, JSON_MUTATIONS),
});

function damagedArchive(random) {
  const archive = zipped({
    'a.sitegrid.json': withBelongings(random.pick(STORED_WORK)),
    'files/a.csv': LIST,
  });
  return {
    bytes: random.chance(0.5)
      ? mutated(archive, random, [lyingHeader])
      : damagedInside(archive, random, JSON_MUTATIONS, /json$/),
  };
}

export const storedTargets = {
  project: storedTarget(600, damagedJson, openFile),
  storage: storedTarget(
    600,
    (random) => random.pick([damagedJson, damagedWork])(random),
    (bytes) => parseWork(String(bytes)).draft,
  ),
  archive: storedTarget(200, damagedArchive, openFile),
  link: storedTarget(400, damagedLink, async (bytes) => openDocument(await fromFragment(String(bytes)))),
  report: storedTarget(40, damagedReport, openFile),
  stamp: storedTarget(800, damagedStamp, async (bytes) => (await readStamp(String(bytes))).project.draft),
};
