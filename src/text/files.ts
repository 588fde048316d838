/** A file to download or to write. */
export interface OutputFile {
  readonly name: string;
  readonly content: Blob;
}

/** Where names repeat, in any case of letters, later ones get a number that no other has. */
export function uniqueNames(names: readonly string[]): string[] {
  const [given, taken] = [new Set(names.map((name) => name.toLowerCase())), new Set<string>()];
  return names.map((name) => {
    let unique = name;
    for (
      let n = 2;
      taken.has(unique.toLowerCase()) || (unique !== name && given.has(unique.toLowerCase()));
      n++
    )
      unique = name.replace(/((?<=.)\.[^./]*)?$/, `-${n}$1`);
    taken.add(unique.toLowerCase());
    return unique;
  });
}

export function withExtension(name: string, extension: string): string {
  return `${name.replace(/(?<=.)\.[^.]*$/, '')}.${extension}`;
}
