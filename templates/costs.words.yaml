# Costs.

costs.title:
  en: Costs
  id: Biaya
costs.about:
  en: Each line is rounded to two decimals, and each total is the sum of its lines as printed.
  id: Setiap baris dibulatkan dua desimal, dan setiap jumlah adalah penjumlahan baris seperti tercetak.
costs.item:
  en: Item
  id: Pekerjaan
costs.resource:
  en: Resource
  id: Bahan dan upah
costs.quantity:
  en: Quantity
  id: Volume
costs.unit:
  en: Unit
  id: Satuan
costs.unit_price:
  en: Unit price
  id: Harga satuan
costs.amount:
  en: Amount
  id: Jumlah harga
costs.total:
  en: Total
  id: Jumlah
costs.build_up:
  en: Unit price of {item}
  id: Analisis harga satuan {item}
measure.wall_volume:
  en: the wall's volume
  id: volume dinding
measure.cut:
  en: cut from the base case
  id: galian dari kasus dasar
measure.fill:
  en: fill on the base case
  id: timbunan di atas kasus dasar
measure.face_area:
  en: the face's area
  id: luas muka lereng
measure.support_length:
  en: the supports' length
  id: panjang perkuatan
measure.support_count:
  en: the number of supports
  id: jumlah perkuatan
refusal.earthworks:
  en: Cut and fill cannot be measured, as this ground and the base case's do not come together on both sides. Give both
    with `ground`, over the same range of x.
  id: Galian dan timbunan tidak dapat diukur, karena muka tanah ini dan kasus dasar tidak bertemu di kedua sisi. Berikan
    keduanya dengan `ground`, pada rentang x yang sama.
refusal.money:
  en: An amount is past the limit of 50 million million. Give prices in thousands.
  id: Ada jumlah yang melebihi batas 50 triliun. Berikan harga dalam ribuan.
