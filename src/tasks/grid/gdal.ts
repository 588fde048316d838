/** Whole `ogr2ogr` commands, quoted alike for a POSIX shell and for cmd.exe. */
import { EXPORT_FILES, holds } from './files';
import { mapProjCrs, pipelineSteps } from './proj';
import { namedSystem, type ExportContext } from './context';

/** The drawings' system: by its code, or as a PROJ string if it is custom or no code has its zone prefix. */
export function gdalMapSystem(context: ExportContext): { readonly text: string; readonly byCode: boolean } {
  const { epsg, zonePrefix } = namedSystem(context);
  return epsg !== null && zonePrefix === context.zonePrefix
    ? { text: `EPSG:${epsg}`, byCode: true }
    : { text: mapProjCrs(context), byCode: false };
}

const quoted = (word: string): string => (/[ "[]/.test(word) ? `"${word.replaceAll('"', '\\"')}"` : word);

const inverted = (step: string): string => (step.startsWith('+inv ') ? step.slice(5) : `+inv ${step}`);

/**
 * With a WKT2 file, GDAL finds the way itself. A grid that has none goes through its pipeline, which GDAL feeds in
 * the official order of the map's axes, and is labelled as an engineering system. Null if there is no pipeline either.
 */
export function ogrCommands(context: ExportContext): Record<'toLocal' | 'toMap', string> | null {
  if (!holds('proj', context)) return null;
  const map = gdalMapSystem(context);
  const hasWkt = holds('wkt2', context);
  const local = hasWkt
    ? context.fileStem + EXPORT_FILES.wkt2.suffix
    : `LOCAL_CS["Sitegrid ${context.code}",UNIT["metre",1]]`;
  const swap = map.byCode && context.site.system.northFirst ? ['+proj=axisswap +order=2,1'] : [];
  const there = [...swap, ...pipelineSteps(context)];

  const command = (from: string, to: string, steps: string[], files: string[]): string => {
    const operation = hasWkt ? [] : ['-ct', ['+proj=pipeline', ...steps].join(' +step ')];
    return ['ogr2ogr', '-s_srs', from, '-t_srs', to, ...operation, ...files].map(quoted).join(' ');
  };
  return {
    toLocal: command(map.text, local, there, ['local.gpkg', 'map.gpkg']),
    toMap: command(local, map.text, there.map(inverted).reverse(), ['back.gpkg', 'local.gpkg']),
  };
}
