/**
 * The stamp of a converted file: the grid's code and its whole definition, as one line of ASCII that docs/grid-code.md
 * specifies. It is stored work. Its keys are those of the form, but it is made from the results, so that nothing that
 * was merely typed gets into it.
 */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { GeoidModel } from '../../core/geodesy/geoid';
import { gridCode } from '../../core/planning/grid-code';
import type { GridDefinition } from '../../core/planning/grid-definition';
import { helmertToMap } from '../../core/planning/helmert';
import { createGrid } from '../../core/planning/local-grid';
import type { MapPoint } from '../../core/points';
import { roundTo } from '../../core/rounding';
import { UNITS, type Unit } from '../../formats/units';
import { fieldText } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import { projectCode } from '../code';
import { evaluate, requireProject, type Draft, type Project } from '../evaluate';
import { GRID_FIELDS } from '../fields/grid';
import { SCALE_TASK } from '../fields/scale';
import { CHOICES, EMPTY_FORM, type Form } from '../form';
import { gridFields } from '../read/parameters';
import type { ScaleResult } from '../read/scale';
import { NEAR_ONE } from '../read/system';

const VERSION = 1;
/** Keys that are not the form's. The last two follow from the others, and are there for other programs. */
const OWN_KEYS = ['sitegrid', 'projectScale', 'unit', 'meridianOffset', 'radius'];
const FORM_KEYS: readonly string[] = [
  ...SCALE_TASK.numbers,
  ...GRID_FIELDS,
  'system',
  'ellipsoid',
  'zonePrefix',
];

export interface Stamp {
  readonly code: string;
  readonly project: Project;
  /** The unit that the file was written in. */
  readonly unit: Unit;
}

const checkOf = (text: string): string => bytesToHex(sha256(new TextEncoder().encode(text))).slice(0, 8);

type Entries = Record<string, string | number | null | undefined>;

function gridEntries(definition: GridDefinition, centroid: MapPoint, projectScale: number): Entries {
  const { method, rotation = 0, offsetX = 0, offsetY = 0 } = definition;
  const placement = { rotation: rotation || null, offsetX: offsetX || null, offsetY: offsetY || null };
  if ('map' in definition) {
    if (!Object.values(placement).some(Boolean)) return gridFields(definition, '.');
    // The form's offset is where the centroid lies, while a projection's own is where its false origin does.
    const { x, y } = createGrid(definition).toLocal(centroid);
    const offset = { offsetX: roundTo(x, 7), offsetY: roundTo(y, 7) };
    return { ...gridFields(definition, '.'), ...placement, ...offset, gridPlacement: 'placed' };
  }
  if (method === 'm1') return { method };
  if ('radius' in definition)
    return { method, ...placement, meridianOffset: definition.meridianOffset, radius: definition.radius };
  if (method === 'bfr' && definition.scale !== projectScale)
    return { method, constantScale: definition.scale, ...placement };
  if (method !== 'helmert') return { method, ...placement };
  const { a, b, tx, ty } = helmertToMap(definition);
  return { method, helmertA: a, helmertB: b, helmertTx: tx, helmertTy: ty };
}

interface Stamped extends Pick<ScaleResult, 'site'> {
  readonly scale: Pick<ScaleResult, 'basis' | 'scaleSource' | 'projectScale'>;
  readonly definition: GridDefinition;
}

export function writeStamp({ site, scale, definition }: Stamped, withPrefix: boolean, unit: Unit): string {
  const { system, east, north, height } = site;
  const { originLatitude, centralMeridian, scaleFactor, falseEasting, falseNorthing } = system;
  const entries: Entries = {
    sitegrid: VERSION,
    system: system.id,
    ...(system.epsg === null && {
      ellipsoid: system.datum.ellipsoid,
      originLatitude,
      centralMeridian,
      scaleFactor,
      falseEasting,
      falseNorthing,
    }),
    east,
    north,
    height,
    geoidHeight: scale.basis.geoidHeight,
    [scale.scaleSource === 'agreed' ? 'agreedScale' : 'projectScale']: scale.projectScale,
    ...gridEntries(definition, site, scale.projectScale),
    zonePrefix: withPrefix ? 'with' : null,
    unit,
  };
  const pairs = Object.entries(entries).flatMap(([key, value]) =>
    value === null || value === undefined || value === ''
      ? []
      : `${key}=${typeof value === 'number' ? fieldText(value, '.') : value}`,
  );
  const text = [gridCode(system, definition), ...pairs].join(' ');
  return `${text} check=${checkOf(text)}`;
}

/** The grid follows from the stamp's own scale, so no geoid is needed. */
const noGeoid: GeoidModel = () => Promise.resolve(0);

/** Refuses a stamp that is damaged, edited or newer. */
export async function readStamp(line: string): Promise<Stamp> {
  const refusal = (cause: 'damaged' | 'newer'): Refusal => new Refusal({ code: 'badStamp', cause });
  const [, text = '', check] = /^(.{1,2000}) check=(\w{8})$/.exec(line.trim()) ?? [];
  if (Number(/ sitegrid=(\d+)/.exec(line)?.[1]) > VERSION) throw refusal('newer');
  if (check !== checkOf(text)) throw refusal('damaged');

  const [code = '', ...pairs] = text.split(' ');
  const entries = new Map(
    pairs.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]),
  );
  const fields = [...entries].filter(([key]) => !OWN_KEYS.includes(key));
  const unit = UNITS.find((known) => known === entries.get('unit'));
  const choices: Partial<Record<string, readonly string[]>> = CHOICES;
  if (
    !unit ||
    fields.some(([key, value]) => !FORM_KEYS.includes(key) || choices[key]?.includes(value) === false)
  )
    throw refusal('damaged');

  const form: Form = { ...EMPTY_FORM, systemSource: 'chosen', ...Object.fromEntries(fields) };
  const { scale } = await evaluate({ form, mark: '.', stored: null }, noGeoid);
  const stored = scale && {
    basis: scale.basis,
    scale: Number(entries.get('projectScale') ?? scale.projectScale),
  };
  const isScale = stored !== null && stored.scale >= NEAR_ONE.min && stored.scale <= NEAR_ONE.max;
  const project =
    isScale && (await requireProject({ form, mark: '.', stored }, noGeoid).catch(() => undefined));
  if (!project || projectCode(project) !== code) throw refusal('damaged');
  return { code, project, unit };
}

/** What a stamp would say of a file that left in this grid. The draft must hold its scale. */
export async function stampOfDraft(draft: Draft): Promise<Omit<Stamp, 'unit'>> {
  const project = await requireProject(draft, noGeoid);
  return { code: projectCode(project), project };
}
