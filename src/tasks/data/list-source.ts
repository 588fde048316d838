/** Control points or area points in another system than the project's: another projection on its datum, or degrees. */
import type { MapPoint } from '../../core/points';
import { isGeographic, type DataSystem, type MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import type { Hints } from '../../formats/coordinates';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { builtInShift } from './built-in-shift';
import { ownAnchor, plausibleHints } from './own-anchor';
import { systemConversion } from './datum';
import { degreeFrame, degreeHints, inUseOf, nearPlace } from './degrees';
import { hintsFor, mapFrame, type Anchor, type Frame, type FrameEvidence } from './frame';
import type { ReadList } from './read-list';

export interface ListSource {
  readonly hints: Hints;
  readonly frameOf: (evidence: FrameEvidence) => Frame;
  /** The points in the project's system. */
  readonly intoOwn: (read: ReadList) => ReadList;
}

/** Without a site, the points are sought where the project's system is in use. */
export async function listSource(from: DataSystem, own: MapSystem, site?: MapPoint): Promise<ListSource> {
  const loadBuiltIn = (): Promise<InputFile> =>
    Promise.reject(new Refusal({ code: 'otherDatum', system: from.id }));
  if (!['none', 'wgs84'].includes(builtInShift(from, own) ?? ''))
    throw new Refusal({ code: 'otherDatum', system: from.id });
  const { convert, back, remarks } = await systemConversion(from, own, { loadBuiltIn });
  const anchor = site && withinRegion(() => back(site));

  function intoOwn(read: ReadList): ReadList {
    const points = read.points.map((point) => {
      const moved = withinRegion(() => convert({ east: point.x, north: point.y }));
      if (!moved)
        throw new Refusal({
          code: 'brokenRows',
          rows: [{ line: point.line, fault: { code: 'outsideGrid' } }],
          count: 1,
        });
      return { ...point, x: moved.east, y: moved.north };
    });
    const heights =
      isGeographic(from) &&
      from.ellipsoidalHeights &&
      points.some(({ z }) => z !== null) &&
      !read.reading.layout.ellipsoidal;
    return {
      ...read,
      points,
      remarks: [...read.remarks, ...remarks, ...(heights ? [{ code: 'ellipsoidalHeights' } as const] : [])],
    };
  }

  if (isGeographic(from)) {
    const isThere = anchor ? nearPlace(anchor) : inUseOf(own);
    return { hints: degreeHints(isThere), frameOf: (evidence) => degreeFrame(isThere, evidence), intoOwn };
  }
  const anchorOf = ({ first, second, told, axes }: FrameEvidence): Anchor =>
    anchor ? { ...anchor, system: from } : ownAnchor(from, first, second, axes ?? told);
  return {
    hints: anchor ? hintsFor({ ...anchor, system: from }, 'map') : plausibleHints(from),
    frameOf: (evidence) => mapFrame(anchorOf(evidence), evidence),
    intoOwn,
  };
}
