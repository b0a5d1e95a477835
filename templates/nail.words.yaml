# Soil nail walls.

type.nail:
  en: Soil nail wall
  id: Dinding soil nailing
about.nail:
  en: The bond, bars and facing of soil nails, after FHWA GEC 7.
  id: Lekatan, batang dan penutup muka soil nail, menurut FHWA GEC 7.
check.nail_pullout:
  en: Pullout of a nail
  id: Tercabutnya nail
check.nail_tendon:
  en: Yield of the bar
  id: Lelehnya batang
nail.figure:
  en: The nails, and the plane that their bond must pass.
  id: Nail, dan bidang yang harus dilewati lekatannya.
nail.rows:
  en: Load and bond
  id: Beban dan lekatan
nail.about:
  en: >-
    Each row takes the active pressure at its head, without cohesion or wall friction, on $S_h$ by $S_v$. It holds by
    its length $L_e$ beyond a plane from the toe at {angle}, in a hole $D_b$ with a bond $q_u$. Both rules are
    unconfirmed.
  id: >-
    Setiap baris memikul tekanan aktif pada kepalanya, tanpa kohesi dan gesekan dinding, seluas $S_h$ kali $S_v$.
    Tahanannya berasal dari panjang $L_e$ di belakang bidang dari kaki bersudut {angle}, dalam lubang $D_b$ dengan
    lekatan $q_u$. Kedua aturan ini belum dipastikan.
nail.scaled:
  en: The greatest load is given as {load}, so every row's is times $m$ = {scale}.
  id: Beban terbesar ditetapkan {load}, sehingga beban setiap baris dikalikan $m$ = {scale}.
nail.load:
  en: Load
  id: Beban
nail.bar_and_facing:
  en: Bar and facing
  id: Batang dan penutup muka
nail.head_load:
  en: Load at the head
  id: Beban pada kepala
nail.initial:
  en: Initial facing
  id: Penutup muka awal
nail.final:
  en: Final facing
  id: Penutup muka akhir
nail.mesh:
  en: Mesh
  id: Jaring kawat
nail.head_steel:
  en: Steel at a head
  id: Tulangan pada kepala
nail.head_moment:
  en: Moment at a head
  id: Momen pada kepala
nail.span_moment:
  en: Moment in the span
  id: Momen lapangan
nail.flexure:
  en: Flexure
  id: Lentur
nail.cone_depth:
  en: Depth of the cone
  id: Tinggi kerucut
nail.cone:
  en: Diameter of the cone
  id: Diameter kerucut
nail.punching:
  en: Punching
  id: Geser pons
nail.studs:
  en: Studs
  id: Stud
nail.symbols:
  en: >-
    $S_1$ and $S_2$ are the lesser and the greater spacing, $A_h$ the head bars each way, and $C_F$ allows for pressure
    that gathers at the heads. $L_p$ and $t_p$ are the plate's side and thickness; $L_s$, $t_h$ and $s_s$ a stud's
    length, head and spacing. MPa and m stand for those units. The facing's formulas are second-hand.
  id: >-
    $S_1$ dan $S_2$ adalah jarak terkecil dan terbesar, $A_h$ tulangan kepala per arah, dan $C_F$ memperhitungkan
    tekanan yang memusat pada kepala. $L_p$ dan $t_p$ adalah sisi dan tebal pelat; $L_s$, $t_h$ dan $s_s$ panjang,
    kepala dan jarak stud. MPa dan m mewakili satuan itu. Rumus penutup muka berasal dari sumber sekunder.
legend.nail_plane:
  en: Plane from the toe
  id: Bidang dari kaki
inputs.nail_bond:
  en: Hole {hole}, with an ultimate bond of {stress}.
  id: Lubang {hole}, dengan lekatan ultimit {stress}.
basis.not_checked.nail:
  en: Nor are the nails' corrosion and the face's drainage.
  id: Begitu pula korosi nail dan drainase muka.
warning.nail_stages:
  en: Only the finished wall is checked, and no stage of its excavation.
  id: Hanya dinding yang sudah jadi yang diperiksa, bukan tahapan galiannya.
warning.no_facing:
  en: No facing is described, so none is checked.
  id: Penutup muka tidak diuraikan, sehingga tidak diperiksa.
refusal.nails_off_face:
  en: These nails do not start on the section's main face. Give their `head` by its elevation.
  id: Nail ini tidak berawal pada muka utama penampang. Berikan `head` menurut elevasinya.
refusal.benched_face:
  en: >-
    The face is benched or broken, but the nails' loads are for a straight one. Check each part as a section of its own,
    and the whole as a `slope`.
  id: >-
    Muka lereng berberm atau patah, padahal beban nail berlaku untuk muka yang lurus. Periksa setiap bagian sebagai
    penampang tersendiri, dan keseluruhannya sebagai `slope`.
refusal.nails_in_clay:
  en: "{name} has only an undrained strength, which gives a nail no load. Give its effective strength."
  id: >-
    {name} hanya memiliki kuat geser tak terdrainase, yang tidak memberikan beban nail. Berikan kuat geser efektifnya.
refusal.nails_in_water:
  en: >-
    There is pore pressure above the toe, which the nails' loads leave out. Drain the face and draw the table under the
    toe, or check it as a `slope`.
  id: >-
    Ada tekanan air pori di atas kaki, yang tidak diperhitungkan pada beban nail. Beri drainase dan gambarkan muka air
    di bawah kaki, atau periksa sebagai `slope`.
refusal.load_on_nails:
  en: The load {name} stands near the crest and has no width. Give it as a strip.
  id: Beban {name} berada dekat puncak dan tidak memiliki lebar. Berikan sebagai beban terbagi rata.
refusal.flat_face:
  en: >-
    The face is flatter than the soil's friction angle, so earth pressure puts no load on the nails. Check it as a
    `slope`.
  id: >-
    Muka lereng lebih landai daripada sudut geser tanah, sehingga tekanan tanah tidak membebani nail. Periksa sebagai
    `slope`.
review.nails:
  en: The nails themselves
  id: Nail itu sendiri
review.nails.why:
  en: The slope counts on {name}, so their bond, bars and facing were checked.
  id: Lereng mengandalkan {name}, sehingga lekatan, batang dan penutup mukanya diperiksa.
review.nailed_slope:
  en: Overall stability
  id: Stabilitas global
review.nailed_slope.why:
  en: Only the nails were checked in this load case, so the ground was searched for a slide through or behind them.
  id: Hanya nail yang diperiksa pada kondisi pembebanan ini, sehingga dicari longsoran yang memotong atau melewatinya.
inputs.ultimate:
  en: A slope takes these nails' ultimate forces, and divides them by its factor.
  id: Lereng memakai gaya ultimit nail ini, dan membaginya dengan faktor keamanannya.
