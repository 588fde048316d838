/** Why a model is refused. */
import type { ModelFault, ModelRefusals } from '../../../formats/ifc/problems';
import type { ModelPlaceRefusals } from '../../../tasks/data/model/problems';
import { figures } from '../../figures';
import { excerpt, translated, type Wording } from '../../language';

const { de, en } = figures;

const faults = translated<Record<ModelFault, (at: number) => string>>(
  {
    cut: (line) => `Sie bricht bei Zeile ${line} vor ihrem Ende (END-ISO-10303-21) ab`,
    syntax: (line) => `Der Eintrag in Zeile ${line} ist unvollständig`,
    long: (line) => `Der Eintrag bei Zeile ${line} ist länger als 256 MB`,
    many: (id) => `Bis #${id} enthält sie mehr als 100\u202f000 Grundstücke, Gebäude und Lageangaben`,
    project: () => 'Sie muss genau ein IfcProject enthalten',
    context: () => 'Ihr fehlt der geometrische Kontext (IfcGeometricRepresentationContext)',
    unit: (id) => `Das Projekt #${id} nennt keine lesbare Längeneinheit`,
    reference: (id) => `#${id} ist unvollständig, oder seine Platzierung lässt sich nicht bestimmen`,
  },
  {
    cut: (line) => `it is cut off near line ${line}, before its end (END-ISO-10303-21)`,
    syntax: (line) => `the entry in line ${line} is incomplete`,
    long: (line) => `the entry near line ${line} is longer than 256 MB`,
    many: (id) => `up to #${id} it holds more than 100\u202f000 sites, buildings and georeferences`,
    project: () => 'it must hold exactly one IfcProject',
    context: () => 'it has no IfcGeometricRepresentationContext',
    unit: (id) => `project #${id} states no length unit that can be read`,
    reference: (id) => `#${id} is incomplete, or its placement cannot be worked out`,
  },
);

export const modelRefusals = translated<Wording<ModelRefusals & ModelPlaceRefusals>>(
  {
    brokenModel: ({ cause, at }) => `Die IFC-Datei ist fehlerhaft: ${faults.de[cause](at)}.`,
    modelSchema: ({ schema }) =>
      `Die STEP-Datei hat das Schema „${excerpt(schema)}“. Sitegrid liest IFC2X3, IFC4 und IFC 4.3.`,
    modelArchive: ({ cause }) =>
      ({
        broken: 'Das ZIP-Archiv ist beschädigt oder abgeschnitten.',
        several: 'Das ZIP-Archiv enthält mehrere IFC-Dateien. Bitte zuerst entpacken.',
        method:
          'Das ZIP-Archiv ist verschlüsselt, zu groß oder ungewöhnlich gepackt. Bitte zuerst entpacken.',
      })[cause],
    modelNotPlaced: () =>
      'Das Modell ist nicht georeferenziert (IfcMapConversion fehlt, ist leer oder beschädigt) und ergibt deshalb kein Projekt. Bitte das Projekt anlegen und das Modell dann wie andere Daten in die Karte bringen.',
    modelSystemUnknown: ({ name }) =>
      `Das Modell nennt ${name === '' ? 'kein Lagebezugssystem' : `das Lagebezugssystem „${excerpt(name)}“, das Sitegrid nicht kennt`}. Für ein Projekt braucht es den EPSG-Code eines Kartensystems in Metern.`,
    modelUneven: () =>
      'Das Modell ist in x und y verschieden skaliert. Daraus ergibt sich kein Planungssystem.',
    modelToLocal: () =>
      'Ein IFC-Modell lässt sich nicht ins Planungssystem transformieren, weil eine Platzierung keinen Maßstab tragen kann. Bitte im Planungssystem modellieren; Sitegrid schreibt dann die Georeferenzierung hinein (Richtung: in die Karte).',
    modelNoSimilarity: () =>
      'IFC kennt nur Verschiebung, Drehung und Maßstab vom Planungssystem in das Lagebezugssystem des Projekts. Diese Transformation lässt sich so nicht darstellen.',
    modelOnMap: ({ x, y }) =>
      `Das Modell liegt schon in Kartenkoordinaten: Platzierung oder Geometrie steht bei ${de.fixed(x, 0)} / ${de.fixed(y, 0)}\u00a0m. Eine Georeferenzierung würde es ein zweites Mal verschieben. Bitte im Planungssystem exportieren, in Revit etwa bezogen auf den Projekt-Basispunkt.`,
    whichModelHeight: () => 'Auf welcher Höhe liegt die Null des Modells (±0,00)?',
  },
  {
    brokenModel: ({ cause, at }) => `The IFC file is faulty: ${faults.en[cause](at)}.`,
    modelSchema: ({ schema }) =>
      `The STEP file has the schema “${excerpt(schema)}”. Sitegrid reads IFC2X3, IFC4 and IFC 4.3.`,
    modelArchive: ({ cause }) =>
      ({
        broken: 'The ZIP archive is damaged or cut off.',
        several: 'The ZIP archive holds several IFC files. Please unpack it first.',
        method:
          'The ZIP archive is encrypted, too large, or packed in an unusual way. Please unpack it first.',
      })[cause],
    modelNotPlaced: () =>
      'The model is not georeferenced (its IfcMapConversion is missing, empty or damaged), so it makes no project. Please set up the project, and then take the model to the map like other data.',
    modelSystemUnknown: ({ name }) =>
      `The model names ${name === '' ? 'no map system' : `the map system “${excerpt(name)}”, which Sitegrid does not know`}. A project needs the EPSG code of a map system in metres.`,
    modelUneven: () => 'The model has different scales in x and y. They make no local grid.',
    modelToLocal: () =>
      'An IFC model cannot be converted to the local grid, because a placement cannot carry a scale. Please model in the local grid; Sitegrid then writes the georeference into it (direction: to the map).',
    modelNoSimilarity: () =>
      'IFC holds only a shift, a turn and a scale from the local grid to the project’s map system. This conversion cannot be put that way.',
    modelOnMap: ({ x, y }) =>
      `The model is in map coordinates already: a placement or its geometry lies at ${en.fixed(x, 0)} / ${en.fixed(y, 0)}\u00a0m. A map conversion would move it a second time. Please export it in the local grid; in Revit, from the project base point for instance.`,
    whichModelHeight: () => 'At what height does the model’s zero (±0.00) lie?',
  },
);
