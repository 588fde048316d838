/** The examples. They are laid on the project's site if it has one, and else bring their own. */
import { zonePrefixOf } from '../../core/projections/map-system';
import { startText } from '../../messages/plan/start';
import type { Form } from '../../project/form';
import {
  exampleDrawing,
  exampleEnds,
  examplePairs,
  exampleParcel,
  exampleStations,
  type ExampleSite,
} from '../../tasks/plan/example';
import { fieldText } from '../../text/numbers';
import { calculator } from '../state/bridge';
import { addFiles } from '../state/files';
import { currentDraft, getValues } from '../state/form';
import { takeFiles } from '../state/open';
import { useStore } from '../state/store';
import { patchWithUndo } from '../state/undo';

/** Beside the site of the BFR guide's figure 2. */
const OWN_SITE = {
  entry: 'map',
  system: 'EPSG:25832',
  east: '32420120',
  north: '5789120',
  height: '100',
  zonePrefix: 'with',
} as const;

interface Ground {
  readonly site: ExampleSite;
  readonly projectScale: number;
  /** Empty if the project has its site. */
  readonly patch: Partial<Form>;
}

async function ground(): Promise<Ground> {
  const draft = currentDraft();
  const own = (await calculator.call('evaluate', draft)).scale;
  const patch = own ? {} : OWN_SITE;
  const form = { ...draft.form, ...patch };
  const plain = { ...draft, form: { ...form, geoidHeight: '', agreedScale: '' } };
  const scale = own ?? (await calculator.call('evaluate', plain)).scale;
  if (!scale) throw new Error('The example has no site');
  const { site, projectScale } = scale;
  const prefix = form.zonePrefix === 'with' ? zonePrefixOf(site.system) : 0;
  return { site: { ...site, east: site.east + prefix }, projectScale, patch };
}

const fillIn = (patch: Partial<Form>): void =>
  patchWithUndo(patch, (language) => startText[language].exampleTaken);

export async function loadSurvey(): Promise<void> {
  const t = startText[useStore.getState().language];
  const { site, patch } = await ground();
  const files = [
    new File([exampleDrawing(site, t.words)], t.drawingName),
    new File([exampleStations(site)], t.stationsName),
  ];
  // An untouched form is filled from the files, as it is from anyone's own.
  const isUntouched = getValues(['east', 'north', 'latitude', 'longitude', 'height']).join('') === '';
  if (isUntouched && getValues('systemSource') === 'automatic') return takeFiles(files);
  if (Object.keys(patch).length > 0) fillIn(patch);
  await addFiles(files);
}

export async function fillControlExample(): Promise<void> {
  const { site, projectScale, patch } = await ground();
  const controlPairs = examplePairs(site, projectScale);
  fillIn({
    ...patch,
    controlSource: 'pairs',
    controlPairs,
    controlOff: '',
    controlSystem: '',
    controlAxes: 'given',
    controlUnit: 'm',
  });
}

export async function fillAreaExample(): Promise<void> {
  fillIn((await ground()).patch);
}

/** For the task in hand. */
export async function fillLinesExample(): Promise<void> {
  const { site, patch } = await ground();
  const { form, mark } = currentDraft();
  const [from = [], to = []] = exampleEnds(site).map((end) => end.map((value) => fieldText(value, mark)));
  const start = {
    lineCoordinates: 'map',
    fromEast: from[0],
    fromNorth: from[1],
    fromHeight: from[2],
  } as const;
  const own: Record<Form['lineTask'], Partial<Form>> = {
    'two-points': { ...start, toEast: to[0], toNorth: to[1], toHeight: to[2] },
    direct: { ...start, lineDirection: '50', lineLength: '100' },
    point: start,
    reduce: { reduceValue: '100' },
    polygon: { lineCoordinates: 'map', polygonPoints: exampleParcel(site) },
    meridian: { meridianFrom: 'latitude', meridianLatitude: '52' },
  };
  fillIn({ ...patch, ...own[form.lineTask] });
}
