import { useRef, type ReactNode } from 'react';
import { LANGUAGES, type Language } from '../../messages/language';
import { shellText } from '../../messages/shell';
import { BusyButton } from '../parts/BusyButton';
import { takeFiles } from '../plan/entry';
import { onDemand } from '../state/notices';
import { showTab, useLanguage, useStore } from '../state/store';
import { setLanguage, workspace } from '../state/workspace';
import { GridCodeIfAny } from './GridName';
import { useProjectTitle } from './useProjectTitle';

const OWN_NAMES: Record<Language, string> = { de: 'Deutsch', en: 'English' };

const giveOut = (action: 'saveProject' | 'copyLink' | 'downloadReport'): Promise<void> =>
  onDemand(async () => (await import('../state/project'))[action]());

function newProject(): void {
  workspace.open();
  showTab('scale');
}

export function Bar(): ReactNode {
  const language = useLanguage();
  const t = shellText[language];
  const title = useProjectTitle();
  const unsaved = useStore((state) => state.work.unsaved);
  const ready = useStore((state) => state.ready);
  const picker = useRef<HTMLInputElement>(null);

  return (
    <div className="bar" inert={!ready}>
      <h1>
        <img src="icon.svg" alt="" width="24" height="24" />
        Sitegrid
      </h1>
      <div className="identity">
        <p className="project-name">
          <span>{title}</span>
          {unsaved && <small>{t.unsaved}</small>}
        </p>
        <GridCodeIfAny />
      </div>
      <div className="actions">
        <button
          type="button"
          aria-haspopup="dialog"
          onClick={() => useStore.setState({ showsProjects: true })}
        >
          {t.projects}
        </button>
        <button type="button" onClick={newProject}>
          {t.new}
        </button>
        <button type="button" title={t.openFile} onClick={() => picker.current?.click()}>
          {t.open}
        </button>
        <button type="button" onClick={() => void giveOut('saveProject')}>
          {t.save}
        </button>
        <button type="button" onClick={() => void giveOut('copyLink')}>
          {t.copyLink}
        </button>
        <BusyButton primary run={() => giveOut('downloadReport')}>
          PDF
        </BusyButton>
      </div>
      <div className="languages" role="group" aria-label={t.language}>
        {LANGUAGES.map((option) => (
          <button
            key={option}
            type="button"
            lang={option}
            aria-label={`${option.toUpperCase()}, ${OWN_NAMES[option]}`}
            aria-pressed={option === language}
            onClick={() => setLanguage(option)}
          >
            {option.toUpperCase()}
          </button>
        ))}
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        onChange={({ target }) => {
          void takeFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </div>
  );
}
