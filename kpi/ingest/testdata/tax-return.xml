<?xml version="1.0" encoding="UTF-8"?>
<Pisemnost>
  <DPPDP9 verzePis="05.01">
    <VetaD dokument="DP9" k_uladis="DPP" zdobd_od="01.04.2023" zdobd_do="31.03.2024" d_uv="31.3.2024" uv_vyhl="500" uv_rozsah="Z" uz_rad="T" uv_mena="CZK"/>
    <VetaP zkrobchjm="Vzorová dílna s.r.o."/>
    <VetaUA c_radku="1" kc_brutto="1300" kc_korekce="300" kc_netto="1000" kc_netto_min="800"/>
    <VetaUA c_radku="3" kc_brutto="700" kc_korekce="300" kc_netto="400" kc_netto_min="450"/>
    <VetaUA c_radku="14" kc_brutto="700" kc_korekce="300" kc_netto="400" kc_netto_min="450"/>
    <VetaUA c_radku="37" kc_brutto="600" kc_netto="600" kc_netto_min="350"/>
    <VetaUA c_radku="46" kc_brutto="250" kc_netto="250" kc_netto_min="200"/>
    <VetaUA c_radku="57" kc_brutto="250" kc_netto="250" kc_netto_min="200"/>
    <VetaUA c_radku="71" kc_brutto="350" kc_netto="350" kc_netto_min="150"/>
    <VetaUB c_radku="1" kc_sled="2000" kc_min="1500"/>
    <VetaUB c_radku="3" kc_sled="1000" kc_min="800"/>
    <VetaUB c_radku="9" kc_sled="700" kc_min="600"/>
    <VetaUB c_radku="14" kc_sled="50" kc_min="50"/>
    <VetaUB c_radku="15" kc_sled="50" kc_min="50"/>
    <VetaUB c_radku="30" kc_sled="250" kc_min="50"/>
    <VetaUB c_radku="43" kc_sled="10"/>
    <VetaUB c_radku="48" kc_sled="-10"/>
    <VetaUB c_radku="49" kc_sled="240" kc_min="50"/>
    <VetaUB c_radku="50" kc_sled="40" kc_min="10"/>
    <VetaUB c_radku="53" kc_sled="200" kc_min="40"/>
    <VetaUB c_radku="55" kc_sled="200" kc_min="40"/>
    <VetaUB c_radku="56" kc_sled="9999" kc_min="9999"/>
    <VetaUD c_radku="1" kc_sled="1000" kc_min="800"/>
    <VetaUD c_radku="2" kc_sled="600" kc_min="400"/>
    <VetaUD c_radku="24" kc_sled="400" kc_min="400"/>
    <VetaUD c_radku="30" kc_sled="400" kc_min="400"/>
    <VetaUD c_radku="46" kc_sled="400" kc_min="400"/>
  </DPPDP9>
</Pisemnost>
