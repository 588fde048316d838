/** The fields that one task adds to the form. Their keys and the values of their choices are stored in files. */
export interface FieldDeclaration {
  readonly texts: readonly string[];
  /**
   * Rows of points, and under the same key with `Read` behind it the user's answers on how to read them. They are saved
   * with the project, but no link carries them and no change of language alters them.
   */
  readonly lists: readonly string[];
  readonly numbers: readonly string[];
  /** The first value of each choice is its default. */
  readonly choices: Readonly<Record<string, readonly string[]>>;
}
