<!-- Taryfik: tekst zanonimizowany -->
<Faktura xmlns="http://crd.gov.pl/wzor/2025/06/25/13775/">
<Podmiot1>
<DaneIdentyfikacyjne><NIP>9999999999</NIP><Nazwa>TAURON Sprzedaż sp. z o.o.</Nazwa></DaneIdentyfikacyjne></Podmiot1>
<Podmiot2>
<DaneIdentyfikacyjne><BrakID>1</BrakID><Nazwa>Xxx Xxx</Nazwa></DaneIdentyfikacyjne></Podmiot2>
<Fa>
<KodWaluty>PLN</KodWaluty>
<P_1>2026-06-04</P_1>
<P_2>Xxx/999/99</P_2>
<OkresFa><P_6_Od>2026-05-01</P_6_Od><P_6_Do>2026-05-31</P_6_Do></OkresFa>
<P_13_1>191.50</P_13_1>
<P_14_1>44.05</P_14_1>
<P_15>235.55</P_15>
<RodzajFaktury>VAT</RodzajFaktury>
<DodatkowyOpis><Klucz>Grupa taryfowa</Klucz><Wartosc>G11</Wartosc></DodatkowyOpis>
<FaWiersz><NrWierszaFa>1</NrWierszaFa><P_7>Energia czynna całodobowa</P_7><P_8A>kWh</P_8A><P_8B>200</P_8B><P_9A>0.502</P_9A><P_11>100.40</P_11><P_12>23</P_12></FaWiersz>
<FaWiersz><NrWierszaFa>2</NrWierszaFa><P_7>Opłata sieciowa zmienna całodobowa</P_7><P_8A>kWh</P_8A><P_8B>200</P_8B><P_9A>0.2464</P_9A><P_11>49.28</P_11><P_12>23</P_12></FaWiersz>
<FaWiersz><NrWierszaFa>3</NrWierszaFa><P_7>Opłata jakościowa</P_7><P_8A>kWh</P_8A><P_8B>200</P_8B><P_9A>0.0532</P_9A><P_11>10.64</P_11><P_12>23</P_12></FaWiersz>
<FaWiersz><NrWierszaFa>4</NrWierszaFa><P_7>Opłata OZE</P_7><P_8A>kWh</P_8A><P_8B>200</P_8B><P_9A>0.0073</P_9A><P_11>1.46</P_11><P_12>23</P_12></FaWiersz>
<FaWiersz><NrWierszaFa>5</NrWierszaFa><P_7>Opłata kogeneracyjna</P_7><P_8A>kWh</P_8A><P_8B>200</P_8B><P_9A>0.003</P_9A><P_11>0.60</P_11><P_12>23</P_12></FaWiersz>
<FaWiersz><NrWierszaFa>6</NrWierszaFa><P_7>Opłata sieciowa stała</P_7><P_8A>mc</P_8A><P_8B>1</P_8B><P_9A>7.38</P_9A><P_11>7.38</P_11><P_12>23</P_12></FaWiersz>
<FaWiersz><NrWierszaFa>7</NrWierszaFa><P_7>Opłata abonamentowa</P_7><P_8A>mc</P_8A><P_8B>1</P_8B><P_9A>4.56</P_9A><P_11>4.56</P_11><P_12>23</P_12></FaWiersz>
<FaWiersz><NrWierszaFa>8</NrWierszaFa><P_7>Opłata mocowa</P_7><P_8A>mc</P_8A><P_8B>1</P_8B><P_9A>17.18</P_9A><P_11>17.18</P_11><P_12>23</P_12></FaWiersz></Fa></Faktura>
