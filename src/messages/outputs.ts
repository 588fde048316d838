/** What the command line says about the files that it writes. */
import { translated } from './language';

export const outputText = translated(
  {
    standardOutput: 'Standardausgabe',
    standardError: 'Standardfehlerausgabe',
    isInput: (path: string, input: string) =>
      `${path} würde eine Eingabedatei ersetzen${input === path ? '' : ` (${input})`}.`,
    intoInput: (input: string) => `Sie ist in die Eingabedatei ${input} umgeleitet.`,
    isOutput: (path: string, other: string) =>
      `${path} würde eine andere Ausgabe dieses Aufrufs ersetzen (${other}).`,
    isProtected: (path: string) => `${path} ist schreibgeschützt.`,
    isFolder: (path: string) => `${path} ist ein Ordner.`,
    isNoFolder: (path: string) => `${path} ist eine Datei, kein Ordner.`,
    noFolder: (path: string) => `${path}: Der Ordner existiert nicht.`,
    otherKind: {
      '--save': (path: string) => `${path} ist keine Projektdatei und wird deshalb nicht ersetzt.`,
      '--record': (path: string) =>
        `${path} ist kein Transformationsprotokoll und wird deshalb nicht ersetzt.`,
    },
    nothingWritten: 'Es wurde nichts geschrieben. Bitte ein anderes Ziel angeben.',
    notWritten: 'Diese Ausgabe wurde nicht geschrieben. Bitte ein anderes Ziel angeben.',
    replaced: (path: string) => `${path}: Die vorhandene Datei wurde ersetzt.`,
  },
  {
    standardOutput: 'standard output',
    standardError: 'standard error',
    isInput: (path, input) => `${path} would replace an input${input === path ? '' : ` (${input})`}.`,
    intoInput: (input) => `it is redirected into the input ${input}.`,
    isOutput: (path, other) => `${path} would replace another output of this call (${other}).`,
    isProtected: (path) => `${path} is write-protected.`,
    isFolder: (path) => `${path} is a folder.`,
    isNoFolder: (path) => `${path} is a file, not a folder.`,
    noFolder: (path) => `${path}: no such file or folder.`,
    otherKind: {
      '--save': (path) => `${path} is no project file, so it is not replaced.`,
      '--record': (path) => `${path} is no record of a conversion, so it is not replaced.`,
    },
    nothingWritten: 'Nothing was written. Name another target.',
    notWritten: 'This output was not written. Name another target.',
    replaced: (path) => `${path}: replaced the file that was there.`,
  },
);
