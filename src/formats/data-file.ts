/** A point list or a drawing: the one way in for the page and the command line. */
import { findSystem } from '../core/projections/catalogue';
import { zonePrefixOf, type MapSystem } from '../core/projections/map-system';
import type { DrawingReport } from './dxf/convert';
import { drawingHead } from './dxf/sniff';
import type { Project } from './form/evaluate';
import { listCentroid, type Centroid } from './points/centroid';
import { convertList, type ListJob, type ListReport } from './points/convert';
import { checkFileSize } from './points/open';
import type { DataOptions } from './points/options';
import { Refusal } from './refusal';
import { withoutPrefix } from './points/frame';
import { anchorIn } from './points/route';
import type { InputFile } from './bytes/stream';

export type DataReport = ListReport | DrawingReport;

export async function convertFile(
  file: InputFile,
  project: Project,
  options: DataOptions,
  job: ListJob,
): Promise<DataReport> {
  checkFileSize(file);
  const head = await drawingHead(file);
  if (!head) return convertList(file, project, options, job);
  if (options.format) throw new Refusal({ code: 'noList' });
  return (await import('./dxf/convert')).convertDrawing(file, head, project, options, job);
}

export async function fileCentroid(
  file: InputFile,
  system: MapSystem,
  options: DataOptions = {},
): Promise<Centroid> {
  checkFileSize(file);
  const head = await drawingHead(file);
  if (head) return (await import('./dxf/convert')).drawingCentroid(file, head, system, options);
  const own = findSystem(options.from ?? '');
  if (!own) return listCentroid(file, system, options);
  const centroid = await listCentroid(file, own, options);
  const { east, north } = anchorIn(
    { ...centroid, east: withoutPrefix(centroid.east, zonePrefixOf(own)), system: own },
    system.id,
  );
  return { ...centroid, east, north };
}
