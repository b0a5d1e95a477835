# English. `{name}` is filled in by the program, and text between dollar signs is Typst maths.

# General
report.kind: Geotechnical calculation report
separator: ", "
list: "{first}, {next}"
with: with
hours: h
page: Page
page.of: of
page.short: Page
figure: Figure
scale: "Scale 1 : {n}."
contents: Contents
references: References
ok: OK
not_ok: NOT OK
symbol.fs: FS
factor_of_safety: Factor of safety
pore_pressure: Pore pressure
analysis: Analysis
check: Check
result: Result
required: Required
utilisation: Utilisation
verdict: Verdict
governs: governs
ultimate: Ultimate
allowable: Allowable
combination: Combination
warnings: Warnings
no_result: No result.
nothing_drives: nothing drives
name: Name
kind: Type
file: File
source: Source
description: Description
material: Material
impenetrable: impenetrable
removed: (removed)
more_points: … {count} points in all; the embedded case has every one.
cost: Cost
thousands: thousand
millions: million
billions: billion

# Title block and summary
project.client: Client
project.number: Number
project.location: Location
project.revision: Revision
project.date: Date
project.prepared_by: Prepared
project.checked_by: Checked
project.approved_by: Approved
project.signature: Signature
project.notes: Notes
project.revisions: Revision history
project.by: By
summary: Summary
summary.passed: All {count} checks are met.
summary.passed_one: The check is met.
summary.failed: "Checks not met: {failed} of {count}."
summary.unsolved: An analysis gave no result.
summary.falls_unjudged: A factor of safety is under 1, in an analysis of which no value is required.
summary.see_warnings: Read the warnings below.
summary.points_short: "{short} of {count} points are NOT OK"
summary.nothing_required: No required value is set, so the results carry no verdict.
summary.figure: "{title}."
summary.line: "{file}, line {line}"
summary.confirm: Some required values have not been checked against the standard itself. Confirm those marked in the basis before signing.

# Basis
basis: Basis
standard: Standard
standard.none: None
standard.sni-8460: SNI 8460:2017
standard.fhwa: FHWA, allowable stress design
standard.en1997-da1: EN 1997-1:2004, design approach 1
standard.en1997-da2: EN 1997-1:2004, design approach 2
standard.en1997-da3: EN 1997-1:2004, design approach 3
basis.standard: "The checks follow {standard}. Each required value and its origin:"
basis.required: "The case names no standard. Each required value and its origin:"
basis.no_standard: No standard's factor of safety is applied.
basis.table: Table
basis.status: Status of the figure
basis.slope: Slope stability
basis.slope_seismic: Slope stability, earthquake
basis.seismic: ", earthquake"
basis.anchor.pullout: Anchor pullout
basis.anchor.tendon: Anchor tendon
basis.anchor.grout: Grout to tendon
basis.anchor.test: Test load over design load
basis.anchor.lock_off: Lock-off over design load
basis.confirm: The signing engineer is asked to confirm each figure marked “to be confirmed” against the standard. Any figure can be replaced in the case.
mark.case: Given in the case
mark.confirmed: Checked in a transcription of the source
mark.second_hand: Second-hand; to be confirmed
mark.memory: From memory; to be confirmed
mark.project: The program's own choice
basis.partial_factors: The partial factors are the recommended ones of Tables A.3, A.4, A.13 and A.14, without a national annex, unless the case gives its own. Strengths are divided first; variable loads are multiplied by $gamma_Q slash gamma_G$, and $gamma_G$ is then put on the effect. That way of applying them is the program's own choice.
basis.partial_symbols: $gamma_G$ and $gamma_Q$ act on permanent and variable actions; $gamma_(phi.alt')$, $gamma_(c')$ and $gamma_(c u)$ on strengths; $gamma_(R;h)$, $gamma_(R;v)$ and $gamma_(R;e)$ on the resistance to sliding, in bearing and of a slope.
basis.units: Lengths are in {length}, forces in {force}, stresses in {pressure}, unit weights in {weight} and angles in degrees. Utilisation is what is required over what is provided; above 1 it fails, and tables round it up.
basis.axes: "$x$ runs to the right and $y$ is elevation. The section is plane: forces are per unit length out of it. Compression is positive."
basis.equilibrium: Slopes are solved by limit equilibrium with the Mohr–Coulomb strength. One factor of safety $F$ divides cohesion and friction alike along the whole surface.
basis.only_in: "{block}: only in {titles}."
basis.absent: "Absent from the model: {list}."
basis.absent_from_base: "Absent from the base case: {list}."
absent.water: groundwater (analysed dry)
absent.rain: rain
absent.loads: surface loads
absent.seismic: earthquake
absent.tension_crack: a tension crack
absent.supports: anchors, nails and geosynthetics
basis.not_checked: "Not checked: settlement and other movement, seepage and erosion, liquefaction, rapid drawdown, loss of strength with strain, and three-dimensional effects."
basis.not_checked.wall: Nor are the wall's own strength, its reinforcement or mesh, and its drainage.
basis.not_checked.overall: Nor is overall stability, which needs a slope analysis.
basis.not_checked.anchor: Nor are the anchors' heads, creep, corrosion protection and group effects.
basis.cost_only: This report is a cost estimate. It makes no check of stability.
block.water: Groundwater
block.rain: Rain
block.loads: Loads
block.seismic: Earthquake
block.tension_crack: Tension crack
block.supports: Supports

# Inputs
inputs: Inputs
inputs.source: Source and remarks
inputs.impenetrable: No slip surface enters it.
inputs.gradient: $s_u$ grows by {gradient} below $y$ = {datum}.
inputs.suction: Suction up to {limit} adds strength at $phi.alt^b$ = {angle}.
inputs.wetted: "Wetted: $c'$ = {cohesion}, $phi.alt'$ = {angle}."
inputs.wetted_undrained: "Wetted: $s_u$ = {strength}."
inputs.infiltration: "Infiltration: $k$ = {conductivity}, $psi$ = {head}, $Delta theta$ = {deficit}."
inputs.symbols: $gamma$ is the unit weight above the water table and $gamma_"sat"$ below it.
inputs.symbols.drained: $c'$ and $phi.alt'$ are the effective cohesion and friction angle.
inputs.symbols.undrained: $s_u$ is the undrained strength.
inputs.symbols.ru: $r_u$ is pore pressure over overburden.
inputs.converted: Values converted from other units
inputs.value: Value
inputs.as_typed: As typed
inputs.as_used: As used
inputs.figure: The section.
inputs.figure_detail: The section near its face.
inputs.lines: Lines of the section, as ($x$, $y$) in {unit}
inputs.ground: Ground
inputs.endless: Level in front; rising at {angle} behind.
inputs.endless_level: Level beyond both ends.
inputs.layer: Layer {n}
inputs.down_to: down to
inputs.region: Region {n}
inputs.backfill: Backfill
inputs.backfill.where: behind the wall and above its heel
inputs.piezometric: Pore pressure is $gamma_w$ times the depth below it.
inputs.phreatic: Pore pressure is $gamma_w$ times the depth below it, times cos² of its slope.
inputs.ponding: Above the ground it is free water.
inputs.no_ponding: No water stands on the ground.
inputs.seismic: Pseudo-static, on the total weight, out of the slope.
inputs.rain_depth: "The ground is wetted to {depth}: saturated, with its wetted strength and no suction."
inputs.rain_storm: "{intensity} for {duration} h. The wetted zone is saturated, with its wetted strength and no suction."
inputs.perched: Water seeps parallel to the ground in it.
inputs.crack: "{depth} deep."
inputs.crack_rankine: As deep as Rankine's tension zone in the soil at its top, $2 c slash (gamma sqrt(K_a))$.
inputs.crack_water: Water fills {share} % of it.
condition.drained: drained
condition.undrained: undrained
kv.up: upward
kv.down: downward
kv.both: up and down; the worse governs
load.size: Size
load.position: Position
load.action: Action
load.strip: strip
load.line: line
load.point: point
load.push: "{force} outward"
load.spread: over {length}
load.variable: variable
load.permanent: permanent
support.anchor: Anchor
support.nail: Nail
support.geosynthetic: Geosynthetic
support.heads: Heads
support.inclination: Dip
support.length: Length
support.bond: Bond
support.spacing: Spacing
support.tensile: Tensile
support.pullout: Pullout
support.plate: Plate
support.active: active
support.passive: passive
support.tangent: along the slip surface
support.row: Row
support.from_head: From head
support.note: Capacities are the allowable forces of one element; a dash does not limit. An active force is known, and a passive one is divided by $F$.
rain.green_ampt: Wetted depth in {name}, by Green and Ampt
rain.all_enters: All the rain enters
rain.ponding: At ponding, $t_p$ = {time} h
rain.infiltrated: Infiltrated, by iteration
rain.depth: Wetted depth
rain.symbols: $i$ and $t$ are the rain's intensity and duration, $k$ the conductivity, $psi$ the suction head and $Delta theta$ the moisture deficit.

# Chapters
type.slope: Slope stability
type.slice_table: Table of slices
type.infinite_slope: Infinite slope
type.planar_wedge: Planar wedge
type.stress: Stresses
type.wall: Retaining wall
type.anchor: Ground anchors
type.sweep: Parameter study
type.design: Design value
type.reliability: Reliability
about.slope: Stability of the slope by the method of slices.
about.slice_table: Stability of a surface whose slices are given in the case.
about.infinite_slope: Sliding of a long slope on a plane parallel to its surface.
about.planar_wedge: Sliding of a wedge on a plane through the toe, after Culmann.
about.stress: Stresses from the ground's own weight, and those that the loads add by elastic theory.
about.wall: External stability of the wall as a rigid body.
about.anchor: Capacity and load of grouted ground anchors.
about.sweep: The analysis “{of}”, solved again in full at each value.
about.design: The value at which the analysis “{of}” just meets its target, on the safe side.
about.reliability: The analysis “{of}” with uncertain inputs.
chapter.changes: "It changes these inputs:"
chapter.combinations: Each combination is solved with design values. The rest of this chapter shows {name}, which governs.
check.slope: FS, {method}
check.slope_factored: Over-design factor, {method}
check.no_value: no result
over_design: Over-design factor
check.overturning: Overturning
check.sliding: Sliding
check.eccentricity: Eccentricity, e / B
check.bearing: Bearing
check.joint_overturning: Overturning, joint {joint}
check.joint_sliding: Sliding, joint {joint}
check.anchor_load: Design load
check.anchor_allowable: Allowable load
check.test_load: Test load
check.free_length: Free length
check.design: "{path} for FS {target}"
check.probability: Probability of failure
check.reliability_index: Reliability index
check.any.fs: Factor of safety
check.any.value: Value found
check.any.joint_overturning: Overturning, worst joint
check.any.joint_sliding: Sliding, worst joint

# Slopes
method: Method
method.balances: In balance
method.failed: failed
method.first: checked
balance.moments: moments
balance.forces: forces
balance.both: forces and moments
method.fellenius: Fellenius
method.bishop: Bishop simplified
method.janbu: Janbu simplified
method.janbu_corrected: Janbu corrected
method.corps_1: Corps of Engineers 1
method.corps_2: Corps of Engineers 2
method.lowe_karafiath: Lowe–Karafiath
method.spencer: Spencer
method.morgenstern_price: Morgenstern–Price
method.janbu_generalized: Janbu generalised
method.bishop_rigorous: Bishop rigorous
method.sarma: Sarma
assumes.fellenius: Forces between slices are left out, and moments balance about the centre.
assumes.bishop: There is no shear between slices. Each slice balances vertically, and moments balance about the centre.
assumes.janbu: There is no shear between slices. Each slice balances vertically, and the whole mass horizontally.
assumes.janbu_corrected: Each slice balances vertically without side shear, and the whole mass horizontally. The factor $f_0$ then allows for that shear.
assumes.corps_1: Forces between slices are parallel to the chord from exit to entry. Every slice balances in both directions.
assumes.corps_2: Forces between slices are parallel to the ground above them. Every slice balances in both directions.
assumes.lowe_karafiath: Forces between slices dip at the mean of the ground's and the base's angles. Every slice balances in both directions.
assumes.spencer: Forces between slices are parallel, $X = lambda E$. $F$ and $lambda$ are the pair at which forces and moments both balance.
assumes.morgenstern_price: Between slices $X = lambda f(x) E$, with $f$ a half sine. $F$ and $lambda$ are the pair at which forces and moments both balance.
assumes.morgenstern_price_constant: Between slices $X = lambda f(x) E$, with $f$ = 1. $F$ and $lambda$ are the pair at which forces and moments both balance.
assumes.janbu_generalized: The shear between slices is that which brings the line of thrust nearest to a third of each side's height, with forces and moments in balance.
assumes.bishop_rigorous: Bishop's equation keeps the shear between slices, here a half sine whose size puts forces as well as moments in balance.
assumes.sarma: The shear between slices is a share $lambda$ of their sides' strength. $F$ is the factor at which the acceleration that fails the mass is the case's own.
mode.face: face
mode.toe: toe
mode.base: base
slope.figure_critical: The critical surface and its slices.
slope.figure_given: The given surface and its slices.
slope.figure_thrust: The surface and its line of thrust.
slope.figure_lambda: The factor by forces and by moments.
slope.figure_sides: Forces between slices.
slope.critical: The critical surface
slope.given: The surface
slope.centre: Centre
slope.radius: Radius
slope.entry: Entry
slope.exit: Exit
slope.mode: Failure mode
slope.mass: Sliding mass
slope.mass_size: "{weight}, up to {depth} thick"
slope.crack_water: Push of water in it
slope.type_back: "Typed into the analysis in place of its search, this gives the same factor:"
slope.own_surface: "This method's own critical surface, of {tried} tried:"
slope.load_cases: "The lowest of these load cases governs:"
slope.load_case: "Load case:"
slope.equal_arc: "The surface is cut into {asked} equal lengths, and again at each break of ground, soil, water and load: {count} slices, numbered from the exit."
slope.equal_width: "The mass is cut into {asked} equal widths, and again at each break of ground, soil, water and load: {count} slices, numbered from the exit."
slope.supports: Supports that cross the surface
slope.supports.note: "$T$ is the least allowable force over the spacing: the tensile one, the bond beyond the surface, or the plate with the bond in front. $T_v$ is its downward part and $T_h$ its part in the direction of sliding. Active ones are in their slices' $V$, $H$ and $M$."
search: The search
search.circular: Circles were tried on a grid of exits, entries and depths, tangent to each soil boundary too, and each local minimum was then followed down.
search.composite: Circles were tried on a grid of exits, entries and depths, whole and running along each soil boundary, and each local minimum was then followed down.
search.noncircular: The best circles, and block wedges on each soil boundary, were reshaped corner by corner into surfaces without notches, sharp corners or steep exits.
search.ranges: Exits ranged over $x$ = {exit_from} to {exit_to} {unit} and entries over {entry_from} to {entry_to} {unit}, for masses at least {depth} thick.
search.counts: Of {tried} surfaces tried, {valid} gave a factor.
search.rejected: "Rejected:"
rejected.outside: outside the ground or the limits
rejected.barrier: through impenetrable ground
rejected.shape: unable to slide
rejected.undriven: with nothing driving them
rejected.punching: driven by a support's own force, as bearing under its head
rejected.no_strength: with no strength left
rejected.m_alpha: with $m_alpha$ under 0.2
rejected.no_balance: with no admissible side forces
rejected.no_convergence: that did not converge
search.on_limit: "The minimum lies on a limit:"
search.within: The minimum lies on no limit of the search.
limit.exit: the range of exits
limit.entry: the range of entries
limit.min_depth: the least thickness
limit.bottom: the firm base
search.figure: A selection of the trial surfaces, coloured by factor of safety.
search.lowest: The lowest surfaces that differ visibly
slice.slice: Slice
slice.number: No.
slice.soil: Soil
slice.normal: Normal force
slice.resisting: Resisting
slice.driving: Driving
slice.example: For example, slice {n}
slice.symbols: $b$ is a slice's width and $W$ its weight. Its base has length $l$, angle $alpha$ (positive where the weight drives), strength $c$ and $phi.alt$, and effective normal force $N'$.
slice.symbols.pore: $u$ is the pore pressure on it.
slice.symbols.suction: Above the water table $c$ is $c' + s tan phi.alt^b$, with the suction $s$ equal to $gamma_w$ times the height over the table, up to its limit; a wetted zone has none.
slice.symbols.known: $V$ (down) and $H$ (with the sliding) sum the weight, loads, earthquake, free water and active supports.
slice.symbols.moment: $M$ is their driving moment about the middle of the base.
slice.symbols.lever: $omega$ is the base's lever about the centre over the radius; it is 1 on the arc.
slice.symbols.passive: $P$ is what passive supports resist with, summed as $D$ is, and $P_v$ their downward part.
slice.symbols.sides: $E$ and $X$ are the total normal and shear forces on its upper side, and $Delta X$ is that $X$ less the one before. $R$ and $D$ are horizontal, so side forces cancel from their sums.
slice.uncorrected: Before correction
slice.correction: Sag $d$ = {depth} on chord $L$ = {chord}
slice.iterations: $m_alpha$ depends on the factor, so it is found by trial. Newton's method chooses each next one; the table is for the last.
slice.trial: Trial $F$
slice.gives: Gives $F$
slice.force_residual: The side force left over at the entry is {force} {unit}.
slice.moment_residual: The moment left over is {moment} {unit}.
slice.critical_acceleration: On this surface the critical acceleration, at which $F$ is 1, is $k_c$ = {value}.
infinite.figure: The slope and its slip plane.
infinite.wetted: Rain wets the ground to {depth}, so the plane has the wetted strength.
infinite.overburden: Overburden
infinite.normal: Normal stress
infinite.shear: Shear stress
infinite.symbols: $beta$ is the slope and $z$ the plane's vertical depth.
infinite.symbols.water: $z_s$ is the saturated part of it, and $h_w$ the height of water that seeps over the plane.
infinite.symbols.suction: $c_s$ is the suction times $tan phi.alt^b$.
infinite.critical_depth: The critical depth, at which the factor falls to 1, is {depth}.
infinite.no_critical_depth: "There is no critical depth: the factor stays above 1 however deep the plane."
infinite.every_depth: The factor is under 1 even on the shallowest plane.
infinite.stability_number: The stability number, the cohesion needed for a factor of 1 over $sigma_v$, is {value}.
planar.figure: The wedge.
planar.given: The plane is given, at $theta$ = {angle}.
planar.found: The factor is least on the plane at $theta$ = {angle}.
planar.critical_height: The critical height, at which it falls to 1, is {height}.
planar.no_critical_height: Friction alone holds the wedge, so there is no critical height.
planar.weight: Weight
planar.length: Length of the plane
planar.normal: Normal force
stress.figure: The points.
stress.symbols: $s$ is the distance out of plane. $sigma_v$, $u$ and $sigma'_v$ are the total stress, pore pressure and effective stress from the ground's own weight.
stress.symbols.added: The loads add $Delta sigma$ vertically, along $x$ and along $s$, with Poisson's ratio {poisson}.
stress.symbols.formulas: $Q$ and $q$ are the load, $Q_h$ its push, $z$ the point's depth below it, $d$ its distance along the push, and $R$ its distance from the load. $xi$ is the horizontal distance to a strip's edge over $z$.
stress.effective: Effective stress at P{n}
stress.from_load: At P1, from {name}

# Walls
wall.gravity: Gravity wall
wall.cantilever: Cantilever wall
wall.gabion: Gabion wall
wall.block: Block wall
wall.porosity: "{share} % of it is voids"
wall.courses: Courses, from the bottom
wall.setback: set back {length}
wall.batter: Batter
wall.joints: Joints
wall.outline: Corners from the toe ({unit})
wall.figure: The wall.
wall.figure_pressure: Pressures on the thrust plane.
wall.figure_body: The free body.
wall.figure_wedge: Static thrust against the trial plane's angle.
wall.several: The wall is calculated under each load case. Each check above is its own worst of them.
wall.thrust: Earth and water pressure
wall.forces: Forces and moments
wall.checks: Checks
theory.rankine: Active pressure is Rankine's.
theory.coulomb: Active pressure is Coulomb's.
theory.wedge: The active thrust is the greatest that any trial wedge from the heel needs.
theory.at_rest: The wall does not yield, so the pressure is that at rest.
wall.angles: The thrust plane rises {height} from the heel, at $theta$ = {theta} to the vertical. The ground behind it slopes at $beta$ = {beta}, the friction on it is $delta$ = {delta}, and the thrust dips at $delta + theta$ = {dip}.
wall.design_values: "Strengths are design values: $tan phi.alt$ is divided by {friction} and $c'$ by {cohesion}. Variable loads are multiplied by {loads}. Thrust and water then enter the table of forces times $gamma_G$ = {factor}."
wall.coefficient: Coefficient at the heel
wall.diagram_note: $z$ is the depth below the plane's top, $sigma'_v$ the effective weight of soil above, and $h$ the height over the heel. In all, $P_a$ = {force} acts {height} over the heel.
wall.tension: The top {depth} is in tension and carries none.
wall.wedge: Static wedge, $a$ = {angle}
wall.wedge_shaken: Shaken wedge, $a$ = {angle}
wall.wedge_part: where $phi.alt$ = {angle}
wall.wedge_symbols: $a$ is the plane's angle and $l$ its length. $W$ and $W'$ are the wedge's total and buoyant weight with its loads, summed soil by soil.
wall.wedge_height: From its growth with depth, the thrust acts {height} over the heel.
wall.seismic_note: The earthquake's increment acts at {share} of the plane's height, with
wall.kae: For comparison, Mononobe–Okabe's $K_(a e)$ of the soil at the heel is {value}.
wall.local_loads: "A load at $x$ behind the plane adds {factor} times its elastic horizontal stress: $2 (Q z + Q_h x) x^2 slash (pi R^4)$ for a line, its integral for a strip, and $3 Q x^2 z slash (2 pi R^5)$ for a point, with $R^2 = x^2 + z^2$."
wall.distance: Distance $x$
wall.capped: limited to $K q H$
wall.water_symbols: $h_t$ and $h_h$ are the heights of water over the toe and the heel. Uplift is linear between them.
wall.crack_water: Water stands {depth} deep in the tension crack; the greater pressure counts.
wall.force: Force
force.wall: Weight of the wall
force.soil: Soil between wall and thrust plane
force.displaced: Soil that the wall displaces behind the plane
force.load: Load {name}
force.push: Push of {name}
force.earth: Earth thrust
force.seismic: Earthquake increment
force.local: Thrust from {name}
force.water_behind: Water behind
force.water_front: Water in front
force.water_on_toe: Water over the toe
force.water_in_voids: Water in the voids
force.water_on_top: Water over the top
force.uplift: Uplift
force.anchor: Anchor {name}
wall.force_symbols: $V$ is downward and $H$ outward; a weight's $H$ is its inertia. $x$ and $y$ run from the toe O, into the ground and up. $M_R$ resists overturning about O and $M_D$ drives it. Soil over the toe is not counted.
wall.net: The moment of the thrust's vertical part is taken off $M_D$.
wall.variable: Variable loads, in brackets, would help and are left out of the sums; bearing is tried with them too.
wall.on_base: On the base
wall.normal: Normal to the base
wall.along_base: Along the base
wall.shear: Along the base, $b$ = {angle}
wall.eccentricity: Eccentricity
wall.contact: Length in contact
wall.pressures: Pressure at toe; heel
wall.passive: Passive pressure
wall.passive_share: "Of this ultimate passive force {share} % is counted, for sliding only: $P_p$ = {force}."
wall.base_friction_ratio: "The base friction $delta_b$ is {ratio} of the foundation's $phi.alt$: {angle}."
wall.base_friction_given: The base friction $delta_b$ = {angle} comes from the case.
wall.no_passive: No passive resistance is counted.
wall.check_symbols: $B$ is the base's width, $e$ is positive towards the toe, and $delta_b$ is the friction under the base.
wall.adhesion_symbol: $c_a$ is its adhesion.
wall.joints_note: The courses above each joint, from the lowest, are a wall of their own with weight $W$ and thrust $P$. Overturning is $M_R slash M_D$, and sliding is $(N tan phi.alt_j + c_j B_c) slash T$ with $phi.alt_j$ = {angle} and $c_j$ = {cohesion} on the length in contact $B_c$.
wall.overturning: overturning
wall.sliding: sliding
bearing.vesic: Bearing, after Vesić
bearing.meyerhof: Bearing, after Meyerhof
bearing.hansen: Bearing, after Brinch Hansen
bearing.en1997: Bearing, after EN 1997-1
bearing.allowable: Bearing, against the allowable pressure $q_a$ of the case
bearing.heavier: "It is worse with the variable loads on the wall: $N$ = {normal}, $T$ = {shear} and $e$ = {eccentricity}."
bearing.factored: "It is worse with every weight, variable ones too, times {factor}: $N$ = {normal}, $T$ = {shear} and $e$ = {eccentricity}."
bearing.soil: The base stands on {name}, with $c$ = {cohesion}, $phi.alt$ = {angle} and an effective $gamma$ = {weight}. The effective stress in front at the toe's level is $q'$ = {overburden}.
bearing.fall: The ground falls at $f$ = {angle} in front.
bearing.width: Effective width
bearing.ultimate: Ultimate bearing pressure
bearing.symbols: The $i$ factors allow for the load's inclination. There are no depth or shape factors.
bearing.symbols.tilt: The $t$ factors allow for the base's tilt $b$ and the ground's fall $f$, in radians.

# Anchors
anchor.figure: The anchors in the section.
anchor.capacity: Capacity of one anchor
bond.granular: The bond is in granular soil. The normal stress on the grout is $A$ times the effective vertical stress, averaged along it.
bond.clay: The bond is in clay. Its adhesion is $alpha$ times the undrained strength, averaged along it.
bond.bond_stress: The case gives the ultimate bond stress $tau$ between grout and ground.
bond.transfer: The case gives the ultimate force $t$ that each length of bond transfers.
anchor.weakest: Row A{row} is the weakest.
anchor.shaft: Shaft, ultimate
anchor.end: End, ultimate
anchor.tendon_ultimate: Tendon, ultimate
anchor.grout_ultimate: Grout, ultimate
anchor.symbols: $L$ is the bond's length and $D$ its diameter.
anchor.symbols.end: $d$ is the diameter of the hole before it; the ring between them bears at the bond's near end.
anchor.symbols.nq: $N_q$ is Berezantzev's, divided by $k$; its value at 40° is from memory and is to be confirmed if $phi.alt'$ is above 38°.
anchor.symbols.strand: The tendon has $n$ strands, each of breaking load $T_b$.
anchor.symbols.bar: The tendon has $n$ bars, each of breaking load $T_b$.
anchor.symbols.grout: $d_t$ is the diameter of one, and $tau_g$ the grout's ultimate bond to it.
anchor.symbols.load: $T$ is the design load and $T_a$ the least allowable load.
anchor.symbols.rows: $P$ is the force needed along the anchors per length of slope, and $s$ their spacing.
anchor.count_note: $n_r$ rows are placed. The count needed is exact only on a plane; a design of the number of rows confirms it.
anchor.mode: Way of failing
anchor.factor: Factor
anchor.fs_at_load: FS at the design load
anchor.pullout: Pullout from the ground
anchor.tendon: Breaking of the tendon
anchor.grout: Slip of the tendon in the grout
anchor.load: Load
anchor.found: Without these anchors the analysis “{of}” has a factor of {before}. It was solved afresh at {count} trial loads. With {load} in every anchor it reaches {after}, for a target of {target}.
anchor.not_found: Without these anchors the analysis “{of}” has a factor of {before}. The best of {count} trial loads gives {after}, short of the target of {target}.
anchor.force: Force needed
anchor.rows_needed: Rows needed
anchor.lock_off: Lock-off load
anchor.free_length: The free length must be at least {least}, and in every row must pass the critical surface without anchors by {margin} (FHWA GEC 4, 5.3). That makes {required}.
anchor.schedule: Schedule
anchor.level: Level
anchor.free: Free
anchor.to_surface: To surface
anchor.cover: Cover
anchor.pullout_ultimate: Pullout, ultimate
anchor.design: Design load
anchor.test: Test load
anchor.lock: Lock-off

# Studies, variants and costs
sweep.figure: The result at each value.
sweep.figure_surfaces: Critical surfaces by {paths}.
sweep.governs: Governing check
sweep.cut_short: The first {shown} of {count} points are listed. The CSV file and the embedded results have them all.
design.range: "{path} was solved at {count} values from {low} to {high}."
design.at_least: The least value that meets the target of {target} is {value}, where the factor is {fs}.
design.at_most: The greatest value that meets the target of {target} is {value}, where the factor is {fs}.
design.figure: The factor at each value tried.
reliability.monte_carlo: "{samples} Monte Carlo samples were drawn, with seed {seed}."
reliability.hypercube: "{samples} samples were drawn by Latin hypercube, with seed {seed}."
reliability.searched: Each was searched for its own critical surface.
reliability.fixed: Each was solved on the one surface of the mean values; searching each could only give a higher probability.
reliability.variable: Variable
reliability.distribution: Distribution
reliability.sd: Std. deviation
reliability.bounded: Samples bounded
reliability.correlation: Correlation with FS
reliability.correlated: "{a} and {b} are correlated by {value}."
reliability.matters_most: The input that matters most is {path}.
reliability.figure: The samples' factors of safety, from {least} to {greatest}.
reliability.interval: "95 % interval: {low} to {high} %"
reliability.symbols: $mu_F$ and $sigma_F$ are the samples' mean and standard deviation. Taking the factor as lognormal, the index is {value}.
distribution.normal: normal
distribution.lognormal: lognormal
distribution.uniform: uniform
base_case: Base case
variants.title: Designs side by side
variants.inputs: Inputs that differ
variants.cheapest: The cheapest design that passes is {mark}, {title}, at {cost}.
variants.none_passes: No design meets all of its checks.
variants.least_fs: Least FS
variants.sections: Sections, each with its governing surface.
variants.surfaces: "Each surface, as a case would give it:"
variants.figure: Safety against cost. An open mark fails a check.
costs.title: Costs
costs.about: Each line is rounded to two decimals, and each total is the sum of its lines as printed.
costs.item: Item
costs.resource: Resource
costs.quantity: Quantity
costs.unit: Unit
costs.unit_price: Unit price
costs.amount: Amount
costs.total: Total
costs.build_up: Unit price of {item}
measure.wall_volume: the wall's volume
measure.cut: cut from the base case
measure.fill: fill on the base case
measure.face_area: the face's area
measure.support_length: the supports' length
measure.support_count: the number of supports

# Traceability, and the other documents
trace.title: Traceability
trace.about: Calculated by lereng {version}. This PDF/A-3 file carries the case byte for byte, every file that it read, and the results, as attachments.
trace.case: the case
trace.file: read by the case
trace.results: the results
trace.manifest: the list of attachments
trace.extract: gives those files back.
trace.verify: solves the embedded case again and lists any value that differs.
compare.kind: Comparison of designs
compare.about: Every case was solved by lereng {version} for this comparison. Its own report has the calculations.
register.title: Register of calculations
register.case: Case
register.counts: "Cases: {count}. OK: {passed}; NOT OK: {failed}; no verdict: {plain}; not solved: {errors}."
register.note: Written by lereng {version}. Each verdict is the base case's; a report shows those of its variants. The code after each report is the start of its case's SHA-256.
record.title: Verification record
record.about: On {date}, lereng {version} on {platform} solved the cases below, and each result was held to the value that its case or its report gives.
record.counts: "Cases that hold: {held} of {count}. Expected values checked: {values}."
record.same: "Written by lereng {archived} and solved again by lereng {version}: every value is the same."
record.differs: "Written by lereng {archived} and solved again by lereng {version}: {count} values differ."
record.archived: Archived
record.now: Now
record.expected: Expected
record.difference: Difference

# Figures. These, and all that follow, are plain text without maths.
legend.water_table: Water table
legend.when_wetted: wetted {cohesion}, {angle}
legend.wetted: Wetting front
legend.bottom: Firm base
legend.wall: Wall
legend.free_length: Anchor, free length
legend.bond_length: Bond length
legend.slip_plane: Slip plane
legend.thrust_line: Line of thrust
legend.thrust_plane: Thrust plane
legend.wedge: Critical wedge
legend.by_forces: By forces
legend.by_moments: By moments
legend.side_normal: Normal, E
legend.side_shear: Shear, X
legend.without_anchors: Critical surface without the anchors
legend.with_anchors: With them
legend.earth_pressure: Earth
legend.water_pressure: Water
legend.base_pressure: Base pressure
legend.fails: Fails
legend.stands: Stands
legend.fs_one: FS = 1
legend.mean: Mean
axis.pressure: Pressure
axis.over_heel: Height over the heel
axis.samples: Samples (%)
axis.safety: 1 / greatest utilisation
axis.value_found: Value found

# Warnings about the input. On the terminal, what follows the first sentence is the hint.
input.suspect: "{typed} is read as {value}, outside the usual {low} to {high}. Check its unit; a unit may follow the number, as in 1.8 t/m3 or 0.04 kg/cm2."
input.reading: "{typed} is read as {value}. Its other reading is not physically possible."
input.unused: The material {name} is not used. Check the names in the section, or remove it.
input.saturated_lighter: "{name} is lighter saturated than it is moist. Give the total saturated weight, not the buoyant one."
input.strength_unused: "{name} is impenetrable, so its strength is not used. Remove one or the other."
input.load_outside: The load {name} lies outside the section. Check its position, or extend the ground.
input.support_outside: The support {name} lies outside the section or in the air. Check its head, inclination and length.
input.layer_absent: This layer or region of {name} appears nowhere in the section. Its lines are elevations, not depths, and layers are listed from the top.
input.column: The column {name} is not read. Rename it if it is meant to be.
input.column_by_place: The column {name} is read as {key}, by its place. If that is wrong, or it has a unit, name it as in {key} (m).
input.cut_text: "This text ends after “{text}”, as # starts a comment. Put it in quotes to keep the rest."
input.ignored: "{name} is left out, as is every key that starts with x-. Rename it if it is meant to count."
input.no_undrained: No material has an undrained strength, so drained strengths are used. Give `undrained_strength` to the clays.
input.table_unshaken: A slice table takes no earthquake, so this is a static result, held to the static requirement. Use a slope analysis for the earthquake.
input.radians: Every alpha is under 1.6°. Angles are degrees unless followed by rad.
input.tall: This ground is higher than most slopes. Check that it is not in centimetres or millimetres.
input.depth_for_level: This level lies far under the ground. It is an elevation, not a depth.
input.drawing_unit: The drawing declares a unit of {size}, which makes this line {width} wide. If that is wrong, set the drawing's INSUNITS.
input.legacy_text: The file is not Unicode and is read as Windows-1252. If letters look wrong, save it as UTF-8.
input.missing_characters: No font has {count} of the characters used ({codes}), so each is printed as a box. Pass --font-path with a font that has them.

# Warnings about results
warning.of_method: "{method}: {text}"
warning.failed: no result. {reason}
warning.base_tension: some bases are in tension. Their negative normal force is kept, and takes up to {share} % off the resistance.
warning.m_alpha: m-alpha falls to {value} near the exit. Under 0.2 the normal forces there, and so the factor, are doubtful.
warning.side_tension: there is tension between some slices. A tension crack of enough depth usually removes this.
warning.thrust_outside: the line of thrust leaves the mass over more than a quarter of it.
warning.negative_lambda: the side forces dip against the slope. Compare the factor with another method's.
warning.forces_alone: moments could not be balanced. On a single plane the forces alone fix the factor, and that one is given.
warning.on_range: the critical surface ends on the limit of the search, at x = {x}. A wider range may give a lower factor.
warning.on_ground_end: the critical surface ends where the ground does, at x = {x}. A longer section may give a lower factor.
warning.on_reach: the critical surface is as large as the search allows, ending at x = {x}. Give the section a bottom, or a strength that grows with depth.
warning.on_min_depth: the critical surface is as thin as the search allows, {depth}. Thinner ones may be lower; raise min_depth to see deeper mechanisms.
warning.far_under_circle: the best circle gives {fs}. In a uniform clay the methods of slices undercount the shear inside a bent mass, so the true factor is likely to lie between the two.
warning.unsolved_lower: the method has no solution on some circles for which Bishop's factor is as low as {fs}. The true minimum may be lower than the one given.
warning.no_strength: "{count} trial surfaces have no strength at all, as water or tension cancels it. They are worse than the one shown."
warning.crack_below_table: The water table stands {height} over the foot of the tension crack, higher than the water put in it. Check water_fill.
warning.under_line_load: The critical surface is a small one under the load {name}, which has no width, and it may hide a deeper slide. Give the load as a strip, or raise min_depth.
warning.no_crack: "No tension crack cuts the governing surface: it is shallower than the crack, or the soil at its top has no cohesion."
warning.load_helps: The variable load {name} stands where it helps to hold the mass. Check the slope without it too.
warning.load_over_toe: The load {name} stands over the toe, where the wall's checks count nothing.
warning.point_close: The point load {name} is so near the thrust plane that its elastic stress is far too high. Give it as a strip or a line.
warning.ponded_method: "{method} is unreliable under free water. Prefer Bishop or Spencer here."
warning.sni_surcharge: SNI 8460:2017, 7.5.1 asks for {pressure} on the crest (cited second-hand), and this analysis has no such load.
warning.below_one: "A factor of safety is under 1: this fails, though the case requires no value."
warning.too_few_rows: The checks hold for the {needed} rows that the force needs, but the support has only {placed}. Add rows.
warning.design_fails_other: At the value found, another check of the anchor is not met. See its free length and test load.
warning.no_static_case: Only the earthquake is checked, for which the standard asks less. Add the same analysis without `seismic`.
warning.other_method_short: The governing method meets the requirement, but {method} does not.
warning.not_used: "{block}: given in the case, but not used by this type of analysis."
warning.wetting_front: "A plane at the wetting front, {depth} deep, has a lower factor: {fs}."
warning.not_half_space: The ground is not level, but the added stresses are those of a level half-space.
warning.table_climbs: The water table climbs behind the wall, but is taken as level from the heel. The thrust may be too low.
warning.wall_rain: Rain does not enter the wall's checks. Model its effect with the water table and the soils' values.
warning.wall_suction: Suction does not enter the wall's checks.
warning.wall_friction_unused: "wall_friction is not used: this earth pressure acts parallel to the ground."
warning.passive_dropped: "No passive force is counted: there is an earthquake, or the ground in front falls or does not cover the toe."
warning.resultant_outside: "The resultant lies outside the base, or the wall floats: it cannot stand."
warning.point_on_wall: A point load without a spread stands on the wall. It is shared over a length equal to the base's width.
warning.support_off_wall: The support {name} is not an anchor with its head on the wall, so the wall's checks leave it out.
warning.weaker_below: A weaker soil, {name}, lies {depth} under the base, within its width. Bearing uses only the soil at the base.
warning.cover: The bond has {cover} of cover, less than {least} (FHWA GEC 4, 4.1-4.2).
warning.spacing: Anchors are {spacing} apart, less than {least} (FHWA GEC 4, 5.3), and may act as a group.
warning.bond_length: The bond length is outside the usual {shortest} to {longest} (FHWA GEC 4, 5.3).
warning.usable_force: Slope and wall analyses count on {usable} in each anchor, more than the allowable {allowable}.
warning.anchors_not_needed: The slope meets its target without these anchors.
warning.prove_bond: The bond is an estimate, and its factors presume that load tests on site prove it.
warning.unsolved_points: "Points that could not be solved: {count} of {total}."
warning.not_monotonic: The response is not monotonic in this range, so not every value on the safe side of the one found need pass. See the chart.
warning.met_throughout: The target is met up to the end of the range, so the value given is that end and not a limit.
warning.design_bounded: The next value could not be solved, which is what bounds the result. {reason}
warning.bounded: "{count} samples of {path} fell outside its range and were put on its bound, which changes its distribution."
warning.unsolved_samples: "{count} samples could not be solved. They count as failures, and are left out of the mean."
warning.few_failures: "Samples that failed: {count}. That is too few to fix the probability, so rely on its interval or take more."
warning.factored_samples: These samples include partial or required factors, so this is the probability of missing the requirement, not of collapse.

# Why there is no result
failure.outside: The surfaces leave the ground or the limits of the search.
failure.barrier: The surfaces pass through impenetrable ground.
failure.shape: The surfaces have shapes that cannot slide.
failure.undriven: Nothing drives the mass, or active supports outweigh what does.
failure.punching: A support's own force drives the surfaces.
failure.no_strength: "Water or tension cancels the strength, so no positive factor exists: the mass cannot stand."
failure.m_alpha: "The surface comes out too steeply for this method: m-alpha is too small for a sound normal force."
failure.no_balance: No admissible inclination of the side forces balances both forces and moments. A tension crack often helps.
failure.no_convergence: The iteration did not converge.
failure.none_found: The search found no surface with a factor of safety. {reason}
failure.invalid: "These values make the case invalid: {cause}."
failure.target_not_met: The target is not met anywhere in the range. The best factor is {fs}, at {value}.
failure.no_anchor_load: "No anchor load reaches the target: a surface passes behind or clear of the anchors. Lengthen them, or add rows where it comes out."
failure.no_samples: Fewer than two samples could be solved.

# Why an input is refused. The first sentence is the cause, and the rest the way out.
refusal.misses: "The slip surface misses the ground. It must dip below the ground and come out at both ends: check its coordinates."
refusal.exit: The circle does not meet the ground at its exit. Give the x at which it passes through the ground, such as the toe's.
refusal.past_end: The slip surface is still {depth} underground where the ground ends, at x = {x}. Extend the ground, or end a circle at the toe with `exit`.
refusal.overhang: "The circle overhangs: it turns vertical at x = {x}, {depth} underground. Raise its centre above the entry, or add a tension crack."
refusal.buried_end: The slip surface ends {depth} underground, at x = {x}. Continue it to the ground or above.
refusal.barrier: "The slip surface passes the bottom or enters an impenetrable material. Move it, or add `composite: true` beside a circle to run along them."
refusal.step: The slip surface has a vertical step underground. Only its upper end may be vertical.
refusal.under_load: A point lies exactly under the load {name}, where the elastic stress is infinite. Move it below the surface.
refusal.steep_backfill: "The ground behind the wall slopes at {beta}, steeper than its friction angle of {phi}, so this earth pressure has no solution. Flatten it, or give the bank's real height in `ground` and use `earth_pressure: wedge`."
refusal.broken_ground: "The ground is not straight for {reach} behind the thrust plane, as this earth pressure assumes. Use `earth_pressure: wedge`."
refusal.long_wedge: "The critical wedge is 20 wall heights long: the ground behind the wall slides by itself. Flatten it, or end its slope in `ground`, and check it with a `slope` analysis."
refusal.long_wedge_seismic: "The critical wedge is 20 wall heights long: in this earthquake the ground behind the wall slides by itself. Flatten it, or end its slope in `ground`, and check kh."
refusal.wall_friction: The wall friction of {delta} is more than the soil's own {phi}. Lower `wall_friction`, or give it as a ratio.
refusal.thrust_dip: "Wall friction, the back's lean and the earthquake tilt the thrust by {dip}, and no wedge can balance it. Use `back: vertical`, or lower `wall_friction`."
refusal.plane_cuts_wall: "A vertical plane from the heel cuts through the wall. Use `earth_pressure: coulomb` or `wedge` with `back: chord`."
refusal.ru: "{name} lies beside the wall and has `ru`, which gives no water pressure on a wall. Use `water.table` instead."
refusal.rock_behind: "{name} lies on the thrust plane and is impenetrable, so it has no earth pressure. Give it a strength, or put a region of backfill behind the wall."
refusal.rock_below: "The wall stands on {name}, which is impenetrable and has no strength to calculate with. Give `base_friction` as an angle and `bearing: {allowable: q}`."
refusal.bond_in_air: The bond of row {row} comes out of the ground. Steepen or shorten the anchor.
refusal.bond_not_granular: The bond lies in {name}, which has no friction angle. Use the bond model `clay` or `bond_stress`.
refusal.bond_not_clay: The bond lies in {name}, which has no undrained strength. Use the bond model `granular` or `bond_stress`.
refusal.nq: Berezantzev's Nq is tabulated from 28° to 40°, and the soil at the bond has {phi}. Give `nq`, or leave out `shaft_diameter` to count no end bearing.
refusal.no_bond: The bond can hold nothing, as the soil around it has no stress or no strength. Put it deeper.
refusal.correlations: These correlations contradict each other, so no samples can have them all. Bring the coefficients nearer to 0.
refusal.earthworks: Cut and fill cannot be measured, as this ground and the base case's do not come together on both sides. Give both with `ground`, over the same range of x.
refusal.money: An amount is past the limit of 50 million million. Give prices in thousands.
rain.at_ponding: Infiltrated when water ponds
rain.rates: Rates are in {unit} per hour.
anchor.symbols.test: The test load may be at most 0.8 of the tendon's ultimate.
stress.symbols.loads: $Q$ is a load and $Q_h$ its push. $z$ is the point's depth below it, and $d$ and $s$ its distances across and along the slope. A strip has edges at $d_1$ and $d_2$, and a pressure $q$ over the point that grows by $k$ per length.
wall.pressure_at_heel: Pressure at the heel
wall.pressure_at_toe: Pressure at the toe
wall.passive_counted: Passive force counted
wall.passive_symbol: $eta$ is the share of the passive force that is counted, for sliding only.
wall.tilt_symbol: The base tilts by $b$ = {angle}.
wall.surcharge_symbol: $q$ is the endless surcharge.
wall.wedge_terms: $a$ is the plane's angle and $C$ the cohesion along it. $W$ and $W'$ are the wedge's total and buoyant weight with its loads, summed soil by soil.
wall.crack_push: Water stands {depth} deep in the tension crack, and $P_c$ is what that adds.
wall.weight_symbols: $A$ is an area of the section, and $n$ the share of voids in it.
wall.joints_about: The courses above each joint, from the lowest, are a wall of their own with weight $W$ and thrust $P$. The worst joints are worked under the table.
bearing.factors: Bearing factors
bearing.inclination: Inclination
