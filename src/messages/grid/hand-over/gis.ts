/** The sheets for QGIS and ArcGIS. Their steps name only the files that can hold the grid. */
import { EXPORT_FILES, holds } from '../../../tasks/grid/files';
import { gdalMapSystem, ogrCommands } from '../../../tasks/grid/gdal';
import { datumParameter } from '../../../tasks/grid/proj';
import { namedSystem } from '../../../tasks/grid/context';
import { translated } from '../../language';
import { handOverText } from './labels';
import { systemLabel, type SheetWriter } from './sheet';

const text = translated(
  {
    qgis: (system: string) => [
      'In QGIS unter Einstellungen → Benutzerprojektionen ein KBS im Format WKT anlegen und den WKT2-Text einfügen.',
      `Dieses KBS den Layern im Planungssystem zuweisen; Kartendaten haben ${system}.`,
    ],
    systemBelow: 'das unten angegebene Kartensystem',
    mapSystem: 'Kartensystem der Zeichnungen als PROJ-Zeichenkette',
    ogr: 'Mit GDAL transformieren die Befehle unten. Am Ende steht erst die neue Datei, dann die vorhandene; beide Namen anpassen.',
    besideIt: (file: string) =>
      `${file} muss im selben Ordner liegen. Nennt die vorhandene Datei ihr System selbst, -s_srs samt Wert weglassen.`,
    noCrs:
      'Dieses Planungssystem lässt sich nicht als KBS beschreiben. Das Ergebnis ist als lokales System gekennzeichnet; QGIS kann es nicht über eine Karte legen.',
    cct: 'Die Pipeline-Datei ist für cct (rückwärts mit -I) und erwartet Ost vor Nord. Nicht in ogr2ogr -ct einsetzen: GDAL übergibt bei manchen Systemen, etwa Gauß-Krüger, Nord zuerst.',
    containers:
      'Ein gedrehtes KBS bleibt in GeoPackage, FlatGeobuf und SQLite erhalten, auch wenn GDAL 3.6 dabei „can only be exported to WKT2:2019“ meldet. Shapefile, GML und DXF verlieren es, GeoJSON gilt danach fälschlich als WGS 84, und GeoTIFF behält es nur in der Begleitdatei .aux.xml.',
    noDatum: (datum: string) =>
      `Die PROJ-Zeichenkette kann das Datum (${datum}) nicht angeben. Über Daten eines anderen Datums liegt sie deshalb um den ganzen Datumsübergang daneben, bei alten Landessystemen um 100 m und mehr.`,
    toLocal: 'GDAL: Karte → lokal',
    toMap: 'GDAL: lokal → Karte',
    world: (system: string) =>
      `Die World-Datei unter dem Namen der lokalen Zeichnung oder des Modells daneben legen (plan.dwg, plan.wld3; für ArcMap plan.wld) und der Zeichnung ${system} zuweisen.`,
    orProjection:
      'Oder die Projektionsdatei ebenso benennen (plan.prj): Sie beschreibt das Planungssystem selbst.',
    projection:
      'Die Projektionsdatei unter dem Namen der lokalen Zeichnung daneben legen (plan.dwg, plan.prj): Sie beschreibt das Planungssystem selbst.',
    reload: 'Die Zeichnung neu laden und einen Kontrollpunkt abfragen.',
    notBoth:
      'Nie die World-Datei und diese Projektionsdatei zugleich verwenden: Die Zeichnung würde zweimal transformiert.',
  },
  {
    qgis: (system) => [
      'In QGIS, under Settings → Custom Projections, add a CRS in the format WKT and paste the WKT2 text.',
      `Assign that CRS to the layers in the local grid; map data have ${system}.`,
    ],
    systemBelow: 'the map system given below',
    mapSystem: 'The drawings’ map system as a PROJ string',
    ogr: 'With GDAL, the commands below convert. They end in the new file, then the existing one; change both names.',
    besideIt: (file) =>
      `${file} must be in the same folder. If the existing file names its own system, leave out -s_srs and its value.`,
    noCrs:
      'This local grid cannot be described as a CRS. The result is labelled as a local system; QGIS cannot lay it over a map.',
    cct: 'The pipeline file is for cct (backwards with -I), and expects east before north. Do not put it into ogr2ogr -ct: for some systems, such as Gauss-Krüger, GDAL passes north first.',
    containers:
      'A rotated CRS survives in GeoPackage, FlatGeobuf and SQLite, even if GDAL 3.6 reports “can only be exported to WKT2:2019”. Shapefile, GML and DXF lose it, GeoJSON is then mistaken for WGS 84, and GeoTIFF keeps it only in its sidecar .aux.xml.',
    noDatum: (datum) =>
      `The PROJ string cannot name the datum (${datum}). Over data on another datum it is therefore off by the whole datum shift: 100 m and more for old national systems.`,
    toLocal: 'GDAL: map → local',
    toMap: 'GDAL: local → map',
    world: (system) =>
      `Put the world file beside the local drawing or model, under its name (plan.dwg, plan.wld3; for ArcMap plan.wld), and assign ${system} to the drawing.`,
    orProjection: 'Or name the projection file likewise (plan.prj): it describes the local grid itself.',
    projection:
      'Put the projection file beside the local drawing, under its name (plan.dwg, plan.prj): it describes the local grid itself.',
    reload: 'Load the drawing again and query a check point.',
    notBoth:
      'Never use the world file and this projection file at once: the drawing would be transformed twice.',
  },
);

export const qgisSheet: SheetWriter = (context, language) => {
  const t = text[language];
  const ogr = ogrCommands(context);
  if (!ogr) return { steps: [handOverText[language].convertLists] };
  const commands = (['toLocal', 'toMap'] as const).map((way) => ({ title: t[way], text: ogr[way] }));
  if (!holds('wkt2', context)) return { steps: [t.ogr, t.noCrs, t.cct], commands };

  const map = gdalMapSystem(context);
  const { datum } = context.site.system;
  const isProjection = holds('proj-crs', context);
  return {
    steps: [
      ...t.qgis(map.byCode ? systemLabel(namedSystem(context)) : t.systemBelow),
      `${t.ogr} ${t.besideIt(context.fileStem + EXPORT_FILES.wkt2.suffix)}`,
      t.cct,
    ],
    warnings: [
      ...(isProjection ? [] : [{ text: t.containers, files: ['wkt2'] as const }]),
      ...(isProjection && datumParameter(datum) === null
        ? [{ text: t.noDatum(datum.name), files: ['proj-crs'] as const }]
        : []),
    ],
    commands: [...(map.byCode ? [] : [{ title: t.mapSystem, text: map.text }]), ...commands],
  };
};

export const arcgisSheet: SheetWriter = (context, language) => {
  const t = text[language];
  const hasProjection = holds('prj', context);
  if (!holds('wld3', context))
    return { steps: hasProjection ? [t.projection, t.reload] : [handOverText[language].convertLists] };
  const system = namedSystem(context);
  return {
    steps: [t.world(systemLabel(system)), ...(hasProjection ? [t.orProjection] : []), t.reload],
    warnings: hasProjection ? [t.notBoth] : [],
    system,
  };
};
