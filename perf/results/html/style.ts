import { Markup } from './markup.js'

export const PLOT_STYLE = new Markup(`
:root{color-scheme:light dark;--paper:#fff;--ink:#1b1f24;--soft:#59636e;--rule:#dde1e6;--bad:#b42318;
--s0:#0b62b8;--s1:#c2500a;--s2:#0a7d5a;--s3:#8a3fb0;--s4:#7a6400;--s5:#4b5563}
@media screen and (prefers-color-scheme:dark){:root{--paper:#11151a;--ink:#e6e9ed;--soft:#a0aab5;--rule:#303842;--bad:#ff8f85;
--s0:#66b2ff;--s1:#ffa15c;--s2:#4fd1a5;--s3:#d3a0f0;--s4:#e3cf5a;--s5:#b8c0cc}}
svg text{font:12px system-ui,sans-serif;fill:var(--soft)}
svg .title{font-size:14px;font-weight:600;fill:var(--ink)}
svg .name{fill:var(--ink)}
.paper{fill:var(--paper)}
.grid{stroke:var(--rule)}
.curve{fill:none;stroke:currentColor;stroke-width:1.8;stroke-linejoin:round}
.mark{fill:currentColor}
.s0{color:var(--s0)}.s1{color:var(--s1)}.s2{color:var(--s2)}
.s3{color:var(--s3)}.s4{color:var(--s4)}.s5{color:var(--s5)}
`)

export const PAGE_STYLE = new Markup(`
body{font:15px/1.5 system-ui,sans-serif;background:var(--paper);color:var(--ink);max-width:1160px;margin:0 auto;padding:24px 20px 64px}
h1{font-size:28px;margin:0}
h2{font-size:20px;margin:40px 0 4px;padding-top:16px;border-top:2px solid var(--ink)}
h3{font-size:16px;margin:24px 0 4px}
h1,h2,h3,p,dd{overflow-wrap:anywhere}
p{margin:4px 0 12px}
a{color:inherit}
.soft,dt{color:var(--soft)}
.missed{color:var(--bad)}
.verdict{white-space:nowrap}
.table{overflow-x:auto;margin:12px 0}
table{border-collapse:collapse;width:100%;font-size:14px}
th,td{padding:5px 10px;border-bottom:1px solid var(--rule);text-align:left;vertical-align:top}
th{color:var(--soft);font-weight:600}
.number{text-align:right;white-space:nowrap;font-variant-numeric:tabular-nums}
.plots{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(460px,100%),1fr));gap:20px 32px;margin:20px 0;align-items:start}
.plots svg{width:100%;height:auto;break-inside:avoid}
dl{display:grid;grid-template-columns:max-content 1fr;gap:6px 20px}
dd{margin:0}
`)
