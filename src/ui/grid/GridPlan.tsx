import { useMemo, useState, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { LocalGrid } from '../../core/planning/grid-shape';
import { createGrid } from '../../core/planning/local-grid';
import { MIN_AXIS_LENGTH } from '../../core/planning/placement';
import type { LocalPoint } from '../../core/points';
import { figures } from '../../messages/figures';
import { signText } from '../../messages/plan/range';
import { gridCaption, gridWords, planText } from '../../messages/plan/text';
import type { Form } from '../../project/form';
import { gridMarks, isPlaced, pickedAxis } from '../../tasks/plan/grid-marks';
import { localRange } from '../../tasks/plan/local-range';
import {
  axisFields,
  leastTurning,
  originFields,
  quarterTurn,
  shiftFields,
  shiftToPositive,
} from '../../tasks/plan/picks';
import type { Snap, Vertex } from '../../tasks/plan/snap';
import { Button } from '../parts/Button';
import { Section } from '../parts/DataTable';
import { applyPick } from '../state/undo';
import { useLayers } from '../plan/layers';
import { FileButton, SampleSurvey } from '../plan/FileButton';
import { Picker, ToolButton } from '../plan/Picker';
import { layersAtSite } from '../../workspace/layers';
import { SitePlan, useZonePrefix } from '../plan/SitePlan';
import type { Overlay, Tool } from '../plan/stage';
import { control, currentDraft, getValues, useField } from '../state/form';
import { useLanguage, useStore, type Words } from '../state/store';

interface Hand {
  readonly tool?: 'axis' | 'origin';
  readonly first?: Vertex;
  readonly said?: Words;
  /** The last shift to positive, the fields as it left them, and the grid before it. */
  readonly shifted?: LocalPoint & { readonly fields: Partial<Form>; readonly before: LocalGrid };
}

const saying =
  (key: 'missed' | 'tooShort' | 'axisSet' | 'originSet'): Words =>
  (language) =>
    planText[language][key];

/** Fills the fields once enough is picked, and returns what is in hand then. */
function afterPick({ tool, first }: Hand, picked: Snap | null, zonePrefix: number): Hand {
  const writing = { mark: currentDraft().mark, zonePrefix };
  const vertices =
    picked?.kind === 'edge' ? leastTurning(picked.vertices, getValues('axis')) : (picked?.vertices ?? []);
  const [start, end] = first ? [first, ...vertices] : vertices;
  if (!picked || !start) return { tool, first, said: saying('missed') };
  if (tool === 'origin') {
    applyPick(originFields(start, writing));
    return { said: saying('originSet') };
  }
  if (!end) return { tool, first: start };
  if (Math.hypot(end.x - start.x, end.y - start.y) < MIN_AXIS_LENGTH)
    return { tool, first, said: saying('tooShort') };
  applyPick(axisFields(start, end, writing));
  return { said: saying('axisSet') };
}

/** The plan of the tab "Local grid", where the axis and the origin are picked. */
export default function GridPlan(): ReactNode {
  const language = useLanguage();
  const t = planText[language];
  const { scale, grid: result } = useStore((state) => state.evaluation) ?? {};
  const rotationSource = useField('rotationSource');
  const takesPicks = useWatch({ control, compute: isPlaced });
  const files = useLayers();
  const zonePrefix = useZonePrefix();
  const [hand, setHand] = useState<Hand>({});
  const grid = useMemo(() => result && createGrid(result.definition), [result]);
  const layers = layersAtSite(files, scale?.site).filter(({ isLocal }) => !isLocal);
  const canPick = takesPicks && layers.length > 0;
  const range = useMemo(() => grid && scale && localRange(files, scale.site, grid), [files, scale, grid]);
  const box = range?.box ?? null;
  const isShifting = useStore(({ pending }) => pending && hand.shifted?.before === grid);

  const tool = useMemo<Tool | undefined>(
    () =>
      canPick && hand.tool
        ? {
            targets: hand.tool === 'axis' && !hand.first ? ['vertex', 'edge'] : ['vertex'],
            mapOnly: true,
            from: hand.first,
            onPick: (picked) => setHand(afterPick(hand, picked, zonePrefix)),
          }
        : undefined,
    [canPick, hand, zonePrefix],
  );
  const over = useMemo<Overlay | undefined>(() => {
    if (!grid || !result || !scale) return undefined;
    const axis = pickedAxis(currentDraft(), scale.site);
    const words = gridWords(result, getValues('angleUnit'), language);
    return (view, room) => gridMarks(view, room, grid, axis, words);
  }, [grid, result, scale, language]);

  function shift(): void {
    if (!box || !grid || useStore.getState().pending) return;
    const { x, y } = shiftToPositive(box);
    const fields = x + y > 0 ? shiftFields(currentDraft(), { x, y }) : {};
    if (x + y > 0) applyPick(fields);
    setHand({ shifted: { x, y, fields, before: grid } });
  }

  /** Of the present grid and files, since a turn or a further file may undo what the shift has done. */
  function shiftReport(): string | undefined {
    if (!hand.shifted || !canPick || !range || isShifting) return undefined;
    const { x, y, fields } = hand.shifted;
    const { exact } = figures[language];
    const stands =
      x + y > 0 &&
      range.negative.length === 0 &&
      Object.entries(fields).every(([field, text]) => getValues(field as keyof Form) === text);
    return `${stands ? `${t.shifted(exact(x), exact(y))} ` : ''}${signText(range, language)}`;
  }

  const toolButton = (name: Hand['tool'], label: string): ReactNode => (
    <ToolButton isOn={hand.tool === name} onSwitch={(isOn) => setHand(isOn ? { tool: name } : {})}>
      {label}
    </ToolButton>
  );
  const asked = hand.tool === 'origin' ? t.askOrigin : hand.first ? t.askSecond : hand.tool && t.askAxis;
  const idle = files.length === 0 ? t.noFiles : canPick ? t.invitation : '';
  return (
    <Section title={t.plan}>
      <Picker
        prompt={[hand.said?.(language), shiftReport(), canPick && asked].filter(Boolean).join(' ') || idle}
        onReset={() => setHand({})}
        tools={
          <>
            {canPick && (
              <>
                {toolButton('axis', t.pickAxis)}
                {toolButton('origin', t.pickOrigin)}
                <button type="button" disabled={!box} onClick={shift}>
                  {t.toPositive}
                </button>
                {rotationSource === 'axis' && (
                  <Button onClick={() => applyPick(quarterTurn(getValues()))}>{t.quarterTurn}</Button>
                )}
              </>
            )}
            <FileButton>{t.addFiles}</FileButton>
            {files.length === 0 && <SampleSurvey />}
          </>
        }
      >
        <SitePlan label={t.plan} over={over} tool={tool} />
      </Picker>
      {result && <p className="note">{gridCaption(result, box, language)}</p>}
    </Section>
  );
}
