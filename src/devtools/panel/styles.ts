/** The panel's style sheet. It lives in the shadow root, so neither side's styles reach the other. */
export const STYLES = /* css */ `
:host { all: initial; display: block; height: 100%; direction: ltr; color-scheme: light dark; }
:host([dock]) { position: fixed; z-index: 2147483000; }
:host([dock='bottom']) { inset: auto 0 0; height: min(var(--size, 400px), 85vh); }
@media (max-width: 760px) { :host([dock='bottom']) { height: min(var(--size, 600px), 75vh); } }
:host([dock='right']) { inset: 0 0 0 auto; width: min(var(--size, 480px), 100vw); }
:host([dock][folded]) { inset: auto 12px 12px auto; width: auto; max-width: calc(100% - 24px); height: auto; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }

.panel {
  --surface: light-dark(#fff, #191b22);
  --sunken: light-dark(#f6f6fa, #13141a);
  --line: light-dark(#dcdde6, #333643);
  --stroke: light-dark(#9a9db0, #6c7088);
  --text: light-dark(#1b1c24, #e9eaf0);
  --muted: light-dark(#5d6072, #a0a4b6);
  --accent: light-dark(#4f46d8, #a5a0ff);
  --accent-soft: light-dark(#eeedff, #29274d);
  --good: light-dark(#0f7040, #5fd69a);
  --good-soft: light-dark(#e2f6eb, #143324);
  --warn: light-dark(#9a5200, #f3b35c);
  --bad: light-dark(#bd2438, #ff8b98);
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  position: relative; display: flex; flex-direction: column; height: 100%; min-height: 280px;
  container-type: inline-size; border: 1px solid var(--line); background: var(--surface);
  color: var(--text); font: 12.5px/1.45 Inter, system-ui, sans-serif;
}
:host([dock]) .panel { min-height: 0; box-shadow: 0 0 24px #0002; }
:host([dock='bottom']) .panel { border-width: 1px 0 0; }
:host([folded]) .panel { container-type: normal; min-height: 0; border-width: 1px; border-radius: 10px; }
:host([folded]) header { border: 0; }
.grip { position: absolute; z-index: 2; touch-action: none; }
:host([dock='bottom']) .grip { inset: -4px 0 auto; height: 8px; cursor: ns-resize; }
:host([dock='right']) .grip { inset: 0 auto 0 -4px; width: 8px; cursor: ew-resize; }

h2, h3, p, ol, ul { margin: 0; padding: 0; font: inherit; list-style: none; }
h2, b { font-weight: 600; }
code { color: var(--muted); font: 11px var(--mono); }
button, input, select {
  padding: 3px 9px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--surface); color: inherit; font: inherit;
}
button { cursor: pointer; white-space: nowrap; }
button:hover:enabled { background: var(--sunken); }
button:disabled { opacity: 0.45; cursor: default; }
button[aria-disabled='true'], button[aria-disabled='true']:hover:enabled {
  border-color: color-mix(in srgb, var(--line) 45%, transparent); background: none;
  color: color-mix(in srgb, var(--text) 45%, transparent); cursor: default;
}
button.quiet { border-color: transparent; color: var(--muted); }
button.link { padding: 0; border: 0; background: none; text-align: left; white-space: normal; }
button.link:hover:enabled { background: none; color: var(--accent); text-decoration: underline; }
button[aria-pressed='true'], button[aria-pressed='true']:hover:enabled {
  border-color: transparent; background: var(--accent-soft); color: var(--accent);
}
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
progress { --fill: var(--accent); height: 5px; overflow: hidden; border: 0; border-radius: 3px; background: var(--line); appearance: none; }
progress::-webkit-progress-bar { background: none; }
progress::-webkit-progress-value { background: var(--fill); }
progress::-moz-progress-bar { background: var(--fill); }
kbd {
  min-width: 20px; padding: 0 5px; border: 1px solid var(--line); border-bottom-width: 2px;
  border-radius: 5px; background: var(--surface); color: var(--text); font: 11px/17px var(--mono);
  text-align: center; white-space: nowrap; unicode-bidi: isolate;
}
.caps { display: inline-flex; gap: 2px; }
.tag { padding: 0 6px; border-radius: 9px; background: var(--sunken); box-shadow: 0 0 0 1px var(--line) inset; color: var(--muted); font-size: 11px; white-space: nowrap; }
.tag.good { background: var(--good-soft); box-shadow: none; color: var(--good); }
.muted, .empty { color: var(--muted); }
.empty { padding: 20px 12px; text-align: center; }
.scroll { flex: 1; min-height: 0; overflow: auto; overscroll-behavior: contain; scrollbar-width: thin; }
.bar, header { display: flex; flex: none; align-items: center; gap: 4px; min-height: 34px; padding: 3px 6px 3px 12px; border-bottom: 1px solid var(--line); }
.bar h2 { flex: 1; }

header { gap: 4px 16px; }
header .now { display: flex; flex: 1; flex-wrap: wrap; gap: 2px 16px; min-width: 0; color: var(--muted); }
header .now > span { display: flex; align-items: center; gap: 5px; min-width: 96px; min-height: 20px; }
header .actions { display: flex; }
.body { display: grid; flex: 1; grid-template: minmax(0, 1fr) / clamp(280px, 28%, 440px) minmax(0, 1fr); min-height: 0; }
.body > section, .pane, .table { display: flex; flex-direction: column; min-width: 0; min-height: 0; }
.pane, .table { flex: 1; }
.timeline { border-right: 1px solid var(--line); }
.tabs { gap: 0; padding: 0 6px; }
.tabs button { align-self: stretch; margin-bottom: -1px; border-width: 0 0 2px; border-color: transparent; border-radius: 0; background: none; color: var(--muted); }
.tabs button:hover:enabled { background: none; color: var(--text); }
.tabs button[aria-selected='true'] { border-color: var(--accent); color: var(--text); font-weight: 600; }

.key { border-bottom: 1px solid var(--line); }
.key > button { display: flex; align-items: baseline; gap: 7px; width: 100%; padding: 5px 12px; border: 0; border-radius: 0; text-align: left; white-space: normal; }
.key > button::before { content: ''; flex: none; width: 7px; height: 7px; border-radius: 50%; background: var(--line); }
.key.fired > button::before { background: var(--good); }
.key.waits > button::before { background: var(--accent); }
.key.missed > button::before { background: var(--warn); }
.key.unbound .summary { color: var(--muted); }
.key.secret { padding: 5px 12px; color: var(--muted); font-style: italic; }
.summary { flex: 1; min-width: 0; overflow-wrap: anywhere; }
.details { padding: 5px 12px 7px 26px; background: var(--sunken); overflow-wrap: anywhere; }
.details li { margin-top: 5px; }
.differences li { display: flex; align-items: baseline; gap: 7px; padding: 5px 12px 5px 9px; border-bottom: 1px solid var(--line); border-left: 3px solid var(--bad); }
.differences b { color: var(--bad); }
.readings { display: flex; flex-wrap: wrap; gap: 2px 7px; color: var(--muted); }

.choices { flex-wrap: wrap; border: 0; padding-left: 6px; }
.choices button { max-width: 220px; overflow: hidden; text-overflow: ellipsis; }
.canvas { display: flex; }
.canvas svg { flex: none; margin: auto; font: 10.5px var(--mono); }
.status { flex-wrap: wrap; gap: 0 16px; min-height: 28px; border-width: 1px 0 0; border-top: 1px solid var(--line); color: var(--muted); }
.status b { color: var(--text); }
.timer { display: flex; align-items: center; gap: 6px; color: var(--warn); font-variant-numeric: tabular-nums; }
.timer progress { --fill: var(--warn); width: 64px; }
text { fill: var(--muted); white-space: pre; }
text.name { fill: var(--text); font-size: 12px; font-weight: 700; }
circle { fill: var(--muted); }
.state > rect { fill: var(--sunken); stroke: var(--stroke); }
.state.compound > rect { fill: var(--surface); }
.state.active > rect { stroke: var(--accent); stroke-width: 1.75; }
.state.active.leaf > rect { fill: var(--accent-soft); }
.state.active > .name, .state.active > circle { fill: var(--accent); }
.shaft { fill: none; stroke: var(--stroke); }
.head { fill: var(--stroke); }
.arrow.lit .shaft { stroke: var(--accent); stroke-width: 2; }
.arrow.lit .head { fill: var(--accent); }
.label rect { fill: var(--surface); }
.label text { text-anchor: middle; }
tspan.lit { fill: var(--accent); font-weight: 700; }
tspan.timed { fill: var(--warn); font-weight: 700; }

.pane.bindings { flex-direction: row; }
.layers { flex: 0 0 190px; padding: 8px 12px; border-right: 1px solid var(--line); }
h3, th { color: var(--muted); font-size: 11px; font-weight: 500; }
.layers li { display: grid; margin-top: 6px; padding-left: 8px; border-left: 3px solid var(--line); overflow-wrap: anywhere; }
.layers li.on { border-color: var(--good); }
.layers li.off b, tr.off { color: var(--muted); }
.table input { flex: 1; min-width: 0; margin-right: 8px; }
.table .bar { padding: 3px 12px 3px 8px; }
table { width: 100%; border-collapse: collapse; font: inherit; }
th { position: sticky; top: 0; background: var(--sunken); text-align: left; }
th, td { padding: 4px 12px; border-bottom: 1px solid var(--line); vertical-align: baseline; }
.alternatives { display: flex; flex-wrap: wrap; gap: 2px 10px; max-width: 260px; }
.count { text-align: right; font-variant-numeric: tabular-nums; }
td.run { width: 1%; padding-block: 2px; }
td.run button { padding: 1px 8px; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.conflict { color: var(--warn); font-size: 11.5px; }
.fault + .fault { margin-top: 6px; }
.fault b { color: var(--warn); font-weight: 500; }
.fault .muted { display: grid; grid-template-columns: 60px 1fr; font-size: 11.5px; }
.layouts th { white-space: nowrap; }

.deck { flex-wrap: wrap; padding: 6px 12px; }
.deck .gap { flex: 1; }
.deck progress { flex: 1; min-width: 60px; margin: 0 6px; }
.record::before { content: ''; display: inline-block; width: 8px; height: 8px; margin-right: 6px; border-radius: 50%; background: var(--bad); }
.record.on::before { border-radius: 1px; }
.note { padding: 8px 12px; color: var(--muted); }
.note.error { color: var(--bad); }
pre { margin: 0; padding: 8px 12px; background: var(--sunken); font: 11px/1.5 var(--mono); }

@container (min-width: 1000px) {
  .body > section { position: relative; }
  .choices { position: absolute; inset: 0 0 auto 290px; flex-wrap: nowrap; justify-content: end; }
}
@container (max-width: 760px) {
  .body { grid-template: minmax(0, 1fr) minmax(0, 2fr) / minmax(0, 1fr); }
  .timeline { border-right: 0; border-bottom: 1px solid var(--line); }
  .pane.bindings { flex-direction: column; }
  .layers { flex: none; max-height: 35%; border-right: 0; border-bottom: 1px solid var(--line); }
  .layers ol { display: flex; flex-wrap: wrap; gap: 0 16px; }
  .status { align-content: center; min-height: 44px; }
  th, td { padding-inline: 8px; }
  header { column-gap: 10px; }
  header .actions button { padding-inline: 5px; }
  header .now > span { min-width: 0; }
}
`
