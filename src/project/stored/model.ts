/** A georeferenced IFC model as a project, whose grid gives the same map coordinates as the model's conversion. */
import { createGrid } from '../../core/planning/local-grid';
import { SCALE_DECIMALS } from '../../core/planning/scale-limits';
import { mapDistance } from '../../core/points';
import { projectionOf } from '../../core/projections/system-projection';
import { zonePrefixOf, type MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { roundTo } from '../../core/rounding';
import type { Model } from '../../formats/ifc/model';
import { isPlaced, onMap, statedStamp, statedSystem, type StatedConversion } from '../../formats/ifc/stated';
import { fieldText } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import type { Draft } from '../evaluate';
import { EMPTY_FORM, type Form } from '../form';
import { readStamp } from './stamp';

/** Metres. The model's zero is the centroid if the model lies this near it. */
const NEAR_ZERO = 500;

/** Metres, a kilometre from the model's zero. */
const SAME_PLACE = 1e-5;

/** A stamp keeps the grid's code and site. It counts only while nobody has changed the conversion beside it. */
async function stampedDraft(
  stamp: string | undefined,
  conversion: StatedConversion,
  system: MapSystem | undefined,
): Promise<Draft | undefined> {
  const project = stamp === undefined ? undefined : (await readStamp(stamp).catch(() => undefined))?.project;
  if (!project) return undefined;
  const own = project.scale.site.system;
  const stated = system ?? (own.epsg === null ? own : undefined);
  if (!stated || stated.datum.epsg !== own.datum.epsg) return undefined;
  const agreesAt = (x: number, y: number): boolean => {
    const theirs = projectionOf(stated).inverse(onMap(conversion, x, y));
    return (
      mapDistance(projectionOf(own).forward(theirs), createGrid(project.grid.definition).toMap({ x, y })) <
      SAME_PLACE
    );
  };
  return withinRegion(() => agreesAt(0, 0) && agreesAt(1000, 1000)) ? project.draft : undefined;
}

export async function modelDraft({ conversion, middle, name, scan }: Model): Promise<Draft> {
  if (!isPlaced(conversion)) throw new Refusal({ code: 'modelNotPlaced' });
  const system = await statedSystem(conversion);
  const stamped = await stampedDraft(await statedStamp(scan), conversion, system);
  if (stamped) return stamped;
  if (!system) throw new Refusal({ code: 'modelSystemUnknown', name: conversion.systemName });
  if (Math.abs(conversion.scaleY / conversion.scale - 1) > 1e-9) throw new Refusal({ code: 'modelUneven' });

  const isNear = Math.hypot(middle[0], middle[1]) <= NEAR_ZERO;
  const [x, y] = isNear ? [0, 0] : [Math.round(middle[0]), Math.round(middle[1])];
  const { east, north } = onMap(conversion, x, y);
  const text = (value: number, decimals: number): string => fieldText(roundTo(value, decimals) + 0, '.');
  const isUnscaled = roundTo(conversion.scale, SCALE_DECIMALS) === 1;
  const form: Form = {
    ...EMPTY_FORM,
    project: name,
    system: system.id,
    systemSource: 'chosen',
    east: text(east, 7),
    north: text(north, 7),
    height: text(conversion.height + middle[2], 1),
    zonePrefix: zonePrefixOf(system) > 0 && east > zonePrefixOf(system) ? 'with' : 'without',
    ...(isUnscaled ? { method: 'shift-only' } : { agreedScale: text(conversion.scale, SCALE_DECIMALS) }),
    rotation: text(0 - conversion.turn, 10),
    offsetX: text(x, 0),
    offsetY: text(y, 0),
    verticalCrs: /^EPSG:\d+$/.test(conversion.verticalSystem) ? conversion.verticalSystem : '',
  };
  return { form, mark: '.', stored: null };
}
