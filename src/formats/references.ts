/** How one file names another. */

export const fileNameOf = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

/** The same for a reference and the file that it means. A drawing names a DWG where we are given its DXF. */
export const referenceKey = (path: string): string =>
  fileNameOf(path)
    .normalize()
    .toLowerCase()
    .replace(/\.(dwg|dxf)$/, '');
