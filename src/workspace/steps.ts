/**
 * The steps of a file, for the page's worker and the command line. Each is a function of one plain argument, in which
 * a file stands with an id for its bytes. So the argument, as JSON, is the key under which a result may be kept.
 */
import type { GeoidModel } from '../core/geodesy/geoid';
import type { MapSystem } from '../core/projections/map-system';
import type { Capabilities, FileInfo, RewriteJob } from '../formats/format';
import { sidecarsOf } from '../formats/parts';
import type { ListLayout } from '../formats/points/list';
import { declarationOf } from '../formats/registry';
import { evaluate, loadRequiredSystem, type Draft } from '../project/evaluate';
import { EMPTY_FORM, type Form } from '../project/form';
import { draftIn } from '../project/stored/stated';
import type { ConversionContext } from '../tasks/data/context';
import { convertFile, type DataReport, type DataTools } from '../tasks/data/data-file';
import { inspectFile, inspectionOf, type Inspect } from '../tasks/data/inspect';
import type { DataDirection, DataOptions } from '../tasks/data/options';
import { resolveReference } from '../tasks/data/reference';
import type { Layer, LayerPlan, PlanContext } from '../tasks/plan/layer';
import type { SiteCandidate } from '../tasks/site/candidate';
import type { Centroid } from '../tasks/site/centroid';
import type { InputFile } from '../text/bytes/stream';
import { problemOf } from '../text/refusal';
import { gridRecord } from './register';
import type { Answers, GridRecord } from './work';

/** Two with the same id have the same bytes. */
export interface Handle {
  readonly id: string;
  readonly name: string;
  readonly file: InputFile;
}

export interface InputFiles {
  readonly parts: readonly [Handle, ...Handle[]];
  readonly shiftGrid?: Handle;
}

export interface Input extends InputFiles {
  readonly answers: Answers & Pick<DataOptions, 'ask' | 'origin'>;
}

export interface Description {
  readonly capabilities: Capabilities;
  /** What its result is called, but for a suffix. */
  readonly name: string;
  /** Absent if files of its format refer to none, and none to them. */
  readonly references?: readonly string[];
}

export interface ConvertArguments {
  readonly input: Input;
  readonly context: ConversionContext;
  /** The files that it refers to, each with the name of its result. One that is not at hand has no input. */
  readonly references: readonly {
    readonly name: string;
    readonly results: Record<DataDirection, string>;
    readonly converted?: Pick<ConvertArguments, 'input' | 'context'>;
  }[];
}

/** The fields of a form that give its map system. */
interface TypedSystem extends Pick<Draft, 'mark'> {
  readonly fields: Partial<Form>;
}

export interface Candidate extends SiteCandidate {
  /** The project that a stamp or a model's georeference makes of the file. */
  readonly stated?: { readonly draft: Draft; readonly grid: GridRecord | null };
}

export interface Assets extends Pick<DataTools, 'loadBuiltIn'> {
  readonly geoid: GeoidModel;
}

type Heard = Pick<DataTools, 'progress' | 'understood'>;

/** Each file's inspections that are kept: a drawing in two units, or a list for its plan and its conversion. */
const INSPECTIONS = 3;

interface Inspected {
  info: Promise<FileInfo>;
  layout?: ListLayout;
}

export class Steps {
  private readonly ids = new WeakMap<InputFile, string>();
  private readonly inspections = new Map<string, Map<string, Inspected>>();

  constructor(
    private readonly assets: Assets,
    private readonly inspectAnew: Inspect = inspectFile,
  ) {}

  /** Frees what is known of all files but these. */
  keepOnly(ids: readonly string[]): void {
    for (const id of this.inspections.keys()) if (!ids.includes(id)) this.inspections.delete(id);
  }

  private readonly inspect: Inspect = async (file, inspection, { progress, understood }) => {
    const id = this.ids.get(file) ?? '';
    const key = JSON.stringify(inspection, (_, value: unknown) => this.ids.get(value as InputFile) ?? value);
    const known = this.inspections.get(id) ?? new Map<string, Inspected>();
    let inspected = known.get(key);
    if (!inspected) {
      const own: Partial<Inspected> = {};
      const info = this.inspectAnew(file, inspection, {
        progress,
        understood: (layout) => (own.layout = layout),
      });
      inspected = Object.assign(own, { info });
    }
    known.delete(key);
    this.inspections.set(id, new Map([...[...known].slice(1 - INSPECTIONS), [key, inspected]]));
    try {
      return await inspected.info;
    } catch (error) {
      if (['failed', 'fileChanged'].includes(problemOf(error).code)) this.inspections.get(id)?.delete(key);
      throw error;
    } finally {
      if (inspected.layout) understood?.(inspected.layout);
    }
  };

  private open({ parts, shiftGrid, answers }: InputFiles & Partial<Input>): [InputFile, DataOptions] {
    for (const { id, file } of parts) this.ids.set(file, id);
    const [main, ...sidecars] = parts;
    return [
      main.file,
      { ...answers, name: main.name, sidecars: sidecarsOf(sidecars), shiftGrid: shiftGrid?.file },
    ];
  }

  private tools(heard: Heard = {}): DataTools {
    return { ...heard, loadBuiltIn: this.assets.loadBuiltIn, inspect: this.inspect };
  }

  /** It needs no project. A file that is refused is described too; the steps that follow say why. */
  async describe(input: Pick<Input, 'parts' | 'answers'>, heard: Heard = {}): Promise<Description> {
    const [file, options] = this.open(input);
    const { capabilities, resultName } = await declarationOf(file);
    const { name } = input.parts[0];
    const info = capabilities.rows
      ? undefined
      : await this.inspect(file, inspectionOf(capabilities, options), heard).catch((error: unknown) => {
          if (['failed', 'fileChanged'].includes(problemOf(error).code)) throw error;
        });
    return { capabilities, name: resultName?.(name, options) ?? name, references: info?.references };
  }

  /** The project that a file's stamp or georeference names. */
  async stated(input: Input): Promise<Draft> {
    const [file, options] = this.open(input);
    const { capabilities } = await declarationOf(file);
    return draftIn(
      capabilities.rows ? {} : await this.inspect(file, inspectionOf(capabilities, options), {}),
    );
  }

  async candidate({ input, system: typed }: { input: Input; system: TypedSystem }): Promise<Candidate> {
    const form = { ...EMPTY_FORM, ...typed.fields };
    const system = await loadRequiredSystem({ form, mark: typed.mark, stored: null }).catch(() => undefined);
    const isChosen = form.systemSource === 'chosen';
    const [file, options] = this.open(input);
    const { siteCandidate } = await import('../tasks/site/candidate');
    const found = await siteCandidate(file, { system, isChosen, options }, this.inspect);
    if (!found.isStamped) return found;
    const draft = await this.stated(input);
    return { ...found, stated: { draft, grid: gridRecord(draft, await evaluate(draft, this.assets.geoid)) } };
  }

  async centroid({ input, system }: { input: Input; system: MapSystem }): Promise<Centroid> {
    const [file, options] = this.open(input);
    return (await import('../tasks/site/centroid')).fileCentroid(file, system, options, this.tools());
  }

  async plan({ input, context }: { input: Input; context: PlanContext }): Promise<LayerPlan> {
    const [file, options] = this.open(input);
    return (await import('../tasks/plan/layer')).planLayer(file, context, options, this.tools());
  }

  async draw({ files, plan }: { files: InputFiles; plan: LayerPlan }, heard: Heard = {}): Promise<Layer> {
    const [file, options] = this.open(files);
    return (await import('../tasks/plan/layer')).drawLayer(file, plan, options, this.tools(heard));
  }

  convert(
    { input, context, references }: ConvertArguments,
    { sink, composer, ...heard }: Heard & Pick<RewriteJob, 'sink' | 'composer'>,
  ): Promise<DataReport> {
    const batch = references.map(({ name, results, converted }) => ({
      name,
      result: results['to-local'],
      resolve: async () => {
        if (!converted) return null;
        const [file, options] = this.open(converted.input);
        return resolveReference(file, converted.context, options, this.tools(), results);
      },
    }));
    const [file, options] = this.open(input);
    return convertFile(file, context, { ...options, batch }, { ...this.tools(heard), sink, composer });
  }
}
