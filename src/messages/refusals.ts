import type { ProjectRefusals } from '../project/problems';
import type { Problem, RefusalFacts } from '../text/refusal';
import { areaRefusals } from './area/refusals';
import { controlRefusals } from './control/refusals';
import { drawingRefusals } from './data/dxf/refusals';
import { geodataRefusals } from './data/georeference/problems';
import { shiftRefusals } from './data/ntv2/refusals';
import { listRefusals } from './data/points/refusals';
import { dataRefusals } from './data/refusals';
import { issueSentence } from './field-issues';
import { excerpt, inEachLanguage, translated, word, type Language, type Wording } from './language';
import { linesRefusals } from './lines/refusals';

function listIssues({ issues }: RefusalFacts['incomplete'], language: Language): string {
  return issues.map((issue) => issueSentence(issue, language)).join('\n');
}

const general = translated<
  Wording<Pick<RefusalFacts, keyof ProjectRefusals | 'tooLarge' | 'emptyFile' | 'fileChanged' | 'failed'>>
>(
  {
    incomplete: (facts) => listIssues(facts, 'de'),
    tooLarge: ({ megabytes }) => `Die Grenze von ${megabytes} MB ist überschritten.`,
    emptyFile: () => 'Die Datei ist leer.',
    fileChanged: () =>
      'Die Datei wurde geändert, verschoben oder gelöscht, seit sie gewählt wurde. Bitte noch einmal wählen.',
    notAProject: () => 'Das ist weder eine Projektdatei noch ein PDF-Bericht von Sitegrid.',
    brokenJson: ({ line }) =>
      `Die Projektdaten sind beschädigt: Das JSON ist ${line === null ? '' : `in Zeile ${line} `}fehlerhaft oder abgeschnitten.`,
    brokenProject: ({ path }) =>
      `Die Projektdaten sind beschädigt: Der Eintrag „${excerpt(path)}“ fehlt oder ist ungültig.`,
    newerProject: ({ version }) =>
      `Das Projekt stammt aus einer neueren Sitegrid-Version (Dateiformat ${version}). Bitte Sitegrid aktualisieren.`,
    contradictoryProject: ({ key }) =>
      `Die gespeicherten Parameter widersprechen den gespeicherten Eingaben („${key}“). Die Datei wurde offenbar nachträglich verändert; bitte das Original verwenden.`,
    badStamp: ({ cause }) =>
      cause === 'newer'
        ? 'Der Stempel der Datei stammt aus einer neueren Sitegrid-Version und wird nicht verwendet. Bitte Sitegrid aktualisieren.'
        : 'Der Stempel der Datei ist beschädigt oder verändert und wird nicht verwendet. Bitte das Planungssystem aus der Projektdatei oder dem Bericht nehmen.',
    noStamp: () =>
      'Die Datei trägt keinen Stempel, der ihr Planungssystem nennt. Bitte die Projektdatei oder den Bericht verwenden.',
    brokenLink: () => 'Der Link ist beschädigt oder unvollständig. Bitte in voller Länge kopieren.',
    brokenArchive: () => 'Die ZIP-Datei ist beschädigt, unvollständig oder verschlüsselt.',
    brokenPdf: () => 'Die PDF-Datei ist beschädigt oder verschlüsselt.',
    pdfWithoutProject: () =>
      'Die PDF-Datei enthält kein Sitegrid-Projekt. Bitte den Originalbericht verwenden; beim Drucken in eine neue PDF-Datei geht der Anhang verloren.',
    failed: ({ detail }) => `Der Vorgang ist fehlgeschlagen (${detail}).`,
  },
  {
    incomplete: (facts) => listIssues(facts, 'en'),
    tooLarge: ({ megabytes }) => `It is larger than the limit of ${megabytes} MB.`,
    emptyFile: () => 'The file is empty.',
    fileChanged: () => 'The file was changed, moved or deleted after it was chosen. Please choose it again.',
    notAProject: () => 'This is neither a project file nor a PDF report from Sitegrid.',
    brokenJson: ({ line }) =>
      `The project is damaged: its JSON is faulty or cut off${line === null ? '' : ` in line ${line}`}.`,
    brokenProject: ({ path }) =>
      `The project is damaged: the entry “${excerpt(path)}” is missing or invalid.`,
    newerProject: ({ version }) =>
      `The project comes from a newer version of Sitegrid (file format ${version}). Please update Sitegrid.`,
    contradictoryProject: ({ key }) =>
      `The stored parameters contradict the stored inputs (“${key}”). The file seems to have been edited; please use the original.`,
    badStamp: ({ cause }) =>
      cause === 'newer'
        ? 'The file’s stamp comes from a newer version of Sitegrid, and is not used. Please update Sitegrid.'
        : 'The file’s stamp is damaged or edited, and is not used. Please take the grid from the project file or the report.',
    noStamp: () => 'The file has no stamp that names its grid. Please use the project file or the report.',
    brokenLink: () => 'The link is damaged or incomplete. Please copy it at its full length.',
    brokenArchive: () => 'The ZIP is damaged, incomplete or encrypted.',
    brokenPdf: () => 'The PDF is damaged or encrypted.',
    pdfWithoutProject: () =>
      'The PDF holds no Sitegrid project. Please use the original report; printing it to a new PDF loses the attachment.',
    failed: ({ detail }) => `That did not work (${detail}).`,
  },
);

const wording = inEachLanguage<Wording<RefusalFacts>>((language) => ({
  ...general[language],
  ...listRefusals[language],
  ...drawingRefusals[language],
  ...geodataRefusals[language],
  ...dataRefusals[language],
  ...shiftRefusals[language],
  ...controlRefusals[language],
  ...areaRefusals[language],
  ...linesRefusals[language],
}));

export function refusalText(problem: Problem, language: Language): string {
  return word(wording[language], problem);
}
