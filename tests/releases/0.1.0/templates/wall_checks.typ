<# One load case of a wall: overturning, sliding, eccentricity, bearing and the joints. #>
<% import "macros.typ" as m %>
<% set tilt = s.base_tilt | q("angle") %>
<% set B = s.base_width | f %>
<% set N = s.vertical_load | f(5) %>

== << t("wall.checks") >><< suffix >>
<% if s.base_tilt or s.water.uplift %>
#step([<< t("wall.normal") >>], $N$, $<% if s.base_tilt %>V cos b + H sin b<% else %>V<% endif %><% if s.water.uplift %> - U<% endif %>$,
  $<< s.sum_down | f(5) >><% if s.base_tilt %> cos << tilt >> + << s.sum_out | f(5) >> sin << tilt >><% endif %><% if s.water.uplift %> - << s.water.uplift | f >><% endif %>$, result: [<< s.vertical_load | q("line_force", 5) >>])
<% else %>
#step([<< t("wall.on_base") >>], $N = V = << s.vertical_load | q("line_force", 5) >> quad quad T = H = << s.base_shear | q("line_force", 5) >>$)
<% endif %>
<% if s.base_tilt %>
#step([<< t("wall.shear", angle=tilt) >>], $T$, $H cos b - V sin b$, $<< s.sum_out | f(5) >> cos << tilt >> - << s.sum_down | f(5) >> sin << tilt >>$, result: [<< s.base_shear | q("line_force", 5) >>])
<% elif s.water.uplift %>
#step([<< t("wall.along_base") >>], $T$, $H$, result: [<< s.base_shear | q("line_force", 5) >>])
<% endif %>
<% set o = s.overturning %>
#step([<< t("check.overturning") >>], $F$, $M_R / M_D$, $<< o.resisting | f(5) >> / << o.driving | f(5) >>$, result: [<< o.fs | n(3, o.required) if o.fs is not none else t("nothing_drives") >>], check: << m.against(o.fs, o.required, o.ok) >>)
<% if s.eccentricity is not none %>
<% set limit = (r.checks | selectattr("id", "eq", "eccentricity") | first).required %>
<% set share = s.eccentricity | abs / s.base_width %>
#step([<< t("wall.eccentricity") >>], $e$, $B / 2 - (M_R - M_D) / N$, $<< B >> / 2 - (<< o.resisting | f(5) >> - << o.driving | f(5) >>) / << N >>$, result: [<< s.eccentricity | n(3) >> << unit("length") >>])
#step([], $abs(e) slash B$, result: [<< share | n(3) >>], check: <% if limit is none %>none<% else %>[<< "≤" if share <= limit else ">" >> << limit | g >> #h(2mm) #verdict(<< typst(share <= limit) >>)]<% endif %>)
<% endif %>
<% if s.pressure.toe is none %>
#caution[<< t("warning.resultant_outside") >>]
<% elif s.contact_length < s.base_width %>
#step([<< t("wall.contact") >>], $B_c$, $3 (B slash 2 - abs(e))$, $3 (<< B >> slash 2 - << s.eccentricity | abs | f >>)$, result: [<< s.contact_length | q("length") >>])
#step([<< t("legend.base_pressure") >>], $q_max$, $(2 N) / B_c$, $(2 times << N >>) / << s.contact_length | f >>$, result: [<< [s.pressure.toe, s.pressure.heel] | max | q("pressure") >>])
<% else %>
#step([<< t("wall.pressures") >>], $q$, $N / B (1 plus.minus (6 e) / B)$, $<< N >> / << B >> (1 plus.minus (6 times << s.eccentricity | f >>) / << B >>)$, result: [<< s.pressure.toe | q("pressure") >>; << s.pressure.heel | q("pressure") >>])
<% endif %>
<% set d = s.sliding %>
<% if d.passive_diagram %>
#step([<< t("wall.passive") >>], $p_p$, $K sigma'_v + 2 c sqrt(K) quad << word("with") >> quad K = tan^2 (45° + phi.alt slash 2)$)
<< m.pressures(d.passive_diagram, chapter.model, "p_p", "P") >>
#note[<< t("wall.passive_share", share=(100 * d.passive_share / (factors.bearing if factors else 1)) | g(3), force=d.passive | q("line_force")) >>]
<% endif %>
#block(sticky: true, note[<< t("wall.base_friction_given" if d.friction_ratio is none else "wall.base_friction_ratio", ratio=d.friction_ratio | g(3), angle=d.friction_angle | q("angle")) >><% if not d.passive_diagram %> << t("wall.no_passive") >><% endif %>])
<% set divided = factors and factors.sliding != 1 %>
#step([<< t("check.sliding") >>], $F$, $(<% if divided %>(<% endif %>N tan delta_b<% if d.adhesion %> + c_a B<% if s.contact_length < s.base_width %>_c<% endif %><% endif %><% if divided %>) slash gamma_(R;h)<% endif %><% if d.passive %> + P_p<% endif %>) / T$,
  $(<% if divided %>(<% endif %><< [s.vertical_load, 0] | max | f(5) >> tan << d.friction_angle | q("angle") >><% if d.adhesion %> + << d.adhesion | f >> times << s.contact_length | f >><% endif %><% if divided %>) slash << factors.sliding | f >><% endif %><% if d.passive %> + << d.passive | f >><% endif %>) / << d.driving | f(5) >>$,
  result: [<< d.fs | n(3, d.required) if d.fs is not none else t("nothing_drives") >>], check: << m.against(d.fs, d.required, d.ok) >>)
#note[<< t("wall.check_symbols") >><% if d.adhesion %> << t("wall.adhesion_symbol") >><% endif %>]

<% set b = s.bearing %>
#lead[<< t("bearing." ~ b.method) >>]
<% if b.on_weights is not none %>
#intro[<< t("bearing.heavier" if b.on_weights == 1 else "bearing.factored", factor=b.on_weights | g, normal=b.vertical_load | q("line_force", 5), shear=b.shear | q("line_force", 5), eccentricity=b.eccentricity | q("length")) >>]
<% endif %>
<% if b.terms %>
<% set k = b.terms %>
<% set phi = k.friction_angle | q("angle") %>
<% set tilted = s.base_tilt or k.fall %>
#intro[<< t("bearing.soil", name=chapter.model.materials[k.material].name, cohesion=k.cohesion | q("pressure"), angle=phi, weight=k.unit_weight | q("unit_weight"), overburden=k.overburden | q("pressure")) >><% if k.fall %> << t("bearing.fall", angle=k.fall | q("angle")) >><% endif %>]
#step([<< t("bearing.width") >>], $B'$, $B - 2 abs(e)$, $<< B >> - 2 times << b.eccentricity | abs | f >>$, result: [<< b.width | q("length") >>])
<% set powers = {"hansen": ["(1 - 0.5 m)^5", "(1 - 0.7 m)^5"], "meyerhof": ["(1 - t slash 90°)^2", "(1 - t slash phi.alt)^2"]}[b.method] | default(["(1 - m)^2", "(1 - m)^3"]) %>
<% set n_gamma = {"hansen": "1.5 (N_q - 1) tan phi.alt", "meyerhof": "(N_q - 1) tan(1.4 phi.alt)", "vesic": "2 (N_q + 1) tan phi.alt", "en1997": "2 (N_q - 1) tan phi.alt"}[b.method] %>
<% set i_c = "i_q" if b.method == "meyerhof" else "i_q - (1 - i_q) slash (N_q - 1)" if k.friction_angle else "1 - 2 abs(T) slash (N_c B' c)" if b.method == "vesic" else "(1 + sqrt(1 - abs(T) slash (B' c))) slash 2" %>
<% set terms = [
  ["N_q", "e^(pi tan phi.alt) tan^2 (45° + phi.alt slash 2)", k.nq, true], ["N_c", "(N_q - 1) cot phi.alt" if k.friction_angle else "pi + 2", k.nc, k.cohesion], ["N_gamma", n_gamma, k.ng, k.friction_angle],
  ["t", "arctan(abs(T) slash N)", k.inclination, b.method == "meyerhof"], ["m", "abs(T) slash (N + B' c cot phi.alt)", k.m, b.method != "meyerhof" and k.friction_angle],
  ["i_q", powers[0], k.iq, k.friction_angle or b.method == "meyerhof"], ["i_gamma", powers[1], k.ig, k.friction_angle], ["i_c", i_c, k.ic, k.cohesion],
  ["t_q", "(1 - b tan phi.alt)^2 (1 - tan f)^2", k.tq, tilted], ["t_c", "(1 - 2 b slash (pi + 2)) (1 - 2 f slash (pi + 2))", k.tc, tilted and k.cohesion],
] | selectattr("3") | list %>
#sheet(columns: (1fr, auto, 4mm, 1fr, auto), align: (left, right, left, left, right),
  <% for row in terms | batch(2) %>
  <% for symbol, formula, value, _ in row %>$<< symbol | safe >> = << (formula | replace(".5", '#",5";') | replace(".7", '#",7";') | replace(".4", '#",4";') if language == "id" else formula) | safe >>$, [<< value | g >><< "°" if symbol == "t" else "" >>], <% if loop.first %>[], <% endif %><% endfor %><% if row | length == 1 %>[], [],<% endif %>

  <% endfor %>
)
#step([<< t("bearing.ultimate") >>], $q_u$, $<% if k.cohesion %>c N_c i_c<% if tilted %> t_c<% endif %> + <% endif %><% if tilted %>(<% endif %>q' N_q i_q<% if k.friction_angle %> + 1/2 gamma B' N_gamma i_gamma<% endif %><% if tilted %>) t_q<% endif %>$,
  $<% if k.cohesion %><< k.cohesion | f >> dot << k.nc | f >> dot << k.ic | f(3) >><% if tilted %> dot << k.tc | f(3) >><% endif %> + <% endif %><% if tilted %>(<% endif %><< k.overburden | f >> dot << k.nq | f >> dot << k.iq | f(3) >><% if k.friction_angle %> + 1/2 dot << k.unit_weight | f >> dot << b.width | f >> dot << k.ng | f >> dot << k.ig | f(3) >><% endif %><% if tilted %>) << k.tq | f(3) >><% endif %>$,
  result: [<< b.ultimate | q("pressure") >>])
<% set divided = factors and factors.bearing != 1 %>
#step([<< t("check.bearing") >>], $F$, $(q_u B') / (N<% if divided %> gamma_(R;v)<% endif %>)$, $(<< b.ultimate | f >> times << b.width | f >>) / (<< b.vertical_load | f(5) >><% if divided %> times << factors.bearing | f >><% endif %>)$, result: [<< b.fs | n(3, b.required) >>], check: << m.against(b.fs, b.required, b.ok) >>)
#note[<< t("bearing.symbols") >><% if tilted %> << t("bearing.symbols.tilt") >><% endif %>]
<% elif b.pressure is not none %>
#step([<< t("check.bearing") >>], $F$, $q_a / q_max$, $<< b.allowable | f >> / << b.pressure | f >>$, result: [<< b.fs | n(3, b.required) >>], check: << m.against(b.fs, b.required, b.ok) >>)
<% else %>
#step([<< t("check.bearing") >>], $F$, result: [0], check: << m.against(b.fs, b.required, b.ok) >>)
<% endif %>
<% if s.joints %>
#lead[<< t("wall.joints") >>]
#intro[<< t("wall.joints_note", angle=s.joints[0].sliding.friction_angle | q("angle"), cohesion=s.joints[0].sliding.adhesion | q("pressure")) >>]
#sheet(columns: (auto,) + (1fr,) * 8 + (auto,) * 3, align: right, size: 8.5pt, pad: 3pt,
  header: ([], head($B$)[<< unit("length") >>], head($B_c$)[<< unit("length") >>], head($W$)[<< unit("line_force") >>], head($P$)[<< unit("line_force") >>], head($N$)[<< unit("line_force") >>], head($T$)[<< unit("line_force") >>],
    head($M_R$)[<< unit("moment") >>], head($M_D$)[<< unit("moment") >>], head($F$)[<< t("wall.overturning") >>], head($F$)[<< t("wall.sliding") >>], [<< t("verdict") >>]),
  <% for j in s.joints %>
  [<< loop.index >>], <% for value in [j.width, j.contact_length, j.weight.wall + j.weight.soil, j.thrust.total, j.vertical_load, j.base_shear, j.overturning.resisting, j.overturning.driving] %>[<< value | g >>], <% endfor %>
  [*<< j.overturning.fs | n(3, j.overturning.required) >>*], [*<< j.sliding.fs | n(3, j.sliding.required) >>*],
  verdict(<< typst(none if j.sliding.ok is none and j.overturning.ok is none else j.sliding.ok is not false and j.overturning.ok is not false) >>),
  <% endfor %>
)
<% endif %>
