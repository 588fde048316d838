import { useEffect, useId, useMemo, useRef, useState, type ReactNode } from 'react';
import { createStore } from 'zustand';
import { RADIANS_PER_DEGREE } from '../../core/geodesy/angles';
import { createGrid } from '../../core/planning/local-grid';
import type { LocalPoint } from '../../core/points';
import { zonePrefixOf } from '../../core/projections/map-system';
import { decorationWords, planText } from '../../messages/plan/text';
import { ORIGIN_REACH, pointsToShow } from '../../tasks/plan/decorations';
import { layerTone } from '../../tasks/plan/shapes';
import { onPlan } from '../../tasks/plan/view';
import { layersAtSite } from '../../workspace/layers';
import { useField } from '../state/form';
import { useLanguage, useStore } from '../state/store';
import { ZOOM_STEP } from './gestures';
import { usePlan, useLayers } from './layers';
import { Position } from './Position';
import { Apart, LayerList } from './LayerList';
import { Stage, type Overlay, type Pointed, type Tool } from './stage';
import './plan.css';

export interface SitePlanProps {
  label: string;
  /** What must be in view. With `only` the files need not be. */
  around?: readonly LocalPoint[];
  only?: boolean;
  under?: Overlay;
  over?: Overlay;
  tool?: Tool;
  /** For shapes that are not on the site's map: the name of the axis that points up. No files or grid are shown then. */
  ownAxis?: string;
}

/** Metres. An empty plan shows this much round the centroid. */
const EMPTY = 100;

export function useZonePrefix(): number {
  const system = useStore(({ evaluation }) => evaluation?.scale?.site.system);
  return useField('zonePrefix') === 'with' && system ? zonePrefixOf(system) : 0;
}

function ViewButton({
  label,
  path,
  onClick,
}: {
  label: string;
  path: string;
  onClick: () => void;
}): ReactNode {
  return (
    <button type="button" aria-label={label} title={label} onClick={onClick}>
      <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
}

function Orientation(): ReactNode {
  const t = planText[useLanguage()];
  const gridUp = usePlan((plan) => plan.gridUp);
  return (
    <div className="orientation screen-only" role="group" aria-label={t.orientation}>
      {[false, true].map((option) => (
        <button
          key={String(option)}
          type="button"
          aria-pressed={option === gridUp}
          onClick={() => usePlan.setState({ gridUp: option })}
        >
          {option ? t.gridUp : t.northUp}
        </button>
      ))}
    </div>
  );
}

/** The one plan of all tabs: the loaded files and the grid on the site's map, with a tab's own shapes. */
export function SitePlan({ label, around, only, under, over, tool, ownAxis }: SitePlanProps): ReactNode {
  const language = useLanguage();
  const t = planText[language];
  const evaluation = useStore((state) => (ownAxis === undefined ? state.evaluation : null));
  const [site, result] = [evaluation?.scale?.site, evaluation?.grid];
  const loaded = useLayers();
  const files = useMemo(() => (ownAxis === undefined ? loaded : []), [loaded, ownAxis]);
  const gridUp = usePlan((plan) => plan.gridUp);
  const zonePrefix = useZonePrefix();
  const grid = useMemo(() => (result ? createGrid(result.definition) : null), [result]);
  const canvas = useRef<HTMLCanvasElement>(null);
  const stage = useRef<Stage>(null);
  const [pointed] = useState(() => createStore<Pointed | null>(() => null));
  const keys = useId();

  useEffect(() => {
    if (!canvas.current) return undefined;
    const own = new Stage(canvas.current, (now) => pointed.setState(now, true));
    stage.current = own;
    return () => own.end();
  }, [pointed]);

  useEffect(() => {
    const centroid = site ? onPlan(site) : null;
    const data = [
      ...(around ?? []),
      ...(only ? [] : layersAtSite(files, site).flatMap(({ geometry }) => geometry.hull)),
    ];
    const vicinity = centroid
      ? [-EMPTY, EMPTY].map((step) => ({ x: centroid.x + step, y: centroid.y + step }))
      : [];
    const marks = [...(centroid ? [centroid] : []), ...(result ? [onPlan(result.localOrigin)] : [])];
    stage.current?.show({
      layers: files.flatMap(({ source, layer }, i) =>
        source.visible && layer ? { ...layer, tone: layerTone(i) } : [],
      ),
      context: { grid, centroid, north: ownAxis ?? 'N', words: decorationWords(language) },
      around: only
        ? data
        : data.length > 0
          ? pointsToShow(data, marks, 0)
          : pointsToShow(vicinity, marks, ORIGIN_REACH),
      rotation: gridUp && result ? (result.xBearing - 90) * RADIANS_PER_DEGREE : 0,
      under,
      over,
      tool,
    });
  }, [around, only, under, over, tool, ownAxis, files, site, result, grid, gridUp, language]);

  return (
    <div className="site-plan">
      {site && <Apart files={files} site={site} onShow={(points) => stage.current?.fit(points)} />}
      <div className="plan-frame">
        <canvas
          ref={canvas}
          className={tool && 'picking'}
          role="application"
          tabIndex={0}
          aria-label={label}
          aria-describedby={keys}
        />
        <div className="view-buttons screen-only">
          <ViewButton label={t.zoomIn} path="M3 8h10M8 3v10" onClick={() => stage.current?.zoom(ZOOM_STEP)} />
          <ViewButton label={t.zoomOut} path="M3 8h10" onClick={() => stage.current?.zoom(1 / ZOOM_STEP)} />
          <ViewButton
            label={t.fit}
            path="M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10"
            onClick={() => stage.current?.fit()}
          />
        </div>
        {ownAxis === undefined && (
          <div className="plan-foot screen-only">
            <Position source={pointed} grid={grid} zonePrefix={zonePrefix} />
            {result && <Orientation />}
          </div>
        )}
      </div>
      <p id={keys} className="note keys">
        {t.keys}
      </p>
      <LayerList files={files} />
    </div>
  );
}
