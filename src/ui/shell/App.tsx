import { lazy, useEffect, type ComponentType, type ReactNode } from 'react';
import { VERSION } from '../../core/version';
import { shellText } from '../../messages/shell';
import { Lazy } from '../parts/Lazy';
import { ScaleTab } from '../scale/ScaleTab';
import { useLanguage, useStore, type Tab } from '../state/store';
import { AfterResult } from './AfterResult';
import { Bar } from './Bar';
import { GridChangeIfAny, GridCodeIfAny } from './GridName';
import { Notices } from './Notices';
import { PrintHead } from './PrintHead';
import { Tabs } from './Tabs';
import { useFileDrop } from './useFileDrop';

/** A sheet is laid out at once, so this is loaded as soon as there is something to print. */
const PrintTail = lazy(() => import('./PrintTail'));

const Projects = lazy(() => import('../projects/Projects'));

const PANELS: Record<Tab, ComponentType> = {
  scale: ScaleTab,
  grid: lazy(() => import('../grid/GridTab')),
  data: lazy(() => import('../data/DataTab')),
  control: lazy(() => import('../control/ControlTab')),
  area: lazy(() => import('../area/AreaTab')),
  lines: lazy(() => import('../lines/LinesTab')),
};

export function App(): ReactNode {
  const language = useLanguage();
  const t = shellText[language];
  const tab = useStore((state) => state.tab);
  const ready = useStore((state) => state.ready);
  const showsProjects = useStore((state) => state.showsProjects);
  const project = useStore((state) => state.work.id);
  useFileDrop();
  useEffect(() => {
    document.documentElement.lang = language;
    document.title = `Sitegrid – ${t.tagline}`;
  }, [language, t]);

  const Panel = PANELS[tab];
  return (
    <>
      <header className="top">
        <Bar />
        <div className="tab-row">
          <Tabs />
          <a href={`guide-${language}.html`} target="_blank">
            {t.guide}
          </a>
        </div>
      </header>
      <main>
        <Notices />
        <PrintHead />
        <div className="print-only">
          <GridCodeIfAny />
        </div>
        <div id="panel" role="tabpanel" aria-labelledby={`tab-${tab}`}>
          <Lazy key={tab + project}>{ready && <Panel />}</Lazy>
        </div>
        {tab === 'scale' && (
          <AfterResult>
            <PrintTail />
          </AfterResult>
        )}
      </main>
      <footer>
        Sitegrid {VERSION} · <span className="screen-only">{t.privacy} </span>
        {t.independent}{' '}
        <a className="screen-only" href="licences.txt" target="_blank">
          {t.licences}
        </a>
      </footer>
      <GridChangeIfAny />
      <Lazy>{showsProjects && <Projects />}</Lazy>
    </>
  );
}
