#pragma once

#include "core/importing/vocabulary.h"

#include <array>

namespace panelplan {

struct Words {
    Term term;
    QStringView list; ///< Between bars. Case, accents, spaces and punctuation do not count.
};

inline constexpr std::array kWords{
    Words{Term::Block,
          u"block|blocks|panel|panels|job|jobs|section|sections|blöcke|sektion|sektionen|paneel|paneele|bloc|"
          u"blocs|panneau|panneaux|bloque|bloques|bloco|blocos|blocco|blocchi|pannello|blok|blokken|bloki|sectie|"
          u"secties|sekcja|sekcje|blokk|blokker|blokke|seksjon|lohko|lohkot|bloklar|блок|блоки|секция|секции|"
          u"分段|片段|片体|板列|船体分段|平面分段|船段|블록|블럭|패널|ブロック|パネル"},
    Words{Term::Team,
          u"team|teams|crew|crews|gang|gangs|worker|workers|kolonne|kolonnen|mannschaft|gruppe|gruppen|équipe|"
          u"équipes|equipo|equipos|cuadrilla|equipa|equipas|squadra|squadre|ploeg|ploegen|zespół|zespoły|brygada|"
          u"brygady|lag|arbeidslag|arbetslag|hold|tiimi|tiimit|ekip|ekipler|echipa|бригада|бригады|班组|班組|"
          u"团队|團隊|工班|小组|小組|作业组|施工队|队伍|팀|작업팀|작업반|작업조|반|조|チーム|班|作業班"},
    Words{Term::Part,
          u"part|parts|part type|part types|component|components|material|materials|buffer|buffers|teil|teile|"
          u"bauteil|bauteile|teiletyp|pièce|pièces|composant|composants|pieza|piezas|componente|componentes|peça|"
          u"peças|parte|parti|pezzo|pezzi|componenti|onderdeel|onderdelen|część|części|del|deler|delar|dele|osa|"
          u"osat|parça|parçalar|деталь|детали|零件|部件|零部件|构件|構件|物料|配件|零件类型|零件類型|부품|부재|"
          u"자재|부품 종류|부재 종류|部品|部材|部品種別|部材種別"},
    Words{Term::Order,
          u"order|orders|work order|production order|wo|product|products|task|tasks|workpiece|assembly no|"
          u"piece mark|blk|auftrag|fertigungsauftrag|produkt|werkstück|baugruppe|commande|pedido|zadanie|工单|工單|"
          u"订单|訂單|工件|产品|產品|任务|任務|작업지시|오더|주문|제품|작업물|製番|注文|製品|オーダー|ジョブ|ワーク"},
    Words{Term::Hull,
          u"hull|hulls|ship|ships|vessel|yard no|yard number|newbuilding|new build|schiff|schiffs|rumpf|neubau|"
          u"baunummer|bau nr|navire|coque|buque|casco|nave|scafo|schip|bouwnummer|kadłub|skrog|судно|船|船号|船號|"
          u"船名|船舶|船体号|工程号|工程编号|호선|선박|선번|공사번호|船番|番船|工事番号"},
    Words{Term::Code,
          u"id|code|key|kennung|codice|código|kod|код|编号|編號|代号|代號|代码|代碼|编码|号|號|코드|아이디|번호|"
          u"コード|番号"},
    Words{Term::Serial,
          u"no|nr|n°|nº|№|num|number|nummer|numéro|numero|row|item|index|seq|serial|serial no|s/n|pos|lfd nr|lp|"
          u"№ п/п|序号|序號|项次|項次|순번|연번|번호|番号|項番|連番|通番"},
    Words{Term::Name,
          u"name|names|bezeichnung|benennung|nom|nombre|nome|naam|nazwa|navn|namn|nimi|název|naziv|nume|adı|isim|"
          u"название|наименование|имя|名称|名稱|名字|名|이름|명칭|명|名前|品名|품명"},
    Words{Term::MaybeName,
          u"description|title|label|beschreibung|désignation|libellé|descripción|denominación|descrizione|"
          u"descrição|omschrijving|opis|beskrivelse|beskrivning|kuvaus|описание|描述|설명|説明"},
    Words{Term::Release,
          u"release|released|release date|release time|earliest start|earliest|not before|available from|"
          u"arrival|arrival time|ready time|到达时间|도착 시간|到着時刻|"
          u"freigabe|freigabedatum|freigabetermin|frühester start|frühester beginn|frühestens|verfügbar ab|"
          u"début au plus tôt|au plus tôt|date de disponibilité|disponibilité|date de lancement|liberación|"
          u"fecha de liberación|inicio más temprano|disponible desde|rilascio|data di rilascio|liberação|"
          u"data de liberação|vrijgave|vrijgavedatum|vroegste start|najwcześniejszy start|data zwolnienia|"
          u"tidligste start|tidigaste start|aikaisin aloitus|en erken başlangıç|дата запуска|раннее начало|"
          u"最早开始|最早開始|最早开工|最早開工|最早上线|最早投入|最早进线|可开工|可開工|可开始|可上线|释放|釋放|"
          u"投放|下达|下達|投入日|开工日|開工日|开始日|投产日|착수일|착수 가능|착수 가능일|투입일|투입 가능|"
          u"투입 가능일|시작 가능|시작 가능일|시작일|릴리스|최조 착수|着手可能|着手可能日|投入可能|投入可能日|"
          u"開始可能|開始可能日|着手日|開始日|最早着手|リリース"},
    Words{Term::MaybeRelease,
          u"start|begin|ready|available|from|beginn|anfang|début|lancement|disponible|inicio|inizio|początek|"
          u"aloitus|başlangıç|начало|开始|開始|开工|開工|投入|投产|上线|最早|到料|着手|着工|착수|시작|투입"},
    Words{Term::Due,
          u"due|due date|due time|due by|deadline|delivery date|need date|termin|liefertermin|endtermin|fällig|"
          u"fälligkeit|fälligkeitsdatum|fällig am|frist|lieferdatum|échéance|date d'échéance|date limite|"
          u"date de livraison|délai|vencimiento|fecha de entrega|fecha límite|plazo|scadenza|data di consegna|"
          u"prazo|data de entrega|vervaldatum|leverdatum|einddatum|termin realizacji|leveringsdato|leveransdatum|"
          u"forfall|määräaika|eräpäivä|teslim tarihi|termen|срок|срок сдачи|交期|交货期|交貨期|交付期|交货日|"
          u"交貨日|交付日|完工日|完工期限|完成日|截止|截止日|到期|到期日|期限|纳期|需求日|납기|납기일|납기 일자|"
          u"마감|마감일|기한|완료 기한|완료일|納期|納期日|締切|期日|完了日|完了期限"},
    Words{Term::MaybeDue,
          u"finish|end|delivery|deliver|required|target|ende|fertig|lieferung|fin|livraison|entrega|consegna|"
          u"fine|levering|leverans|koniec|teslim|сдача|окончание|完工|完成|结束|結束|交付|交货|交貨|완료|종료|"
          u"인도|完了|終了|納入|出荷"},
    Words{Term::Date,
          u"date|datum|termin|fecha|data|dato|дата|日期|期|日|日時|时刻|時刻|予定日|일|일자|일시|시각|시점|예정일"},
    Words{Term::After,
          u"after|comes after|enters after|predecessor|predecessors|depends on|follows|nach|vorgänger|après|"
          u"prédécesseur|prédécesseurs|antécédents|después|después de|predecesor|predecesores|predecesoras|dopo|"
          u"predecessore|predecessori|após|depois de|predecessores|voorganger|voorgangers|po|poprzednik|"
          u"poprzedniki|etter|efter|jälkeen|edeltäjä|öncül|после|предшественник|предшественники|前置|前序|紧前|"
          u"緊前|前驱|先行|之后|之後|后于|排在其后|前置任务|선행|선행 작업|이후|先行作業"},
    Words{Term::MaybeAfter, u"na|behind|previous|前|后|後|다음|이전"},
    Words{Term::Station,
          u"station|stations|workstation|used at|work centre|work center|process|stage|arbeitsplatz|"
          u"阶段|arbeitsstation|poste|estación|puesto|estação|posto|stazione|postazione|werkplek|stanowisko|stacja|"
          u"stasjon|asema|työpiste|istasyon|станция|позиция|участок|工位|工序|工站|站位|工作站|站点|站別|"
          u"스테이션|공정|작업장|정반|工程|ステーション|ステージ"},
    Words{Term::Rate,
          u"rate|speed|per hour|output|throughput|leistung|pro stunde|takt|durchsatz|fertigungsrate|"
          u"produktionsrate|cadence|débit|taux|par heure|tasa|ritmo|cadencia|velocidad|por hora|taxa|tasso|"
          u"velocità|cadenza|snelheid|tempo|per uur|wydajność|hastighet|nopeus|hız|темп|скорость|"
          u"производительность|速率|速度|产率|產率|生产率|生產率|产能|產能|产量|產量|每小时|每小時|속도|생산율|"
          u"생산률|생산량|시간당|生産率|生産量|レート|毎時"},
    Words{Term::Capacity,
          u"capacity|max|maximum|buffer size|kapazität|puffergröße|capacité|capacidad|capacità|capacidade|"
          u"capaciteit|pojemność|kapasitet|kapacitet|kapasiteetti|kapasite|ёмкость|вместимость|容量|上限|最大|"
          u"용량|최대|한도|수용량|キャパシティ"},
    Words{Term::Stock,
          u"stock|inventory|on hand|initial|bestand|anfangsbestand|lagerbestand|existencias|inventario|scorta|"
          u"scorte|giacenza|estoque|voorraad|zapas|lager|beholdning|varasto|stok|запас|остаток|库存|庫存|存量|"
          u"初始|期初|재고|초기|在庫|初期"},
    Words{Term::Total,
          u"total|totals|sum|subtotal|grand total|overall|average|avg|mean|Σ|∑|summe|gesamt|gesamtsumme|"
          u"zwischensumme|insgesamt|gesamtergebnis|durchschnitt|mittelwert|totaux|somme|sous-total|total général|"
          u"moyenne|totales|suma|promedio|totale|totali|somma|soma|totaal|som|razem|ogółem|łącznie|totalt|summa|"
          u"i alt|yhteensä|celkem|ukupno|toplam|итого|всего|сумма|合计|合計|总计|總計|小计|小計|共计|共計|总和|"
          u"總和|汇总|累计|总|總|総|総計|総合計|计|計|平均|平均值|합계|총계|소계|총합|총합계|누계|총|계|평균"},
    Words{Term::Remark,
          u"remark|remarks|note|notes|comment|comments|status|bemerkung|bemerkungen|anmerkung|anmerkungen|"
          u"kommentar|notiz|notizen|hinweis|remarque|remarques|commentaire|commentaires|observations|"
          u"observaciones|comentario|comentarios|nota|notas|observações|osservazioni|opmerking|opmerkingen|uwagi|"
          u"merknad|merknader|anmärkning|huomautus|notlar|açıklama|примечание|примечания|комментарий|备注|備註|"
          u"備注|说明|說明|状态|狀態|비고|메모|참고|상태|備考|メモ|摘要|コメント|状態"},
    Words{Term::Priority,
          u"priority|prio|priorität|priorité|prioridad|priorità|prioriteit|приоритет|优先级|優先級|优先度|우선순위|"
          u"우선도|優先度|優先順位"},
    Words{Term::Lanes, u"lanes|lane|spur|spuren|bahn|bahnen|通道|线道|레인|レーン"},
    Words{Term::MaybeLanes, u"bay|bays|line|lines|branch|linie|linien|跨|跨间|产线|线别|支线|베이|라인|ライン|ベイ"},
    Words{Term::Attribute, u"attribute|attribut|merkmal|属性|屬性|속성"},
    Words{Term::Hours,
          u"h|hr|hrs|hour|hours|man-hours|work hours|working hours|mh|h:mm|hh:mm|time|duration|std|stunde|"
          u"stunden|zeit|dauer|heure|heures|durée|hora|horas|ore|ora|u|uur|uren|godz|godziny|timer|timmar|tunnit|"
          u"时长|時長|用时|耗时|saat|ч|час|часы|часов|小时|小時|工时|工時|时间|時間|时|時|工数|時數|시간|공수|시수"},
    Words{Term::InMinutes, u"min|mins|minute|minutes|minuten|minutos|minuti|мин|分钟|分鐘|分|分間|분"},
    Words{Term::Time, u"时长|時長|用时|耗时|time|duration|zeit|dauer|durée|工时|工時|时间|工数|時數|공수|시수|時間|"
                      u"시간|u|ore|ora|timer"},
    Words{Term::Seconds,
          u"s|sec|secs|second|seconds|sek|sekunde|sekunden|secondes|segundos|secondi|сек|秒|秒钟|秒鐘|초"},
    Words{Term::Days,
          u"d|day|days|shift|shifts|week|weeks|tag|tage|schicht|woche|j|jour|jours|semaine|día|días|turno|giorno|"
          u"giorni|dag|dagen|dni|день|дни|смена|天|日|班|周|週|일|주"},
    Words{Term::Pieces,
          u"pcs|pc|piece|pieces|pce|pces|ea|qty|quantity|count|units|stk|stck|st|stück|stückzahl|anzahl|menge|"
          u"pièces|qté|quantité|piezas|pzas|pzs|uds|ud|unidades|cantidad|pz|pezzi|quantità|peças|pçs|un|qtd|"
          u"stuks|aantal|szt|sztuk|antall|antal|kpl|ks|kom|buc|adet|шт|件|个|個|根|块|塊|片|支|只|条|本|枚|点|"
          u"数量|數量|件数|件數|个数|個数|個數|本数|枚数|用量|需求量|개|개수|수량|매|본|소요량"},
    Words{Term::Efficiency, u"efficiency|factor|effizienz|faktor|efficacité|rendement|eficiencia|efficienza|eficiência|"
                            u"эффективность|效率|効率|能率|효율|능률"},
    Words{Term::OtherUnit,
          u"t|to|ton|tons|tonne|tonnes|kg|lb|lbs|m|mm|cm|km|ft|inch|meter|meters|metre|metres|m2|m3|sqm|kw|kwh|"
          u"eur|usd|rmb|cny|krw|jpy|т|кг|吨|噸|米|毫米|平方米|元|톤|원|"
          u"トン|円"},
    Words{Term::Unit, u"unit|units|einheit|unité|unidad|unità|eenheid|jednostka|enhet|ед изм|单位|單位|単位|단위"},
    Words{Term::None,
          u"none|n/a|nil|tbd|keine|aucun|aucune|ninguno|nessuno|geen|brak|ingen|нет|无|無|待定|없음|미정|なし|"
          u"未定"},
};

} // namespace panelplan
