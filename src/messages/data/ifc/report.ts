/** The report on a georeferenced model, and the page's question. */
import type { Georeference, ModelOutcome } from '../../../formats/ifc/format';
import { figures } from '../../figures';
import { excerpt, translated, type Language } from '../../language';
import { textColumn, type Table } from '../../table';
import type { FormatWording } from '../format-wording';
import { unitFact } from '../georeference/wording';
import { dataText } from '../tab';

export const modelText = translated(
  {
    model: '1 Modell',
    done: 'Modell georeferenziert. Seine Geometrie ist unverändert.',
    zipped: 'gezippt',
    written: 'Georeferenzierung in',
    title: 'Georeferenzierung',
    columns: ['Angabe', 'Vorher', 'Nachher'],
    rows: {
      system: 'Lagebezugssystem',
      verticalSystem: 'Höhenbezugssystem',
      east: 'Ostwert der Modellnull [m]',
      north: 'Nordwert der Modellnull [m]',
      height: 'Höhe der Modellnull [m]',
      turn: 'x-Achse gegen Gitterost [°]',
      scale: 'Maßstab ohne Einheitenfaktor',
      latitude: 'Breite des Grundstücks [°]',
      longitude: 'Länge des Grundstücks [°]',
      trueNorth: 'Geografisch Nord gegen die y-Achse [°]',
    },
    note: 'Winkel zählen gegen den Uhrzeigersinn.',
    place: 'Georeferenzieren',
    awaitsHeight: 'Höhenangabe fehlt',
    offered: (source: string) => `Der Vorschlag stammt ${source}.`,
    noHeight: (min: string, max: string) => `Bitte eine Zahl von ${min} bis ${max} eingeben.`,
    asProject: 'Modell als Projekt öffnen',
  },
  {
    model: '1 model',
    done: 'Model georeferenced. Its geometry is unchanged.',
    zipped: 'zipped',
    written: 'Georeference in',
    title: 'Georeference',
    columns: ['Value', 'Before', 'After'],
    rows: {
      system: 'Map system',
      verticalSystem: 'Height system',
      east: 'Easting of the model’s zero [m]',
      north: 'Northing of the model’s zero [m]',
      height: 'Height of the model’s zero [m]',
      turn: 'x axis from grid east [°]',
      scale: 'Scale, without the unit',
      latitude: 'Latitude of the site [°]',
      longitude: 'Longitude of the site [°]',
      trueNorth: 'True north from the y axis [°]',
    },
    note: 'Angles count counter-clockwise.',
    place: 'Georeference',
    awaitsHeight: 'awaits its height',
    offered: (source) => `The suggestion is taken ${source}.`,
    noHeight: (min, max) => `Please enter a number from ${min} to ${max}.`,
    asProject: 'Open the model as a project',
  },
);

const DECIMALS = {
  east: 4,
  north: 4,
  height: 4,
  turn: 6,
  scale: 9,
  latitude: 8,
  longitude: 8,
  trueNorth: 6,
} as const;
const HOMES = {
  sets: 'ePSet_MapConversion',
  oneScale: 'IfcMapConversion',
  threeScales: 'IfcMapConversion (ScaleY, ScaleZ)',
  factors: 'IfcMapConversionScaled',
};
const NONE = '–';

function comparison(
  { before, after }: ModelOutcome,
  language: Language,
): Omit<Table, 'rows'> & { rows: string[][] } {
  const t = modelText[language];
  const row = (label: string, cell: (side: Georeference) => string): string[] => [
    label,
    cell(before) || NONE,
    cell(after) || NONE,
  ];
  const rows = [
    row(t.rows.system, ({ system, systemName = '' }) => system ?? excerpt(systemName)),
    row(t.rows.verticalSystem, ({ verticalSystem = '' }) => excerpt(verticalSystem)),
    ...(Object.keys(DECIMALS) as (keyof typeof DECIMALS)[]).map((key) =>
      row(t.rows[key], ({ [key]: value }) =>
        value === undefined ? '' : figures[language].fixed(value, DECIMALS[key]),
      ),
    ),
  ];
  return {
    title: t.title,
    columns: t.columns.map(textColumn),
    rows: rows.filter(([, first, second]) => first !== NONE || second !== NONE),
    notes: [t.note],
  };
}

export const modelWording: FormatWording<ModelOutcome> = {
  amount: (_, language) => modelText[language].model,
  facts: ({ schema, zipped, metres, dialect }, language) => [
    {
      label: dataText[language].format,
      value: excerpt(schema) + (zipped ? `, ${modelText[language].zipped}` : ''),
    },
    unitFact(metres, language),
    { label: modelText[language].written, value: HOMES[dialect] },
  ],
  tables: (outcome, _, language) => ({ above: [comparison(outcome, language)], beside: [] }),
  leftOver: () => [],
  headline: (_, language) => modelText[language].done,
  done: (_, language) => modelText[language].done,
  changes: (outcome, language) =>
    comparison(outcome, language).rows.map(
      ([label = '', before = '', after = '']) => `${label}: ${before} → ${after}`,
    ),
};
