import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { createGrid } from '../../core/planning/local-grid';
import { withinRegion } from '../../core/projections/projection';
import { figures } from '../../messages/figures';
import type { Language } from '../../messages/language';
import { planText } from '../../messages/plan/text';
import type { Form } from '../../project/form';
import type { GridResult } from '../../project/read/grid';
import type { LinesAnalysis } from '../../tasks/lines/analyse';
import { markedLine, namedPoints, type NamedPoint } from '../../tasks/plan/marks';
import { endFields, parcelFields } from '../../tasks/plan/picks';
import type { Snap, Target, Vertex } from '../../tasks/plan/snap';
import { onPlan, toPixel } from '../../tasks/plan/view';
import { Section } from '../parts/DataTable';
import { FileButton } from '../plan/FileButton';
import { applyPick } from '../state/undo';
import { Picker, ToolButton } from '../plan/Picker';
import { SitePlan, useZonePrefix } from '../plan/SitePlan';
import type { Overlay, Tool } from '../plan/stage';
import { currentDraft, useField } from '../state/form';
import { useLanguage, useStore } from '../state/store';

interface Hand {
  /** The task for which the tool was taken up. */
  readonly task?: Form['lineTask'];
  readonly first?: Vertex;
  readonly said?: 'missed' | 'taken';
}

/** Fills the fields once enough is picked, and returns what is in hand then. */
function afterPick({ task, first }: Hand, picked: Snap | null, zonePrefix: number): Hand {
  const writing = { mark: currentDraft().mark, zonePrefix };
  const vertices = [...(first ? [first] : []), ...(picked?.vertices ?? [])];
  const [start, end] = vertices;
  if (!picked || !start) return { task, first, said: 'missed' };
  if (task === 'two-points' && !end) return { task, first: start };
  applyPick(
    task === 'polygon'
      ? parcelFields(vertices, writing)
      : { ...endFields('from', start, writing), ...(end && endFields('to', end, writing)) },
  );
  return { said: 'taken' };
}

/** The result's points on the map. An outline that has no place there comes in its own axes. */
function pointsOf(
  result: LinesAnalysis['result'] | undefined,
  kind: Form['lineCoordinates'],
  grid: GridResult | null | undefined,
  language: Language,
): { points: readonly (NamedPoint & { readonly isCorner?: boolean })[]; ownAxis?: string } {
  const t = planText[language];
  if (result?.task === 'point')
    return { points: result.station.map ? [{ ...onPlan(result.station.map), id: t.point }] : [] };
  if (result?.task === 'line') {
    const [from, to] = [result.from.map, result.to.map];
    return {
      points:
        from && to
          ? [
              { ...onPlan(from), id: t.start },
              { ...onPlan(to), id: t.end },
            ]
          : [],
    };
  }
  if (result?.task !== 'polygon') return { points: [] };
  if (kind === 'map') return { points: result.outline };
  const toMap = kind === 'local' && grid && createGrid(grid.definition).toMap;
  const points =
    toMap && withinRegion(() => result.outline.map((corner) => ({ ...corner, ...onPlan(toMap(corner)) })));
  return points ? { points } : { points: result.outline, ownAxis: kind === 'local' ? 'y' : 'N' };
}

export function LinesPlan({
  result,
  hasFiles,
}: {
  result: LinesAnalysis['result'] | undefined;
  hasFiles: boolean;
}): ReactNode {
  const language = useLanguage();
  const t = planText[language];
  const [task, kind] = [useField('lineTask'), useField('lineCoordinates')];
  const { scale, grid } = useStore((state) => state.evaluation) ?? {};
  const zonePrefix = useZonePrefix();
  const [hand, setHand] = useState<Hand>({});
  const isPicking = hasFiles && hand.task === task;
  const { points, ownAxis } = useMemo(
    () => pointsOf(isPicking && kind !== 'map' ? undefined : result, kind, grid, language),
    [isPicking, result, kind, grid, language],
  );

  const tool = useMemo<Tool | undefined>(() => {
    const targets: Target[] =
      task === 'polygon' ? ['ring'] : task === 'two-points' && !hand.first ? ['vertex', 'edge'] : ['vertex'];
    return isPicking
      ? { targets, from: hand.first, onPick: (picked) => setHand(afterPick(hand, picked, zonePrefix)) }
      : undefined;
  }, [isPicking, task, hand, zonePrefix]);
  const under = useCallback<Overlay>(
    (view) => {
      const lines = result?.task === 'polygon' ? [points.map((point) => toPixel(view, point))] : [];
      return [
        {
          kind: 'lines',
          lines,
          closed: true,
          fill: { tone: 'accent', share: 0.1 },
          stroke: 'accent',
          width: 2.5,
        },
      ];
    },
    [result, points],
  );
  const over = useCallback<Overlay>(
    (view, room) => {
      const corners = points.filter(({ isCorner }) => isCorner !== false);
      return result?.task === 'line'
        ? markedLine(view, room, points, `${figures[language].fixed(result.measures.groundDistance, 3)} m`)
        : namedPoints(view, room, corners.length > 200 ? [] : corners, 'accent');
    },
    [result, points, language],
  );

  if (task === 'reduce' || task === 'meridian') return null;
  if (!hasFiles && result?.task !== 'polygon' && (!scale || kind === 'geographic')) return null;
  const [label, asked] =
    task === 'polygon'
      ? [t.pickParcel, t.askParcel]
      : task === 'two-points'
        ? [t.pickEnds, hand.first ? t.askEnd : t.askEnds]
        : [t.pickStart, t.askPoint];
  return (
    <Section title={t.plan}>
      <Picker
        prompt={
          [hand.said && t[hand.said], isPicking && asked].filter(Boolean).join(' ') ||
          (hasFiles ? t.linesInvitation : t.linesNoFiles)
        }
        onReset={() => setHand({})}
        tools={
          <>
            {hasFiles && (
              <ToolButton isOn={isPicking} onSwitch={(isOn) => setHand(isOn ? { task } : {})}>
                {label}
              </ToolButton>
            )}
            <FileButton>{t.addFiles}</FileButton>
          </>
        }
      >
        <SitePlan label={t.plan} around={points} under={under} over={over} tool={tool} ownAxis={ownAxis} />
      </Picker>
    </Section>
  );
}
