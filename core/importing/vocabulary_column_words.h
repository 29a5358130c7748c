#pragma once

#include "core/importing/vocabulary_words.h"

namespace panelplan {

/// The words that tell a column of hours from other columns of numbers.
inline constexpr std::array kColumnWords{
    Words{Term::Measure,
          u"weight|weights|wt|wgt|mass|tonnage|tons|tonnes|length|len|width|breadth|height|depth|thickness|thk|"
          u"thick|area|volume|size|diameter|radius|span|spacing|pitch|distance|perimeter|dimension|week|wk|cw|month|"
          u"year|quarter|day|cost|costs|price|value|budget|revenue|profit|penalty|wage|amount|rate|speed|ratio|"
          u"factor|coefficient|efficiency|utilization|utilisation|yield|percent|percentage|pct|progress|completion|"
          u"complete|complexity|difficulty|score|rating|temperature|power|energy|current|voltage|capacity|demand|"
          u"stock|importance|urgency|gewicht|masse|länge|breite|höhe|tiefe|dicke|stärke|fläche|volumen|größe|"
          u"durchmesser|abstand|woche|kw|monat|jahr|kosten|preis|wert|faktor|anteil|fortschritt|fertigstellungsgrad|"
          u"geschwindigkeit|poids|longueur|largeur|épaisseur|semaine|coût|peso|longitud|ancho|espesor|semana|coste|"
          u"costo|lunghezza|larghezza|spessore|lengte|breedte|waga|masa|vekt|vikt|paino|ağırlık|вес|масса|длина|"
          u"ширина|толщина|重量|重|质量|吨位|物量|长度|長度|长|長|宽度|寬度|宽|寬|高度|高|深度|厚度|板厚|厚|面积|"
          u"面積|体积|體積|尺寸|直径|间距|周|週|周次|月份|年份|年度|成本|费用|費用|费|費|价格|单价|金额|金額|系数|"
          u"係数|率|进度|進捗|难度|速度|量|중량|무게|물량|톤수|길이|폭|너비|높이|깊이|두께|면적|부피|체적|크기|치수|"
          u"직경|간격|용접장|취부장|절단장|주차|연도|년도|비용|원가|단가|금액|비|계수|율|률|진도|난이도|속도|량|"
          u"重さ|質量|長さ|幅|高さ|深さ|厚さ|厚み|寸法|サイズ|コスト|原価|単価|難易度"},
    Words{Term::Label,
          u"type|types|kind|class|category|group|family|grade|model|series|variant|version|revision|rev|lot|batch|"
          u"zone|level|project|contract|customer|supplier|drawing|dwg|wbs|flag|shift|dock|material|feature|colour|"
          u"color|typ|art|klasse|kategorie|güte|los|charge|projekt|kunde|zeichnung|kostenstelle|schicht|类型|類型|"
          u"类别|類別|种类|種類|型号|等级|等級|材质|材質|批次|版本|区域|项目|項目|客户|图号|타입|유형|종류|구분|"
          u"분류|등급|재질|선종|차수|구역|프로젝트|도크|로트|種別|区分|型式|タイプ|ロット|区画"},
    Words{Term::Sequence,
          u"sequence|seq|order|rank|ranking|position|pos|idx|reihenfolge|folge|rang|顺序|順序|次序|排序|순서|순번|"
          u"순위|順番|順位|順"},
    Words{Term::Count,
          u"count|counts|cnt|qty|quantity|number of|no of|num|nb|pieces|workers|men|people|persons|headcount|"
          u"manpower|manning|operators|welders|fitters|crew|anzahl|anz|zahl|menge|stückzahl|mitarbeiter|personen|"
          u"werker|quantité|cantidad|quantità|aantal|数量|數量|数|數|人员|人員|人力|수량|개수|갯수|매수|수|인원|"
          u"인력"},
    Words{Term::Counted, u"seams|plates|joints|holes|welds|passes|parts|nähte|platten|bleche|teile"},
    Words{Term::MaybeCounted, u"stiffeners|longitudinals|longis|frames|webs|brackets|girders|profiles|steifen|spanten"},
    Words{Term::NotWork,
          u"overtime|created|actual|actuals|act|ist|istzeit|iststunden|remaining|elapsed|lead time|leadtime|flow time|"
          u"throughput time|slack|float|delay|tardiness|lateness|earliness|makespan|variance|deviation|"
          u"durchlaufzeit|abweichung|verzug|实际|實際|实绩|剩余|提前期|拖期|偏差|실적|실제|잔여|리드타임|지연|편차|"
          u"実績|実際|リードタイム|遅れ"},
    Words{Term::Effort,
          u"man-hours|man-hour|man-hrs|mh|mhr|mhrs|labour hours|labor hours|person-hours|effort|mannstunden|"
          u"personenstunden|aufwand|人工时|人时|工数|人工|공수|시수|맨아워"},
    Words{Term::General,
          u"cycle|takt|tact|standard|std|planned|plan|estimated|budget|processing|process|work|working|production|wait|"
          u"waiting|queue|idle|soll|标准|计划|节拍|定额|표준|계획|작업|대기|標準|予定|作業"},
    Words{Term::Start,
          u"start|starts|started|begin|start time|begin time|beginn|anfang|startzeit|开始|開始|开工|开始时间|"
          u"開始時間|開始時刻|着手|시작|착수|시작 시간|시작 시각"},
    Words{Term::End,
          u"end|ends|ended|finish|finished|stop|end time|finish time|completion time|ende|endzeit|结束|結束|完成|"
          u"完工|结束时间|完成时间|完工时间|終了|完了|終了時間|終了時刻|종료|완료|종료 시간|종료 시각|완료 시간"},
    Words{Term::Process,
          u"weld|welding|tack|tacking|fit|fitting|fit-up|seam|seaming|butt|saw|fcaw|stiffen|stiffening|cut|cutting|"
          u"mark|marking|turn|turning|turnover|flip|grind|grinding|blast|blasting|paint|painting|prime|priming|coat|"
          u"coating|dry|drying|cure|curing|assemble|assembly|assy|mount|mounting|attach|install|installation|outfit|"
          u"outfitting|inspect|inspection|check|checking|test|testing|ndt|qc|repair|rework|straighten|straightening|"
          u"fairing|align|alignment|join|joining|layout|laying|loading|unloading|transport|transfer|bend|bending|"
          u"roll|rolling|form|forming|press|pressing|drill|drilling|mill|milling|machining|polish|polishing|clean|"
          u"cleaning|wash|washing|pack|packing|packaging|prep|preparation|finishing|bevel|bevelling|beveling|"
          u"gouging|erection|schweißen|schweissen|schweißung|heften|fügen|richten|schneiden|zuschnitt|brennen|"
          u"markieren|anzeichnen|wenden|schleifen|strahlen|lackieren|beschichten|konservieren|montage|montieren|"
          u"ausrüsten|ausrüstung|prüfen|prüfung|kontrolle|abnahme|nacharbeit|setzen|auflegen|biegen|bohren|fräsen|"
          u"drehen|sägen|焊接|焊|拼板|装配|裝配|组立|組立|组装|組裝|安装|安裝|划线|劃線|画线|切割|下料|翻身|翻板|"
          u"翻转|打磨|矫正|校正|火工|涂装|塗装|塗裝|喷涂|检验|檢驗|检查|检测|测量|验收|修补|舾装|上料|铺板|运出|"
          u"接长|称重|加工|용접|배재|판계|취부|가접|마킹|절단|반전|턴오버|사상|곡직|수정|보수|조립|도장|의장|검사|"
          u"검수|보강|반출|가공|준비|溶接|仮付|仮付け|板継|板継ぎ|配材|取付|取付け|罫書|マーキング|切断|反転|歪取|"
          u"歪取り|仕上|仕上げ|検査|艤装|搬出"},
    Words{Term::Machine,
          u"machine|machines|mach|resource|equipment|workplace|work station|wc|maschine|maschinen|anlage|ressource|"
          u"máquina|maszyna|机器|機器|机台|设备|設備|工作中心|기계|설비|장비|機械|マシン|作業区"},
    Words{Term::Step,
          u"step|operation|operations|op|oper|opr|activity|phase|schritt|vorgang|arbeitsgang|arbeitsschritt|avo|"
          u"工步|步骤|作业|工順|作業|手順|단계|작업|공순"},
    Words{Term::Setup, u"setup|set-up|changeover|rüsten|rüstzeit|准备|準備|换型|段取|段取り|셋업|준비"},
};

} // namespace panelplan
