import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { FamilyTrack, Real } from "#types";
import { Chart } from "../../chart/Chart.js";
import { zoomedAbout } from "../../chart/gestures.js";
import { holds, type Point, type Scene, type Size, type Window } from "../../chart/scene.js";
import { grouped, shown } from "../../components/digits.js";
import { downloadCsv, ExportButton } from "../../components/Exports.js";
import { Digits, shortened } from "../../components/Numbers.js";
import { Awaiting, Working } from "../../components/Outcome.js";
import { Tex } from "../../components/Tex.js";
import { run } from "../../engine/pool.js";
import type { Refusal } from "../../engine/protocol.js";
import { settled, useCall } from "../../engine/useCall.js";
import { update } from "../../link/history.js";
import { presentOrigin } from "../../link/provenance.js";
import { GapCaption, LinesCaption, limitsOf, Tally } from "./Caption.js";
import { ChartOptions } from "./ChartOptions.js";
import { gapPoint, gapScene, holding, plainRange } from "./gapScale.js";
import { landmarks } from "./landmarks.js";
import { BAND_NAMES, familyLayers, type Pick } from "./layers.js";
import { constantsOf, type Settings, showsGap, windowParams } from "./settings.js";
import { useClouds } from "./useClouds.js";

/** The proved values for the point under the pointer. */
function Reading({ pick, track }: { pick: Pick; track?: FamilyTrack }) {
  const member = settled(
    useCall("b" in pick ? "familyMember" : "convergent", {
      ...pick,
      constants: track && constantsOf(track),
    }),
  );
  return (
    <>
      <strong>
        n = {pick.n}, k = {pick.k}
        {"index" in pick && `, convergent ${pick.index}`}
      </strong>
      <span>b = {member ? shortened(member.b, 18) : "b" in pick ? pick.b : "…"}</span>
      {member?.measure && (
        <span>
          α = <Tex>{member.measure.statement.symbol}</Tex>
        </span>
      )}
      <span>κ = {member ? <Digits value={member.measure?.kappa} digits={7} /> : "…"}</span>
      {member?.measure?.kappa && <span>exponent {member.measure.statement.exponent}</span>}
      {member?.closedForm && (
        <span>
          closed form <Digits value={member.closedForm.kappa} digits={7} />
        </span>
      )}
      {typeof member?.band === "number" && <small>{BAND_NAMES[member.band]}</small>}
    </>
  );
}

/** One row for each point that is drawn. */
async function windowCsv(
  scene: Scene<Pick>,
  tracks: FamilyTrack[],
  signal: AbortSignal,
): Promise<string> {
  const picks = scene.layers.flatMap(({ points, tag }) =>
    points.flatMap((across, index) => {
      const inside = index % 2 === 0 && holds(scene.window, [across, points[index + 1]]);
      return inside && tag ? [tag(index / 2)] : [];
    }),
  );
  const tables = tracks.map((track) => {
    const { n, k } = track;
    const own = picks.filter((pick) => pick.n === n && pick.k === k);
    const sorted = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);
    const [indices, b] = [
      own.flatMap((pick) => ("index" in pick ? pick.index : [])),
      own.flatMap((pick) => ("b" in pick ? pick.b : [])),
    ];
    return run(
      "familyCsv",
      { n, k, indices: sorted(indices), b: sorted(b), constants: constantsOf(track) },
      { signal },
    );
  });
  return (await Promise.all(tables))
    .map((table, order) => (order ? table.slice(table.indexOf("\n") + 1) : table))
    .join("");
}

interface Selected {
  b: string;
  kappa?: Real;
  /** Such as ", by the closed form", where the chart has more than Theorem 1's values. */
  source: string;
}

/** The words for the ring. */
function named(selected?: Selected) {
  if (!selected?.kappa) return { short: selected && "Not plotted", full: "" };
  const { b, kappa, source } = selected;
  const { text, power } = shown(kappa, 7);
  return {
    short: (
      <>
        <span class="ring" role="img" aria-label="Selected:" /> κ ={" "}
        <Digits value={kappa} digits={5} />
      </>
    ),
    full: `The ring is at b = ${shortened(b, 24)}, where κ = ${text}${power === undefined ? "" : ` × 10^${power}`}${source}`,
  };
}

interface FamilyChartProps {
  tracks: FamilyTrack[];
  /** The selected family's. */
  own?: FamilyTrack;
  settings: Settings;
  window: Window;
  rings: Point[];
  /** The selected member, with the κ of its first ring. */
  selected?: Selected;
  onPick: (pick: Pick) => void;
  /** What stands above the chart. */
  children: ComponentChildren;
}

export function FamilyChart({
  tracks,
  own,
  settings,
  window,
  rings,
  selected,
  onPick,
  children,
}: FamilyChartProps) {
  const [size, setSize] = useState<Size>();
  const [saving, setSaving] = useState<AbortController>();
  const [unsaved, setUnsaved] = useState<Refusal>();
  const isGap = showsGap(settings, tracks, window);
  const { clouds, stop, restart } = useClouds(
    isGap ? [] : tracks,
    window,
    size,
    Number(settings.depth),
    settings.formula !== "theorem",
  );
  const look = `${isGap} ${window.x} ${window.y} ${settings.formula} ${settings.hiddenBands} ${settings.depth} ${size?.width} ${size?.height} ${tracks.map(({ n, k, log10B, constants }) => [n, k, log10B.length, constants.logD])}`;
  const layers = useMemo(
    () => (size ? familyLayers(tracks, clouds, settings, window, size) : []),
    [clouds.families, look],
  );
  const scannedTo = clouds.state === "stopped" ? clouds.reached : clouds.to;
  const { unscanned } = clouds;
  const drawn = useMemo<Scene<Pick>>(() => {
    if (isGap) return gapScene(tracks, settings, window.x);
    const label = scannedTo ? "shaded: convergents only" : "convergents only";
    const shade = { from: scannedTo ? Math.log10(scannedTo + 1) : window.x[0], label };
    return {
      window,
      x: { label: "b, which picks the number α", scale: "log" },
      y: { label: "κ (lower is better)", scale: "linear" },
      layers,
      shade: unscanned === "empty" ? undefined : shade,
    };
  }, [layers, scannedTo, unscanned]);
  const shownRings = isGap && own ? rings.map((ring) => gapPoint(own, ring)) : rings;
  const frame = isGap ? holding(drawn.window, window.x, shownRings) : drawn.window;
  const scene = useMemo(() => ({ ...drawn, window: frame }), [drawn, `${frame.x} ${frame.y}`]);

  const onWindow = (wanted: Window | undefined) => {
    const keys = wanted && windowParams(isGap ? { ...window, x: plainRange(wanted.x) } : wanted);
    // On the gap scale the height always fits the points.
    const moved = isGap ? keys && { x: keys.x, scale: "gap" } : keys;
    const patch = wanted ? moved : { x: undefined, y: undefined, scale: undefined };
    if (patch) update(patch, "window");
  };
  const { subject } = presentOrigin();
  const origin = {
    subject:
      clouds.state === "stopped"
        ? `${subject}, scan stopped early at b = ${grouped(clouds.reached)}`
        : subject,
  };
  const saveCsv = () => {
    const control = new AbortController();
    setSaving(control);
    setUnsaved(undefined);
    windowCsv(scene, tracks, control.signal)
      .then(
        (csv) => control.signal.aborted || downloadCsv("kappa", csv, origin),
        (refusal: Refusal) => control.signal.aborted || setUnsaved(refusal),
      )
      .finally(() => setSaving(undefined));
  };
  const names = tracks
    .map(({ n, k, constants }) => `n = ${n}, k = ${k}, log D = ${constants.logD}`)
    .join("; ");
  const isMoved = Boolean(settings.x ?? settings.y ?? settings.scale);
  const zoom = (factor: number) => {
    const about = shownRings.find((ring) => holds(scene.window, ring));
    onWindow(zoomedAbout(scene.window, "x", factor, about));
  };
  return (
    <>
      <div class="picture">
        {children}
        <Awaiting when={clouds.state === "running" || clouds.state === "slow"}>
          <Chart
            scene={scene}
            rings={shownRings}
            selected={named(selected)}
            caption={[
              `${isGap ? "|κ − limit|" : "κ"} against b for ${names}.`,
              isGap ? `Here the limit is ${limitsOf(tracks)}.` : "The exponent is κ + 1.",
              "After P. M. Voutier, Thue's Fundamentaltheorem, II.",
            ]}
            fileName="kappa"
            origin={origin}
            onWindow={onWindow}
            onPick={onPick}
            onSize={setSize}
            tooltip={(pick) => <Reading pick={pick} track={tracks.find(({ n }) => n === pick.n)} />}
            tools={
              <>
                <button
                  type="button"
                  title="Reset the window (0)"
                  aria-disabled={!isMoved}
                  onClick={() => onWindow(undefined)}
                >
                  Reset
                </button>
                <button
                  type="button"
                  aria-label="Zoom in"
                  title="Zoom in (+)"
                  onClick={() => zoom(1 / 2)}
                >
                  +
                </button>
                <button
                  type="button"
                  aria-label="Zoom out"
                  title="Zoom out (−)"
                  onClick={() => zoom(2)}
                >
                  −
                </button>
                <ExportButton title="The points in the window" onPress={saveCsv}>
                  CSV
                </ExportButton>
              </>
            }
          />
        </Awaiting>
        <ChartOptions settings={settings} tracks={tracks} own={own} window={window} isGap={isGap} />
      </div>
      <div class="notes">
        <p class="caption">
          {isGap ? (
            <GapCaption tracks={tracks} />
          ) : (
            <LinesCaption marks={landmarks(tracks, window)} />
          )}
        </p>
        <div class="tally" data-scan={clouds.state} hidden={isGap && !saving}>
          {saving ? (
            <Working
              progress={{ stage: "Writing the CSV", done: 0 }}
              onCancel={() => saving.abort()}
            />
          ) : clouds.state === "slow" ? (
            <Working
              progress={{
                stage: `Scanning, at b = ${grouped(clouds.reached)}`,
                done: (clouds.reached - clouds.from) / (clouds.to - clouds.from),
              }}
              onCancel={stop}
            />
          ) : (
            <p>
              {clouds.families.length > 0 && <Tally clouds={clouds} settings={settings} />}{" "}
              {clouds.state === "stopped" && (
                <button type="button" onClick={restart}>
                  Scan again
                </button>
              )}
            </p>
          )}
        </div>
        {clouds.failure && (
          <p class="notice" role="alert">
            The scan did not finish. {clouds.failure.message}
          </p>
        )}
        {unsaved && (
          <p class="notice" role="alert">
            The CSV was not written. {unsaved.message}
          </p>
        )}
      </div>
    </>
  );
}
