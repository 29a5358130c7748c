<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>ActualsReader</name>
    <message>
        <source>%1 has no table of actuals. It needs the columns &quot;block&quot; and &quot;station&quot; with &quot;start&quot;, &quot;end&quot;, &quot;team&quot; or &quot;hours to go&quot;, or the columns &quot;part&quot; and &quot;counted&quot;.</source>
        <translation>%1 に実績の表がありません。「block」「station」の列と「start」「end」「team」「hours to go」のいずれかの列、または「part」「counted」の列が必要です。</translation>
    </message>
    <message>
        <source>The text was read as %1.</source>
        <translation>テキストを %1 として読み込みました。</translation>
    </message>
    <message>
        <source>%1 is too large to read.</source>
        <translation>%1 は大きすぎて読み込めません。</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>次の列は使用されません：%1。</translation>
    </message>
    <message>
        <source>%1 was skipped as a remark or a total.</source>
        <translation>%1 は備考または合計とみなしてスキップしました。</translation>
    </message>
    <message>
        <source>The project has no such block.</source>
        <translation>プロジェクトにこのブロックはありません。</translation>
    </message>
    <message>
        <source>The line has no such station.</source>
        <translation>ラインにこの工程はありません。</translation>
    </message>
    <message>
        <source>%1 and row %2 say different things of %3 at %4.</source>
        <translation>%1 と %2 行目で、%3（%4）の内容が食い違っています。</translation>
    </message>
    <message>
        <source>The project has no such part type.</source>
        <translation>プロジェクトにこの部材種別はありません。</translation>
    </message>
    <message>
        <source>An earlier row has another count of this part type.</source>
        <translation>前の行に、この部材の別の棚卸数があります。</translation>
    </message>
    <message>
        <source>That time has already come.</source>
        <translation>その時刻はすでに過ぎています。</translation>
    </message>
    <message>
        <source>%1: the columns &quot;%2&quot; and &quot;%3&quot; mean the same. Keep one of them.</source>
        <translation>%1：列「%2」と「%3」は同じ意味です。どちらか一方だけを残してください。</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1、%2 行目</translation>
    </message>
    <message>
        <source>%1, sheet %2, row %3</source>
        <translation>%1、シート %2、%3 行目</translation>
    </message>
    <message>
        <source>%1, column &quot;%2&quot;, &quot;%3&quot;: %4</source>
        <translation>%1、列「%2」、「%3」：%4</translation>
    </message>
    <message>
        <source>This cell must be filled.</source>
        <translation>このセルは入力が必要です。</translation>
    </message>
    <message>
        <source>The project has no such team.</source>
        <translation>プロジェクトにこの作業班はありません。</translation>
    </message>
    <message>
        <source>Write yes, or leave the cell empty.</source>
        <translation>yes と入力するか、セルを空欄にしてください。</translation>
    </message>
    <message>
        <source>The mark could be for decimals or for thousands. Write 1234, or 1.2340.</source>
        <translation>この記号は小数点とも桁区切りとも読めます。1234 または 1.2340 のように入力してください。</translation>
    </message>
    <message>
        <source>This is not a usable number from 0 up.</source>
        <translation>0 以上の有効な数値ではありません。</translation>
    </message>
    <message>
        <source>Give a date and time such as 2027-03-22 07:30, or working hours.</source>
        <translation>2027-03-22 07:30 のような日時か、稼働時間を入力してください。</translation>
    </message>
    <message>
        <source>Dates need a calendar. Add one to the project, or give working hours.</source>
        <translation>日付を使うにはカレンダーが必要です。プロジェクトに追加するか、稼働時間を入力してください。</translation>
    </message>
    <message>
        <source>Day and month could be either way round. Write it as in 2027-03-22 07:30.</source>
        <translation>月と日を区別できません。2027-03-22 07:30 のように入力してください。</translation>
    </message>
    <message>
        <source>The time of day is missing.</source>
        <translation>時刻がありません。</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>Smaller buffers</source>
        <translation>バッファの縮小</translation>
    </message>
    <message>
        <source>Enlarge the buffer for %1</source>
        <translation>%1 のバッファを拡大</translation>
    </message>
    <message>
        <source>Room for %1 pieces instead of %2</source>
        <translation>容量を %2 個から %1 個へ</translation>
    </message>
    <message>
        <source>Fabricate %1 faster</source>
        <translation>%1 の加工を速める</translation>
    </message>
    <message>
        <source>%1 pieces an hour instead of %2</source>
        <translation>毎時 %2 個から %1 個へ</translation>
    </message>
    <message>
        <source>Teach %1 to work at %2</source>
        <translation>%1 に %2 の作業を習得させる</translation>
    </message>
    <message>
        <source>At efficiency %1, like the slowest team there</source>
        <translation>能率 %1（その工程で最も遅い作業班と同じ）</translation>
    </message>
    <message>
        <source>Add a team like %1</source>
        <translation>%1 と同等の作業班を追加</translation>
    </message>
    <message>
        <source>Qualified for %1</source>
        <translation>担当可能：%1</translation>
    </message>
</context>
<context>
    <name>AdviceWording</name>
    <message>
        <source>Stopped early, so there may be more to gain.</source>
        <translation>途中で停止したため、まだ改善できる可能性があります。</translation>
    </message>
    <message>
        <source>No single change to buffers, fabrication or teams was found to help.</source>
        <translation>バッファ、加工、作業班のいずれか一つの変更で効果のあるものは見つかりませんでした。</translation>
    </message>
    <message>
        <source>Changes tried: %1.</source>
        <translation>試した変更：%1 件。</translation>
    </message>
    <message>
        <source>With no change and the same effort, blocks are %1 late in all.</source>
        <translation>変更なしで同じだけ探索すると、ブロックの納期遅れは合計 %1 です。</translation>
    </message>
    <message>
        <source>With no change and the same effort, the line finishes after %1.</source>
        <translation>変更なしで同じだけ探索すると、ラインは %1 後に完了します。</translation>
    </message>
    <message>
        <source>Gains of up to %1 may be luck and are left out.</source>
        <translation>%1 以下の効果は偶然の可能性があるため除いています。</translation>
    </message>
    <message>
        <source>“Change little” is on, so jobs keep their teams.</source>
        <translation>「変更を最小限に」がオンのため、各作業の作業班は変わりません。</translation>
    </message>
    <message>
        <source>Changes that pay</source>
        <translation>効果のある変更</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Lateness saved</source>
        <translation>遅れの削減</translation>
    </message>
    <message>
        <source>Time saved</source>
        <translation>短縮時間</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>New finish</source>
        <translation>変更後の完了</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan with %1 less lateness than yours.</source>
        <translation>変更しなくても、現在より納期遅れが %1 少ない計画があります。</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan that finishes %1 sooner than yours.</source>
        <translation>変更しなくても、現在より %1 早く完了する計画があります。</translation>
    </message>
    <message>
        <source>%1 from %2 to %3 pieces</source>
        <translation>%1 を %2 個から %3 個へ</translation>
    </message>
    <message>
        <source>These buffers could shrink at no cost to the plan: %1.</source>
        <translation>次のバッファは計画に影響なく縮小できます：%1。</translation>
    </message>
</context>
<context>
    <name>AmountTable</name>
    <message>
        <source>This cannot be negative.</source>
        <translation>負の値は入力できません。</translation>
    </message>
</context>
<context>
    <name>AnalysisReports</name>
    <message>
        <source>Panel line</source>
        <translation>パネルライン</translation>
    </message>
    <message>
        <source>The plans on one time axis</source>
        <translation>同じ時間軸で見た各計画</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>Stations and teams</source>
        <translation>工程と作業班</translation>
    </message>
    <message>
        <source>What would shorten this plan?</source>
        <translation>この計画を短縮するには？</translation>
    </message>
    <message>
        <source>How sure is this plan?</source>
        <translation>この計画の確実性は？</translation>
    </message>
    <message>
        <source>Share of the runs by finish</source>
        <translation>完了時期別の試行の割合</translation>
    </message>
</context>
<context>
    <name>AxisMarks</name>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
</context>
<context>
    <name>BaselineBuilder</name>
    <message>
        <source>The old plan has %1 at %2 twice.</source>
        <translation>旧計画に %1（%2）が 2 回あります。</translation>
    </message>
    <message>
        <source>In the old plan, the arrival, start and end of %1 at %2 are not in this order.</source>
        <translation>旧計画で、%1（%2）の到着、開始、終了がこの順になっていません。</translation>
    </message>
    <message>
        <source>The old plan has none of this project&apos;s blocks at any of its stations.</source>
        <translation>旧計画には、このプロジェクトのブロックと工程に該当する作業がありません。</translation>
    </message>
</context>
<context>
    <name>BlockSheet</name>
    <message>
        <source>h</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Hours of work at this station for a team of efficiency 1, as 2.5 or 2:30.</source>
        <translation>能率 1 の作業班がこの工程で要する作業時間です（例：2.5、2:30）。</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>個</translation>
    </message>
    <message>
        <source>The pieces of this part that the block needs.</source>
        <translation>ブロックに必要なこの部材の個数です。</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>投入可能日</translation>
    </message>
    <message>
        <source>The block enters the line no earlier than this.</source>
        <translation>ブロックはこれより前にはラインに投入されません。</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>The block is late if it is finished after this.</source>
        <translation>これより後に完了すると納期遅れになります。</translation>
    </message>
    <message>
        <source>date or h</source>
        <translation>日付または時間</translation>
    </message>
    <message>
        <source>After</source>
        <translation>先行ブロック</translation>
    </message>
    <message>
        <source>The IDs of blocks that must enter the line before this one, as in B101 | B102.</source>
        <translation>このブロックより先に投入するブロックの ID です（例：B101 | B102）。</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>順番</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Keeps the block at this place in the order, counted from 1.</source>
        <translation>ブロックをこの順番に固定します。1 から数えます。</translation>
    </message>
    <message>
        <source>pinned team</source>
        <translation>固定作業班</translation>
    </message>
    <message>
        <source>Only this team may work on the block at this station. If empty, any qualified team.</source>
        <translation>この工程では、この作業班だけがブロックを担当します。空欄なら担当可能などの作業班でもかまいません。</translation>
    </message>
</context>
<context>
    <name>Cbc</name>
    <message>
        <source>The exact method (milp) needs the program cbc, which was not found. Install it (on Debian and Ubuntu, the package coinor-cbc), or choose the hybrid algorithm.</source>
        <translation>厳密解法（milp）に必要なプログラム cbc が見つかりません。インストールする（Debian と Ubuntu ではパッケージ coinor-cbc）か、ハイブリッドを選んでください。</translation>
    </message>
    <message>
        <source>There is no place for the files of cbc in %1: %2</source>
        <translation>%1 に cbc のファイルを置けません：%2</translation>
    </message>
    <message>
        <source>The program %1 could not be started: %2</source>
        <translation>プログラム %1 を起動できませんでした：%2</translation>
    </message>
    <message>
        <source>The program cbc ended without a result. Choose the hybrid algorithm instead. Its last message was: %1</source>
        <translation>プログラム cbc が結果を出さずに終了しました。ハイブリッドを選んでください。最後のメッセージ：%1</translation>
    </message>
</context>
<context>
    <name>CellReader</name>
    <message>
        <source>“%1” is not a number of hours.</source>
        <translation>「%1」は時間数ではありません。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>「%1」は数値ではありません。</translation>
    </message>
    <message>
        <source>“%1” is not a place in the order, such as 1 or 12.</source>
        <translation>「%1」は順番（例：1、12）ではありません。</translation>
    </message>
    <message>
        <source>“%1” is not an efficiency, such as 1 or 120%.</source>
        <translation>「%1」は能率（例：1、120%）ではありません。</translation>
    </message>
    <message>
        <source>“%1” is not a date, such as 2027-03-22.</source>
        <translation>「%1」は日付（例：2027-03-22）ではありません。</translation>
    </message>
    <message>
        <source>“%1” is neither a date, such as 2027-03-22 07:30, nor a number of working hours.</source>
        <translation>「%1」は日付（例：2027-03-22 07:30）でも稼働時間でもありません。</translation>
    </message>
    <message>
        <source>A date needs the calendar. Switch it on in the Calendar page, or enter working hours.</source>
        <translation>日付を使うにはカレンダーが必要です。「カレンダー」ページでオンにするか、稼働時間を入力してください。</translation>
    </message>
    <message>
        <source>“%1” is not in the list. Choose from the list, or enter an ID.</source>
        <translation>「%1」は一覧にありません。一覧から選ぶか、ID を入力してください。</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
</context>
<context>
    <name>ChangeLister</name>
    <message>
        <source>Blocks: %1.</source>
        <translation>ブロック：%1。</translation>
    </message>
    <message>
        <source>New blocks: %1.</source>
        <translation>新しいブロック：%1。</translation>
    </message>
    <message>
        <source>Block %1: %2.</source>
        <translation>ブロック %1：%2。</translation>
    </message>
    <message>
        <source>Stations: %1.</source>
        <translation>工程：%1。</translation>
    </message>
    <message>
        <source>New stations: %1.</source>
        <translation>新しい工程：%1。</translation>
    </message>
    <message>
        <source>Station %1: %2.</source>
        <translation>工程 %1：%2。</translation>
    </message>
    <message>
        <source>Teams: %1.</source>
        <translation>作業班：%1。</translation>
    </message>
    <message>
        <source>New teams: %1.</source>
        <translation>新しい作業班：%1。</translation>
    </message>
    <message>
        <source>Team %1: %2.</source>
        <translation>作業班 %1：%2。</translation>
    </message>
    <message>
        <source>Parts: %1.</source>
        <translation>部材：%1。</translation>
    </message>
    <message>
        <source>New parts: %1.</source>
        <translation>新しい部材：%1。</translation>
    </message>
    <message>
        <source>Part %1: %2.</source>
        <translation>部材 %1：%2。</translation>
    </message>
    <message>
        <source>A calendar is added.</source>
        <translation>カレンダーが追加されます。</translation>
    </message>
    <message>
        <source>Nothing changed.</source>
        <translation>変更はありません。</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>%L1 new</source>
        <translation>追加 %L1</translation>
    </message>
    <message>
        <source>%L1 changed</source>
        <translation>変更 %L1</translation>
    </message>
    <message>
        <source>%L1 removed</source>
        <translation>削除 %L1</translation>
    </message>
    <message>
        <source>Removed: %1.</source>
        <translation>削除：%1。</translation>
    </message>
    <message>
        <source>release</source>
        <translation>投入可能日</translation>
    </message>
    <message>
        <source>due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>after</source>
        <translation>先行ブロック</translation>
    </message>
    <message>
        <source>station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>加工速度</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>在庫</translation>
    </message>
</context>
<context>
    <name>ChangeWording</name>
    <message>
        <source>%1 is pinned to position %2, which the past has ruled out. It is at position %3.</source>
        <translation>%1 は %2 番目に固定されていますが、これまでの実績により守れません。%3 番目になります。</translation>
    </message>
    <message>
        <source>%1 should come after %2, but has already entered the line.</source>
        <translation>%1 は %2 の後のはずですが、すでにラインに投入されています。</translation>
    </message>
    <message>
        <source>%1 entered the line before its release. If it did not, record it as not started.</source>
        <translation>%1 は投入可能日より前に投入されています。そうでなければ未着手として記録してください。</translation>
    </message>
    <message>
        <source>By the records, %1 entered the line ahead of %2.</source>
        <translation>記録では、%1 は %2 より先に投入されています。</translation>
    </message>
    <message>
        <source>The records name %1, which the project does not have.</source>
        <translation>記録にある %1 はプロジェクトにありません。</translation>
    </message>
    <message>
        <source>More of %1 was counted than its buffer holds. The plan uses a full buffer.</source>
        <translation>%1 の棚卸数がバッファの容量を超えています。計画ではバッファが満杯として扱います。</translation>
    </message>
    <message>
        <source>No longer in the project: %1.</source>
        <translation>プロジェクトからなくなったもの：%1。</translation>
    </message>
    <message>
        <source>The parts that removed blocks took count as unused. Count the stocks.</source>
        <translation>削除されたブロックが使った部材は未使用として扱われます。在庫を棚卸してください。</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>変化なし</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 遅い</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>%1 早い</translation>
    </message>
</context>
<context>
    <name>ChartImage</name>
    <message>
        <source>The chart is too large for a picture. Export a PDF.</source>
        <translation>チャートが大きすぎて画像にできません。PDF でエクスポートしてください。</translation>
    </message>
</context>
<context>
    <name>Checker</name>
    <message>
        <source>The plan must hold each block at each station exactly once.</source>
        <translation>計画には、各ブロックが各工程にちょうど 1 回ずつ必要です。</translation>
    </message>
    <message>
        <source>%1 must come after %2.</source>
        <translation>%1 は %2 の後でなければなりません。</translation>
    </message>
    <message>
        <source>%1 is pinned to position %2.</source>
        <translation>%1 は %2 番目に固定されています。</translation>
    </message>
    <message>
        <source>%1 at %2: arrival, start, end and leaving are not in this order.</source>
        <translation>%1（%2）：到着、開始、終了、搬出がこの順になっていません。</translation>
    </message>
    <message>
        <source>%1 enters the line before its release.</source>
        <translation>%1 が投入可能日より前に投入されます。</translation>
    </message>
    <message>
        <source>%1 leaves %2 at another time than it reaches %3.</source>
        <translation>%1 が %2 を出る時刻と %3 に着く時刻が異なります。</translation>
    </message>
    <message>
        <source>%1 reaches %2 before %3 has left it.</source>
        <translation>%3 が出る前に %1 が %2 に到着します。</translation>
    </message>
    <message>
        <source>%1 at %2 has no team that is qualified there.</source>
        <translation>%1（%2）に担当可能な作業班が割り当てられていません。</translation>
    </message>
    <message>
        <source>%1 at %2 is pinned to team %3.</source>
        <translation>%1（%2）は作業班 %3 に固定されています。</translation>
    </message>
    <message>
        <source>%1 at %2: team %3 is absent.</source>
        <translation>%1（%2）：作業班 %3 は不在です。</translation>
    </message>
    <message>
        <source>%1 at %2: the station is out of service.</source>
        <translation>%1（%2）：工程は停止中です。</translation>
    </message>
    <message>
        <source>%1 at %2 lasts %3 min, not %4.</source>
        <translation>%1（%2）の所要時間が %4 分ではなく %3 分です。</translation>
    </message>
    <message>
        <source>%1 at %2 differs from what was recorded.</source>
        <translation>%1（%2）が記録と異なります。</translation>
    </message>
    <message>
        <source>Team %1 works on %2 at %3 and on %4 at %5 at once.</source>
        <translation>作業班 %1 が %2（%3）と %4（%5）を同時に作業しています。</translation>
    </message>
    <message>
        <source>%1 at %2 starts before its parts (%3) are there.</source>
        <translation>%1（%2）が部材（%3）のそろう前に開始します。</translation>
    </message>
</context>
<context>
    <name>ColumnAssigner</name>
    <message>
        <source>No column is left for the ids.</source>
        <translation>ID に使える列が残っていません。</translation>
    </message>
    <message>
        <source>The table seems to have no header. Add a row that names its columns.</source>
        <translation>表に見出しがないようです。列名の行を追加してください。</translation>
    </message>
    <message>
        <source>Taken for the ids.</source>
        <translation>ID として使用しました。</translation>
    </message>
    <message>
        <source>The rate must be given in pieces an hour.</source>
        <translation>加工速度は 1 時間あたりの個数で指定してください。</translation>
    </message>
    <message>
        <source>Skipped as a column of totals.</source>
        <translation>合計の列としてスキップしました。</translation>
    </message>
    <message>
        <source>Skipped, as it holds numbering or remarks.</source>
        <translation>連番または備考のためスキップしました。</translation>
    </message>
    <message>
        <source>Skipped, as it is none of station, rate, capacity and stock.</source>
        <translation>工程、加工速度、容量、在庫のいずれでもないためスキップしました。</translation>
    </message>
    <message>
        <source>Skipped, as it does not seem to be a station.</source>
        <translation>工程ではないようなのでスキップしました。</translation>
    </message>
    <message>
        <source>The line has no such station.</source>
        <translation>ラインにこの工程はありません。</translation>
    </message>
    <message>
        <source>It holds no hours, but text such as “%1”, so it cannot be a station.</source>
        <translation>作業時間ではなく「%1」などの文字が入っているため、工程にはできません。</translation>
    </message>
    <message>
        <source>Work must be given in hours or minutes.</source>
        <translation>作業時間は時間または分で指定してください。</translation>
    </message>
    <message>
        <source>It holds no hours. It was kept as a station without work.</source>
        <translation>作業時間がありません。作業のない工程として残しました。</translation>
    </message>
    <message>
        <source>Skipped, as it is the sum of the columns before it.</source>
        <translation>前の列の合計のためスキップしました。</translation>
    </message>
    <message>
        <source>This kind of table has no such column.</source>
        <translation>この種類の表にこの列はありません。</translation>
    </message>
    <message>
        <source>It holds numbers but has no header. If a row has slipped, a comma may be both decimal mark and separator.</source>
        <translation>数値がありますが見出しがありません。行がずれている場合は、カンマが小数点と区切り文字を兼ねている可能性があります。</translation>
    </message>
    <message>
        <source>It stands for the same as column %1.</source>
        <translation>列 %1 と同じ意味です。</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>Algorithm</source>
        <translation>アルゴリズム</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最良</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>最悪</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>Time a run</source>
        <translation>1 回の時間</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>No run has finished.</source>
        <translation>完了した試行はありません。</translation>
    </message>
    <message>
        <source>%1 found the plan with the least lateness: %2.</source>
        <translation>%1 が納期遅れの最も少ない計画を見つけました：%2。</translation>
    </message>
    <message>
        <source>%1 found the shortest plan: %2.</source>
        <translation>%1 が最短の計画を見つけました：%2。</translation>
    </message>
    <message>
        <source>It is your current plan.</source>
        <translation>これは現在の計画です。</translation>
    </message>
    <message>
        <source>Your current plan is at least as good.</source>
        <translation>現在の計画はこれと同等以上です。</translation>
    </message>
    <message>
        <source>That is %1 less than your current plan.</source>
        <translation>現在の計画より %1 少なくなります。</translation>
    </message>
</context>
<context>
    <name>Csv</name>
    <message>
        <source>Row %1 has more than the limit of %2 columns.</source>
        <translation>%1 行目の列数が上限の %2 を超えています。</translation>
    </message>
    <message>
        <source>Row %1 opens a quotation mark that is never closed.</source>
        <translation>%1 行目の引用符が閉じられていません。</translation>
    </message>
</context>
<context>
    <name>CsvExport</name>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV ファイル (*.csv)</translation>
    </message>
    <message>
        <source>Schedule as &amp;CSV…</source>
        <translation>日程表を CSV で(&amp;C)…</translation>
    </message>
    <message>
        <source>Schedule as CSV with semicolons and decimal commas…</source>
        <translation>日程表を CSV で（セミコロン区切り、小数点はカンマ）…</translation>
    </message>
</context>
<context>
    <name>DataPages</name>
    <message>
        <source>Calendar</source>
        <translation>カレンダー</translation>
    </message>
    <message>
        <source>When the line works. It turns working hours into dates.</source>
        <translation>ラインが稼働する時間です。稼働時間を日付に換算します。</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Add block</source>
        <translation>ブロックを追加</translation>
    </message>
    <message>
        <source>No blocks yet</source>
        <translation>ブロックがまだありません</translation>
    </message>
    <message>
        <source>Add a block, paste rows from a spreadsheet, or import your tables. Each station on the Stations page gets a column for its hours.</source>
        <translation>ブロックを追加するか、表計算ソフトから行を貼り付けるか、表をインポートしてください。「工程」ページの工程ごとに作業時間の列ができます。</translation>
    </message>
    <message>
        <source>What is to be built: hours at each station, parts and dates.</source>
        <translation>製作するブロックの工程別作業時間、部材、日付です。</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Add station</source>
        <translation>工程を追加</translation>
    </message>
    <message>
        <source>No stations yet</source>
        <translation>工程がまだありません</translation>
    </message>
    <message>
        <source>Add the stations of your line in the order in which a block passes them.</source>
        <translation>ブロックが通る順にラインの工程を追加してください。</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>停止期間</translation>
    </message>
    <message>
        <source>Add outage</source>
        <translation>停止期間を追加</translation>
    </message>
    <message>
        <source>No outages. Add one for each time that a station cannot work, as for maintenance.</source>
        <translation>停止期間はありません。保守などで工程が稼働できない期間ごとに追加してください。</translation>
    </message>
    <message>
        <source>The line, in the order in which every block passes it.</source>
        <translation>すべてのブロックが通る順に並べたラインです。</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Add team</source>
        <translation>作業班を追加</translation>
    </message>
    <message>
        <source>Each station has its own crew</source>
        <translation>各工程に専任の要員がいます</translation>
    </message>
    <message>
        <source>Add teams if people work at several stations, or at different speeds.</source>
        <translation>複数の工程を掛け持ちする場合や作業の速さが異なる場合は、作業班を追加してください。</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>不在</translation>
    </message>
    <message>
        <source>Add absence</source>
        <translation>不在を追加</translation>
    </message>
    <message>
        <source>No absences. Add one for each time that a team is away, as for training or leave.</source>
        <translation>不在はありません。研修や休暇などで作業班がいない期間ごとに追加してください。</translation>
    </message>
    <message>
        <source>Who can work where, and how fast: 1 is the normal pace, an empty cell means not qualified.</source>
        <translation>誰がどの工程をどの速さで担当できるかを示します。1 は標準の速さ、空欄は担当不可です。</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>部材</translation>
    </message>
    <message>
        <source>Add part</source>
        <translation>部材を追加</translation>
    </message>
    <message>
        <source>Parts never hold up this line</source>
        <translation>このラインに部材待ちはありません</translation>
    </message>
    <message>
        <source>Add a part, such as frames, if blocks may have to wait for it. The Blocks page then gets a column for the pieces that each block needs.</source>
        <translation>フレームなど、ブロックが待つ可能性のある部材を追加してください。「ブロック」ページに必要個数の列ができます。</translation>
    </message>
    <message>
        <source>What fabrication delivers to the buffers beside the line.</source>
        <translation>加工からライン脇のバッファへ供給される部材です。</translation>
    </message>
    <message>
        <source>Shown on reports</source>
        <translation>帳票に表示されます</translation>
    </message>
    <message>
        <source>Rename project</source>
        <translation>プロジェクト名の変更</translation>
    </message>
    <message>
        <source>Project &amp;name</source>
        <translation>プロジェクト名(&amp;N)</translation>
    </message>
    <message>
        <source>Next pro&amp;blem</source>
        <translation>次の問題(&amp;B)</translation>
    </message>
</context>
<context>
    <name>DateMarks</name>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>yyyy年M月d日(ddd)</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>M月d日(ddd)</translation>
    </message>
    <message>
        <source>ddd d</source>
        <translation>d(ddd)</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>yyyy年M月</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <translation>yyyy/M</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>This plan is out of date: it does not include your latest changes.</source>
        <translation>この計画は最新ではありません。直近の変更が反映されていません。</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>このまま使う</translation>
    </message>
    <message>
        <source>… and %L1 more.</source>
        <translation>…ほか %L1 件。</translation>
    </message>
</context>
<context>
    <name>Differences</name>
    <message>
        <source>Station %1</source>
        <translation>工程 %1</translation>
    </message>
    <message>
        <source>Stations in another order</source>
        <translation>工程の順序が異なる</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>作業班 %1</translation>
    </message>
    <message>
        <source>Teams in another order</source>
        <translation>作業班の順序が異なる</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>部材 %1</translation>
    </message>
    <message>
        <source>Parts in another order</source>
        <translation>部材の順序が異なる</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>ブロック %1</translation>
    </message>
    <message>
        <source>Blocks in another order</source>
        <translation>ブロックの順序が異なる</translation>
    </message>
    <message>
        <source>Another calendar</source>
        <translation>カレンダーが異なる</translation>
    </message>
    <message>
        <source>Nothing that affects the plan</source>
        <translation>計画に影響する変更なし</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>…ほか %1 件</translation>
    </message>
    <message>
        <source>added</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>outages</source>
        <translation>停止期間</translation>
    </message>
    <message>
        <source>efficiency at %1</source>
        <translation>%1 の能率</translation>
    </message>
    <message>
        <source>absences</source>
        <translation>不在</translation>
    </message>
    <message>
        <source>station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>加工速度</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>在庫</translation>
    </message>
    <message>
        <source>hours at %1</source>
        <translation>%1 の作業時間</translation>
    </message>
    <message>
        <source>pieces of %1</source>
        <translation>%1 の個数</translation>
    </message>
    <message>
        <source>release date</source>
        <translation>投入可能日</translation>
    </message>
    <message>
        <source>due date</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>the blocks that it follows</source>
        <translation>先行ブロック</translation>
    </message>
    <message>
        <source>pins</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>%1 %2 → %3</source>
        <translation>%1 %2 → %3</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message>
        <source>%1 would have two values for %2. Clear one first.</source>
        <translation>%1 の %2 の値が 2 つになります。先に一方をクリアしてください。</translation>
    </message>
    <message>
        <source>An ID cannot be empty.</source>
        <translation>ID は空欄にできません。</translation>
    </message>
    <message>
        <source>Another row already has the ID %1.</source>
        <translation>ID %1 はすでに別の行で使われています。</translation>
    </message>
</context>
<context>
    <name>FigureTable</name>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>工程 %1</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>作業班 %1</translation>
    </message>
    <message>
        <source>Supply of %1</source>
        <translation>%1 の供給</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 を読み込めません：%2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 に書き込めません：%2</translation>
    </message>
    <message>
        <source>The file name is empty.</source>
        <translation>ファイル名が空です。</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>これはフォルダーです。</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>フォルダーが存在しません。</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>読み取り専用です。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>ファイルが上限の %1 MB を超えています。</translation>
    </message>
</context>
<context>
    <name>FlowShop</name>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number of 0 or more.</source>
        <translation>%1 行目：「%2」は 0 以上の数値ではありません。</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 numbers.</source>
        <translation>ファイル内の数値が上限の %L1 個を超えています。</translation>
    </message>
    <message>
        <source>Line %1 should begin an instance with its numbers of jobs and machines.</source>
        <translation>%1 行目は、ジョブ数と機械数で問題例を始める必要があります。</translation>
    </message>
    <message>
        <source>Line %1 does not visit the machines in order, so this is not a flow shop.</source>
        <translation>%1 行目は機械を順番に通らないため、フローショップではありません。</translation>
    </message>
    <message>
        <source>Line %1: the instance ends with %2 times, but its header calls for %3.</source>
        <translation>%1 行目：問題例の時間は %2 個で終わっていますが、ヘッダーでは %3 個必要です。</translation>
    </message>
    <message>
        <source>Line %1 has too many or too few numbers for %2 jobs on %3 machines.</source>
        <translation>%1 行目の数値の個数が、%2 ジョブ、%3 機械に合いません。</translation>
    </message>
    <message>
        <source>The file ends after line %1, before all times of %2 jobs on %3 machines are given.</source>
        <translation>%2 ジョブ、%3 機械の時間がそろう前に、ファイルが %1 行目で終わっています。</translation>
    </message>
    <message>
        <source>Line %1: the matrix is square, so it is ambiguous whether a row is a job or a machine. Say which with --rows jobs or --rows machines.</source>
        <translation>%1 行目：正方行列のため、行がジョブか機械か判別できません。--rows jobs または --rows machines で指定してください。</translation>
    </message>
    <message>
        <source>Line %1: the rows lie the other way round than --rows says.</source>
        <translation>%1 行目：行の向きが --rows の指定と逆です。</translation>
    </message>
    <message>
        <source>The file holds no line of numbers, so it is not a flow shop benchmark.</source>
        <translation>数値の行がないため、フローショップのベンチマークではありません。</translation>
    </message>
    <message>
        <source>There is no instance %1: the file holds %2.</source>
        <translation>問題例 %1 はありません。ファイルにあるのは %2 件です。</translation>
    </message>
    <message>
        <source>The file holds %1 instances. The first was read; --instance picks another.</source>
        <translation>ファイルには問題例が %1 件あります。最初のものを読み込みました。ほかは --instance で選べます。</translation>
    </message>
</context>
<context>
    <name>GanttFrame</name>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Panelplan %1

Plans the order of blocks and the work of teams on a shipyard&apos;s panel line. It builds on Scientific Reports 2024, article s41598-024-80785-5.

Free software under the GNU General Public License, version 3, with no warranty. It runs on Qt %2. The translations are model-written.</source>
        <translation>Panelplan %1

造船所のパネルラインについて、ブロックの順序と作業班の作業を計画します。Scientific Reports 2024 の論文 s41598-024-80785-5 に基づいています。

GNU 一般公衆ライセンス バージョン 3 に基づくフリーソフトウェアで、無保証です。Qt %2 で動作しています。翻訳は AI モデルによるものです。</translation>
    </message>
    <message>
        <source>About Panelplan</source>
        <translation>Panelplan について</translation>
    </message>
    <message>
        <source>User &amp;guide</source>
        <translation>ユーザーガイド(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;About Panelplan</source>
        <translation>Panelplan について(&amp;A)</translation>
    </message>
</context>
<context>
    <name>HolidaySheet</name>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>No shift opens on this day.</source>
        <translation>この日に始まるシフトはありません。</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>曜日</translation>
    </message>
    <message>
        <source>Switch the calendar on first.</source>
        <translation>先にカレンダーをオンにしてください。</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>The file has more than the limit of %L1 cells.</source>
        <translation>ファイルのセル数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>This is neither a CSV file nor an .xlsx workbook.</source>
        <translation>CSV ファイルでも .xlsx ブックでもありません。</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>%1 列</translation>
    </message>
    <message>
        <source>column %1 (%2)</source>
        <translation>%1 列（%2）</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1、%2 行目</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1, row %2, %3</source>
        <translation>%1、%2 行目、%3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>The id is missing.</source>
        <translation>ID がありません。</translation>
    </message>
    <message>
        <source>The id “%1” is already in row %2.</source>
        <translation>ID「%1」はすでに %2 行目にあります。</translation>
    </message>
    <message>
        <source>There is no block “%1”.</source>
        <translation>ブロック「%1」はありません。</translation>
    </message>
    <message>
        <source>A parts table has to give the station, rate and capacity of: %1.</source>
        <translation>次の部材の工程、加工速度、容量を示す部材表が必要です：%1。</translation>
    </message>
    <message>
        <source>No column gives the pieces of: %1.</source>
        <translation>次の部材の個数を示す列がありません：%1。</translation>
    </message>
    <message>
        <source>No column gives the parts&apos; station.</source>
        <translation>部材の工程を示す列がありません。</translation>
    </message>
    <message>
        <source>No column gives the parts&apos; rate.</source>
        <translation>部材の加工速度を示す列がありません。</translation>
    </message>
    <message>
        <source>No column gives the parts&apos; capacity.</source>
        <translation>部材の容量を示す列がありません。</translation>
    </message>
    <message>
        <source>The stations come in another order than in the project, whose order was kept.</source>
        <translation>工程の順序がプロジェクトと異なるため、プロジェクトの順序を維持しました。</translation>
    </message>
    <message>
        <source>The line has no station “%1”.</source>
        <translation>ラインに工程「%1」はありません。</translation>
    </message>
    <message>
        <source>These blocks have no hours: %1.</source>
        <translation>次のブロックには作業時間がありません：%1。</translation>
    </message>
    <message>
        <source>These blocks are not in the table and were kept: %1.</source>
        <translation>次のブロックは表にないため、そのまま残しました：%1。</translation>
    </message>
    <message>
        <source>This looks like the same kind of table as “%1”, and only one of them can be read.</source>
        <translation>「%1」と同じ種類の表のようです。読み込めるのはどちらか一方だけです。</translation>
    </message>
    <message>
        <source>Skipped, as it is hidden.</source>
        <translation>非表示のためスキップしました。</translation>
    </message>
    <message>
        <source>Not used.</source>
        <translation>使用しません。</translation>
    </message>
    <message>
        <source>The workbook is encrypted. Save a copy without a password.</source>
        <translation>ブックが暗号化されています。パスワードなしでコピーを保存してください。</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or an encrypted one. Save it as .xlsx without a password, or as CSV.</source>
        <translation>古い .xls 形式か、暗号化されたブックです。パスワードなしの .xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>The encoding “%1” is not known. Common ones are %2.</source>
        <translation>文字コード「%1」は不明です。よく使われるのは %2 です。</translation>
    </message>
</context>
<context>
    <name>ImportFeature</name>
    <message>
        <source>&amp;Tables from a workbook or CSV…</source>
        <translation>ブックまたは CSV の表(&amp;T)…</translation>
    </message>
    <message>
        <source>Save an e&amp;xample workbook to fill in…</source>
        <translation>記入用のサンプルブックを保存(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Tables as a workbook…</source>
        <translation>データの表をブックで(&amp;T)…</translation>
    </message>
    <message>
        <source>Show changes</source>
        <translation>変更を表示</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel ブック</translation>
    </message>
    <message>
        <source>Import tables</source>
        <translation>表のインポート</translation>
    </message>
    <message>
        <source>The tables were imported. %1</source>
        <translation>表をインポートしました。%1</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>comma</source>
        <translation>カンマ</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>セミコロン</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>%1: encoding %2, separator %3.</source>
        <translation>%1：文字コード %2、区切り文字 %3。</translation>
    </message>
    <message>
        <source>%1: some characters are not valid in %2.</source>
        <translation>%1：%2 として無効な文字があります。</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1、シート %2</translation>
    </message>
    <message>
        <source>The table is too large. The limit is %1 blocks, %2 stations, %3 teams and %4 part types.</source>
        <translation>表が大きすぎます。上限はブロック %1、工程 %2、作業班 %3、部材種別 %4 です。</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>表が空です。</translation>
    </message>
    <message>
        <source>The table has only one column.</source>
        <translation>表に列が 1 つしかありません。</translation>
    </message>
    <message>
        <source>No table of blocks was found. It has a row for each block and a column of hours for each station.</source>
        <translation>ブロックの表が見つかりません。ブロックごとに 1 行、工程ごとに作業時間の列が必要です。</translation>
    </message>
    <message>
        <source>There are %1 blocks; the limit is %2.</source>
        <translation>ブロック数が %1 です。上限は %2 です。</translation>
    </message>
    <message>
        <source>There are %1 stations; the limit is %2.</source>
        <translation>工程数が %1 です。上限は %2 です。</translation>
    </message>
    <message>
        <source>There are %1 teams; the limit is %2.</source>
        <translation>作業班数が %1 です。上限は %2 です。</translation>
    </message>
    <message>
        <source>There are %1 part types; the limit is %2.</source>
        <translation>部材種別数が %1 です。上限は %2 です。</translation>
    </message>
    <message>
        <source>The table lists no blocks.</source>
        <translation>表にブロックがありません。</translation>
    </message>
    <message>
        <source>No column holds a station&apos;s hours.</source>
        <translation>工程の作業時間を示す列がありません。</translation>
    </message>
    <message>
        <source>Stations: %1.</source>
        <translation>工程：%1。</translation>
    </message>
    <message>
        <source>Parts: %1.</source>
        <translation>部材：%1。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>The table holds dates, so the project&apos;s calendar was switched on.</source>
        <translation>表に日付があるため、プロジェクトのカレンダーをオンにしました。</translation>
    </message>
    <message>
        <source>The table holds dates, so a calendar was added: Monday to Friday, 08:00–12:00 and 13:00–17:00, from %1. Check it against your shifts.</source>
        <translation>表に日付があるため、カレンダーを追加しました：%1 から、月～金の 08:00–12:00 と 13:00–17:00。実際のシフトと照合してください。</translation>
    </message>
</context>
<context>
    <name>JsonDocument</name>
    <message>
        <source>Line %1: a text is longer than the limit of %L2 bytes.</source>
        <translation>%1 行目：テキストが上限の %L2 バイトを超えています。</translation>
    </message>
    <message>
        <source>Line %1: a record has more than the limit of %L2 keys.</source>
        <translation>%1 行目：レコードのキーが上限の %L2 個を超えています。</translation>
    </message>
    <message>
        <source>Line %1: lists and records are nested deeper than the limit of %2.</source>
        <translation>%1 行目：リストとレコードの入れ子が上限の %2 段を超えています。</translation>
    </message>
    <message>
        <source>Line %1: the key &quot;%2&quot; appears twice in one record.</source>
        <translation>%1 行目：キー「%2」が同じレコードに 2 回あります。</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 values.</source>
        <translation>ファイル内の値が上限の %L1 個を超えています。</translation>
    </message>
    <message>
        <source>a comma, a quotation mark or a closing bracket is missing</source>
        <translation>カンマ、引用符、閉じ括弧のいずれかがありません</translation>
    </message>
    <message>
        <source>a colon is missing</source>
        <translation>コロンがありません</translation>
    </message>
    <message>
        <source>there is a comma too many</source>
        <translation>余分なカンマがあります</translation>
    </message>
    <message>
        <source>a backslash must be written twice</source>
        <translation>バックスラッシュは 2 つ重ねる必要があります</translation>
    </message>
    <message>
        <source>there is more text after the end</source>
        <translation>終わりの後にテキストが続いています</translation>
    </message>
    <message>
        <source>a value is neither a finite number nor text in quotation marks</source>
        <translation>有限の数値でも引用符付きのテキストでもない値があります</translation>
    </message>
    <message>
        <source>Line %1: the JSON ends early. The file is cut short, or a closing bracket is missing.</source>
        <translation>%1 行目：JSON が途中で終わっています。ファイルが切れているか、閉じ括弧がありません。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>%1 行目は正しい JSON ではありません：%2。</translation>
    </message>
</context>
<context>
    <name>JsonReader</name>
    <message>
        <source>true or false</source>
        <translation>true または false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>引用符付きのテキスト</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>[ ] で囲んだリスト</translation>
    </message>
    <message>
        <source>a record in { }</source>
        <translation>{ } で囲んだレコード</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 がありません。</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 から %2 までの整数</translation>
    </message>
    <message>
        <source>a number of hours or a date in quotation marks</source>
        <translation>時間数または引用符付きの日付</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3.</source>
        <translation>%1 は %3 ではなく、%2でなければなりません。</translation>
    </message>
</context>
<context>
    <name>JsonWriter</name>
    <message>
        <source>A number is infinite or undefined, and cannot be saved.</source>
        <translation>無限大または未定義の数値があるため、保存できません。</translation>
    </message>
</context>
<context>
    <name>LatePartsForm</name>
    <message>
        <source>Late parts</source>
        <translation>部材の遅れ</translation>
    </message>
    <message>
        <source>Fabrication delivers none of them in this time. What lies in the buffer is still used.</source>
        <translation>この間、加工からこの部材は供給されません。バッファにある分は使われます。</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>部材(&amp;P)</translation>
    </message>
    <message>
        <source>Late parts count from now or earlier. Record a later stop once it has begun.</source>
        <translation>部材の遅れは現在以前から始まるものに限ります。今後の供給停止は、始まってから記録してください。</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Work</source>
        <translation>作業</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>部材待ち</translation>
    </message>
    <message>
        <source>Waits for team</source>
        <translation>作業班待ち</translation>
    </message>
    <message>
        <source>Other wait</source>
        <translation>その他の待ち</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>搬出待ち</translation>
    </message>
    <message>
        <source>Down or away</source>
        <translation>停止・不在</translation>
    </message>
    <message>
        <source>Time off</source>
        <translation>非稼働時間</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基準計画</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>納期遅れ</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>在庫</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>クリティカルパス</translation>
    </message>
</context>
<context>
    <name>LegendStrip</name>
    <message>
        <source>Click a block, then drag it to move it</source>
        <translation>ブロックをクリックしてからドラッグで移動</translation>
    </message>
    <message>
        <source>Drag to pan, wheel to zoom</source>
        <translation>ドラッグでスクロール、ホイールでズーム</translation>
    </message>
</context>
<context>
    <name>Loads</name>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Station %1 limits the line most: it holds %2 of the critical path and works %3 of the time.</source>
        <translation>最大のボトルネックは工程 %1 です。クリティカルパスの %2 を占め、稼働率は %3 です。</translation>
    </message>
    <message>
        <source>Team %1 limits the line most: it holds %2 of the critical path and works %3 of the time.</source>
        <translation>最大のボトルネックは作業班 %1 です。クリティカルパスの %2 を占め、稼働率は %3 です。</translation>
    </message>
    <message>
        <source>The supply of %1 limits the line most: it holds %2 of the critical path, and blocks wait %3 for it.</source>
        <translation>最大のボトルネックは %1 の供給です。クリティカルパスの %2 を占め、ブロックの待ちは %3 です。</translation>
    </message>
</context>
<context>
    <name>Milp</name>
    <message>
        <source>The exact model of %1 blocks on %2 stations is too large to write. Write one for fewer blocks, or plan with the hybrid algorithm.</source>
        <translation>%1 ブロック、%2 工程の厳密モデルは大きすぎて書き出せません。ブロックを減らすか、ハイブリッドで計画してください。</translation>
    </message>
    <message>
        <source>A line of %1 blocks on %2 stations is too large for the exact method (milp), which suits up to about 6 blocks on 4 stations. Choose the hybrid algorithm, or plan fewer blocks.</source>
        <translation>%1 ブロック、%2 工程のラインは厳密解法（milp）には大きすぎます。目安は 6 ブロック、4 工程までです。ハイブリッドを選ぶか、ブロックを減らしてください。</translation>
    </message>
    <message>
        <source>The exact method (milp) does not know all rules of this line. Choose the hybrid algorithm.</source>
        <translation>厳密解法 (milp) はこのラインのすべてのルールには対応していません。ハイブリッドアルゴリズムを選んでください。</translation>
    </message>
</context>
<context>
    <name>Moves</name>
    <message>
        <source>%1 is pinned to place %2.</source>
        <translation>%1 は %2 番目に固定されています。</translation>
    </message>
    <message>
        <source>%1 must come after %2.</source>
        <translation>%1 は %2 の後でなければなりません。</translation>
    </message>
    <message>
        <source>%1 needs no team at %2.</source>
        <translation>%1 は %2 で作業班を必要としません。</translation>
    </message>
    <message>
        <source>Team %1 is not qualified for %2.</source>
        <translation>作業班 %1 は %2 を担当できません。</translation>
    </message>
    <message>
        <source>Finish %1, unchanged</source>
        <translation>完了 %1、変化なし</translation>
    </message>
    <message>
        <source>Finish %1, %2 sooner</source>
        <translation>完了 %1、%2 早まる</translation>
    </message>
    <message>
        <source>Finish %1, %2 later</source>
        <translation>完了 %1、%2 遅れる</translation>
    </message>
    <message>
        <source>%1 less lateness</source>
        <translation>納期遅れが %1 減少</translation>
    </message>
    <message>
        <source>%1 more lateness</source>
        <translation>納期遅れが %1 増加</translation>
    </message>
</context>
<context>
    <name>MspdiWriter</name>
    <message>
        <source>Panel line</source>
        <translation>パネルライン</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>休日</translation>
    </message>
</context>
<context>
    <name>NewProject</name>
    <message>
        <source>Plate joining</source>
        <translation>板継ぎ</translation>
    </message>
    <message>
        <source>Marking and cutting</source>
        <translation>マーキング・切断</translation>
    </message>
    <message>
        <source>Stiffener fitting</source>
        <translation>ロンジ取付</translation>
    </message>
    <message>
        <source>Stiffener welding</source>
        <translation>ロンジ溶接</translation>
    </message>
    <message>
        <source>Web fitting</source>
        <translation>トランス取付</translation>
    </message>
    <message>
        <source>Web welding</source>
        <translation>トランス溶接</translation>
    </message>
</context>
<context>
    <name>Outlook</name>
    <message>
        <source>“%1” lies outside the plan.</source>
        <translation>「%1」は計画の範囲外です。</translation>
    </message>
</context>
<context>
    <name>PageProgress</name>
    <message>
        <source>Preparing the pages…</source>
        <translation>ページを準備しています…</translation>
    </message>
</context>
<context>
    <name>PartSheet</name>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Where the part is fitted.</source>
        <translation>部材を取り付ける工程です。</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>加工速度</translation>
    </message>
    <message>
        <source>pcs/h</source>
        <translation>個/時</translation>
    </message>
    <message>
        <source>How many pieces fabrication delivers in a working hour.</source>
        <translation>加工が稼働 1 時間に供給する個数です。</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>個</translation>
    </message>
    <message>
        <source>How many pieces the buffer at the station holds.</source>
        <translation>工程のバッファに置ける個数です。</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>在庫</translation>
    </message>
    <message>
        <source>The pieces in the buffer when the plan starts.</source>
        <translation>計画開始時にバッファにある個数です。</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>必要数</translation>
    </message>
    <message>
        <source>What all blocks need together. Set on the Blocks page.</source>
        <translation>全ブロックの必要数の合計です。「ブロック」ページで設定します。</translation>
    </message>
</context>
<context>
    <name>Plan</name>
    <message>
        <source>The plan breaks the rules of the line:
%1</source>
        <translation>計画がラインの規則に違反しています：
%1</translation>
    </message>
</context>
<context>
    <name>PlanLists</name>
    <message>
        <source>Schedule</source>
        <translation>日程表</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>部材待ち</translation>
    </message>
    <message>
        <source>Waits for team</source>
        <translation>作業班待ち</translation>
    </message>
    <message>
        <source>Other wait</source>
        <translation>その他の待ち</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>搬出待ち</translation>
    </message>
    <message>
        <source>Work list of team %1</source>
        <translation>作業班 %1 の作業指示書</translation>
    </message>
    <message>
        <source>Away: %1.</source>
        <translation>不在：%1。</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>作業</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>部材</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Work list of station %1</source>
        <translation>工程 %1 の作業指示書</translation>
    </message>
    <message>
        <source>Down: %1.</source>
        <translation>停止：%1。</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>到着</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>搬出</translation>
    </message>
    <message>
        <source>from the buffer</source>
        <translation>バッファから</translation>
    </message>
    <message>
        <source>Call-off list of %1</source>
        <translation>%1 の払出リスト</translation>
    </message>
    <message>
        <source>Deliver to %1. Fabrication makes %2 pieces an hour; the buffer holds %3 and starts with %4.</source>
        <translation>供給先は %1 です。加工は毎時 %2 個、バッファの容量は %3 個、初期在庫は %4 個です。</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>必要時期</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>個数</translation>
    </message>
    <message>
        <source>Pieces so far</source>
        <translation>累計個数</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>そろう時期</translation>
    </message>
    <message>
        <source>Block waits</source>
        <translation>ブロックの待ち</translation>
    </message>
    <message>
        <source>no work</source>
        <translation>作業なし</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Nothing is planned here.</source>
        <translation>計画された作業はありません。</translation>
    </message>
</context>
<context>
    <name>PlanReport</name>
    <message>
        <source>Gantt chart</source>
        <translation>ガントチャート</translation>
    </message>
    <message>
        <source>Panel line plan</source>
        <translation>パネルライン計画</translation>
    </message>
    <message>
        <source>Out of date: the data has changed since this plan was made.</source>
        <translation>要更新：この計画の作成後にデータが変更されています。</translation>
    </message>
    <message>
        <source>Printed %1 with Panelplan</source>
        <translation>%1 Panelplan で印刷</translation>
    </message>
</context>
<context>
    <name>PlanSummary</name>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Blocks: %1. Stations: %2. Teams: %3. Part types: %4.</source>
        <translation>ブロック：%1。工程：%2。作業班：%3。部材種別：%4。</translation>
    </message>
    <message>
        <source>The plan starts on %1.</source>
        <translation>計画は %1 に開始します。</translation>
    </message>
    <message>
        <source>Times are working hours from the start.</source>
        <translation>時刻は開始からの稼働時間です。</translation>
    </message>
    <message>
        <source>It was replanned at %1.</source>
        <translation>%1 の時点で再計画されています。</translation>
    </message>
    <message>
        <source>It was changed by hand.</source>
        <translation>手動で変更されています。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>順番</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Enters</source>
        <translation>投入</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>遅れ</translation>
    </message>
    <message>
        <source>Order of the blocks</source>
        <translation>ブロックの順序</translation>
    </message>
    <message>
        <source>Load by station</source>
        <translation>工程別の負荷</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>負荷</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>作業</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>部材待ち</translation>
    </message>
    <message>
        <source>Waits for team</source>
        <translation>作業班待ち</translation>
    </message>
    <message>
        <source>Other waits</source>
        <translation>その他の待ち</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>搬出待ち</translation>
    </message>
    <message>
        <source>Load by team</source>
        <translation>作業班別の負荷</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>作業数</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>不在</translation>
    </message>
</context>
<context>
    <name>PlanWorkbook</name>
    <message>
        <source>Schedule</source>
        <translation>日程表</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Block name</source>
        <translation>ブロック名</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Station name</source>
        <translation>工程名</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Team name</source>
        <translation>作業班名</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Arrival (h)</source>
        <translation>到着 (h)</translation>
    </message>
    <message>
        <source>Start (h)</source>
        <translation>開始 (h)</translation>
    </message>
    <message>
        <source>End (h)</source>
        <translation>終了 (h)</translation>
    </message>
    <message>
        <source>Departure (h)</source>
        <translation>搬出 (h)</translation>
    </message>
    <message>
        <source>Work (h)</source>
        <translation>作業 (h)</translation>
    </message>
    <message>
        <source>Wait for parts (h)</source>
        <translation>部材待ち (h)</translation>
    </message>
    <message>
        <source>Wait for team (h)</source>
        <translation>作業班待ち (h)</translation>
    </message>
    <message>
        <source>Other wait (h)</source>
        <translation>その他の待ち (h)</translation>
    </message>
    <message>
        <source>Blocked (h)</source>
        <translation>搬出待ち (h)</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>順序</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>順番</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>Due (h)</source>
        <translation>納期 (h)</translation>
    </message>
    <message>
        <source>Late (h)</source>
        <translation>納期遅れ (h)</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Working time (h)</source>
        <translation>稼働時間 (h)</translation>
    </message>
    <message>
        <source>Lower bound (h)</source>
        <translation>下界 (h)</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>Restart Panelplan now to change the language?</source>
        <translation>言語を切り替えるため、今すぐ Panelplan を再起動しますか？</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>外観(&amp;A)</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
</context>
<context>
    <name>ProjectFile</name>
    <message>
        <source>%1 is not a block of the plan&apos;s data, or appears twice.</source>
        <translation>%1 は計画のデータにないブロックか、2 回現れています。</translation>
    </message>
    <message>
        <source>Block %1 is missing from the schedule.</source>
        <translation>日程表にブロック %1 がありません。</translation>
    </message>
    <message>
        <source>a list with one entry for each station</source>
        <translation>工程ごとに 1 項目のリスト</translation>
    </message>
    <message>
        <source>a list of whole minutes</source>
        <translation>整数の分のリスト</translation>
    </message>
    <message>
        <source>The file is empty, or holds only zero bytes.</source>
        <translation>ファイルが空か、ゼロのバイトしか含んでいません。</translation>
    </message>
    <message>
        <source>This is a workbook or an archive, not a Panelplan project. A workbook can be imported.</source>
        <translation>これはブックまたはアーカイブで、Panelplan のプロジェクトではありません。ブックはインポートできます。</translation>
    </message>
    <message>
        <source>The file is not in UTF-8 and was read as %1. Check the names.</source>
        <translation>ファイルが UTF-8 ではないため、%1 として読み込みました。名称を確認してください。</translation>
    </message>
    <message>
        <source>Some characters are damaged. Check the names.</source>
        <translation>一部の文字が壊れています。名称を確認してください。</translation>
    </message>
    <message>
        <source>This is not a Panelplan project: it lacks &quot;format&quot;: &quot;panelplan&quot;.</source>
        <translation>Panelplan のプロジェクトではありません。&quot;format&quot;: &quot;panelplan&quot; がありません。</translation>
    </message>
    <message>
        <source>The file has format version %1, and this Panelplan reads up to version %2. Open it with a newer Panelplan.</source>
        <translation>ファイル形式のバージョンは %1 ですが、この Panelplan が読めるのは %2 までです。新しい Panelplan で開いてください。</translation>
    </message>
    <message>
        <source>The saved plan at %1 cannot be used and is kept in the file under &quot;%2&quot;. %3</source>
        <translation>%1 に保存された計画は使用できないため、ファイルの「%2」に保管します。%3</translation>
    </message>
    <message>
        <source>%1 is not used. The days are named %2.</source>
        <translation>%1 は使用されません。曜日の名前は %2 です。</translation>
    </message>
    <message>
        <source>%1 is not used. Was &quot;%2&quot; meant?</source>
        <translation>%1 は使用されません。「%2」の誤りではありませんか？</translation>
    </message>
    <message>
        <source>a list of shifts such as [[&quot;07:30&quot;, &quot;12:00&quot;]]</source>
        <translation>[[&quot;07:30&quot;, &quot;12:00&quot;]] のようなシフトのリスト</translation>
    </message>
    <message>
        <source>0 or more</source>
        <translation>0 以上</translation>
    </message>
    <message>
        <source>a known name such as &quot;%1&quot;</source>
        <translation>「%1」のような既知の名前</translation>
    </message>
</context>
<context>
    <name>Reasons</name>
    <message>
        <source>Waits %1 for parts: %2 is still being made.</source>
        <translation>部材待ち %1：%2 はまだ加工中です。</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is on %3 at %4.</source>
        <translation>作業班 %2 を %1 待ちます（%4 で %3 を作業中）。</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is away.</source>
        <translation>作業班 %2 が不在のため、%1 待ちます。</translation>
    </message>
    <message>
        <source>Passes through without work.</source>
        <translation>作業なしで通過します。</translation>
    </message>
    <message>
        <source>Work takes %1.</source>
        <translation>作業に %1 かかります。</translation>
    </message>
    <message>
        <source>Team %1 works %2.</source>
        <translation>作業班 %1 が %2 作業します。</translation>
    </message>
    <message>
        <source>Stays %1 longer before it moves on.</source>
        <translation>さらに %1 とどまってから移動します。</translation>
    </message>
    <message>
        <source>Is blocked %1 by %2, which is still at %3.</source>
        <translation>%2 がまだ %3 にあるため、%1 の搬出待ちになります。</translation>
    </message>
    <message>
        <source>Waits %1 because the work cannot be done before an outage of %2 is over.</source>
        <translation>%2 の停止が終わるまで作業できないため、%1 待ちます。</translation>
    </message>
    <message>
        <source>Waits %1 because team %2 could not finish before its absence.</source>
        <translation>作業班 %2 が不在になる前に終えられないため、%1 待ちます。</translation>
    </message>
    <message>
        <source>Waits %1; the work had not begun when the line was replanned.</source>
        <translation>%1 待ちます。再計画の時点で作業は未着手でした。</translation>
    </message>
    <message>
        <source>Waits %1 while team %2 is kept free for a job that it does first.</source>
        <translation>作業班 %2 を先に行う作業のために空けておくので、%1 待ちます。</translation>
    </message>
    <message>
        <source>Waits %1 for its planned start.</source>
        <translation>予定の開始まで %1 待ちます。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 ～ %2</translation>
    </message>
    <message>
        <source>Due %1: late by %2.</source>
        <translation>納期 %1：%2 の遅れ。</translation>
    </message>
    <message>
        <source>Due %1: on time, with %2 to spare.</source>
        <translation>納期 %1：納期内、余裕 %2。</translation>
    </message>
</context>
<context>
    <name>RecordWording</name>
    <message>
        <source>%1 %2 Both cannot be true.</source>
        <translation>%1%2両方が正しいことはありえません。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 started at %3.</source>
        <translation>%1（%2）の作業は %3 に開始しました。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 ended at %3.</source>
        <translation>%1（%2）の作業は %3 に終了しました。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 was under way at %3.</source>
        <translation>%1（%2）の作業は %3 の時点で作業中でした。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 had not started at %3.</source>
        <translation>%1（%2）の作業は %3 の時点で未着手でした。</translation>
    </message>
    <message>
        <source>%1 That is later than now (%2).</source>
        <translation>%1これは現在（%2）より後です。</translation>
    </message>
    <message>
        <source>%1 at %2 is handed to team %3, but its hours to go are missing.</source>
        <translation>%1（%2）は作業班 %3 に引き継がれていますが、残り時間が未入力です。</translation>
    </message>
    <message>
        <source>%1 at %2 is handed to team %3, but it has no hours there.</source>
        <translation>%1（%2）は作業班 %3 に引き継がれていますが、その工程に作業時間がありません。</translation>
    </message>
    <message>
        <source>%1 was counted at %2. That is later than now (%3).</source>
        <translation>%1 の棚卸は %2 です。これは現在（%3）より後です。</translation>
    </message>
    <message>
        <source>%1 at %2 is recorded twice.</source>
        <translation>%1（%2）が 2 回記録されています。</translation>
    </message>
    <message>
        <source>%1 That leaves no time for the work before it.</source>
        <translation>%1これでは、その前の作業を行う時間がありません。</translation>
    </message>
    <message>
        <source>%1 at %2 is under way without a team that is qualified there. Record its end, or hand it to another team.</source>
        <translation>%1（%2）は担当可能な作業班なしで作業中になっています。終了を記録するか、別の作業班に引き継いでください。</translation>
    </message>
    <message>
        <source>Team %1 cannot work on %2 at %3 and on %4 at %5 at once (%6). Correct a start, an end or a team.</source>
        <translation>作業班 %1 は %2（%3）と %4（%5）を同時に作業できません（%6）。開始、終了、作業班のいずれかを修正してください。</translation>
    </message>
</context>
<context>
    <name>Replanning</name>
    <message>
        <source>What was recorded cannot all be true:</source>
        <translation>記録された内容に矛盾があります：</translation>
    </message>
    <message>
        <source>Behind the blocks that have entered the line, no order keeps the pins and the &quot;after&quot; of %1. Move or remove a pin.</source>
        <translation>投入済みのブロックの後では、%1 の固定と先行ブロックを守れる順序がありません。固定を移動または解除してください。</translation>
    </message>
    <message>
        <source>No plan has been released yet.</source>
        <translation>計画はまだ発行されていません。</translation>
    </message>
    <message>
        <source>%1 has already entered the line.</source>
        <translation>%1 はすでにラインに投入されています。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 has already begun.</source>
        <translation>%1（%2）の作業はすでに始まっています。</translation>
    </message>
    <message>
        <source>%1 at %2 is pinned to team %3.</source>
        <translation>%1（%2）は作業班 %3 に固定されています。</translation>
    </message>
    <message>
        <source>That team is not qualified for %1 at %2.</source>
        <translation>その作業班は %1（%2）を担当できません。</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1 / %2 ページ</translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>ページを印刷できませんでした。</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Print or save as PDF</source>
        <translation>印刷または PDF で保存</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>全員</translation>
    </message>
    <message>
        <source>Team %1 only</source>
        <translation>作業班 %1 のみ</translation>
    </message>
    <message>
        <source>&amp;For:</source>
        <translation>対象(&amp;F):</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>S&amp;ummary</source>
        <translation>概要(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Gantt chart</source>
        <translation>ガントチャート(&amp;G)</translation>
    </message>
    <message>
        <source>Sc&amp;hedule table</source>
        <translation>日程表(&amp;H)</translation>
    </message>
    <message>
        <source>Work list for each &amp;team</source>
        <translation>作業班別の作業指示書(&amp;T)</translation>
    </message>
    <message>
        <source>Work list for each stat&amp;ion</source>
        <translation>工程別の作業指示書(&amp;I)</translation>
    </message>
    <message>
        <source>Ca&amp;ll-off list for each part type</source>
        <translation>部材別の払出リスト(&amp;L)</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>チャート</translation>
    </message>
    <message>
        <source>&amp;Rows:</source>
        <translation>行(&amp;R):</translation>
    </message>
    <message>
        <source>&amp;Axis:</source>
        <translation>時間軸(&amp;A):</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Full days</source>
        <translation>終日</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>用紙</translation>
    </message>
    <message>
        <source>Si&amp;ze:</source>
        <translation>サイズ(&amp;Z):</translation>
    </message>
    <message>
        <source>&amp;Orientation:</source>
        <translation>向き(&amp;O):</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>横</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>縦</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>PDF で保存(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>印刷(&amp;P)…</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>ページ数：%1</translation>
    </message>
    <message>
        <source>Choose at least one section.</source>
        <translation>内容を 1 つ以上選んでください。</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF ファイル (*.pdf)</translation>
    </message>
    <message>
        <source>No printer is set up on this computer. Save the pages as a PDF instead.</source>
        <translation>このコンピューターにはプリンターが設定されていません。PDF で保存してください。</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>プリンターに送信しました。</translation>
    </message>
</context>
<context>
    <name>Reports</name>
    <message>
        <source>Plan as E&amp;xcel workbook…</source>
        <translation>計画を Excel ブックで(&amp;X)…</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel ブック (*.xlsx)</translation>
    </message>
    <message>
        <source>Plan for &amp;MS Project…</source>
        <translation>計画を MS Project 用に(&amp;M)…</translation>
    </message>
    <message>
        <source>MS Project XML files (*.xml)</source>
        <translation>MS Project XML ファイル (*.xml)</translation>
    </message>
    <message>
        <source>Chart as P&amp;NG picture…</source>
        <translation>チャートを PNG 画像で(&amp;N)…</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 画像 (*.png)</translation>
    </message>
    <message>
        <source>Chart as S&amp;VG drawing…</source>
        <translation>チャートを SVG 図で(&amp;V)…</translation>
    </message>
    <message>
        <source>SVG drawings (*.svg)</source>
        <translation>SVG 図 (*.svg)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>印刷(&amp;P)…</translation>
    </message>
    <message>
        <source>Plan and work lists as &amp;PDF…</source>
        <translation>計画と作業指示書を PDF で(&amp;P)…</translation>
    </message>
</context>
<context>
    <name>Risk</name>
    <message>
        <source>The risk setting “%1” is %2, but must be from %3 to %4.</source>
        <translation>リスク設定「%1」が %2 ですが、%3 から %4 の範囲でなければなりません。</translation>
    </message>
    <message>
        <source>Spread of work hours</source>
        <translation>作業時間のばらつき</translation>
    </message>
    <message>
        <source>Breakdowns</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Length of a breakdown</source>
        <translation>故障の長さ</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>不在</translation>
    </message>
    <message>
        <source>Length of an absence</source>
        <translation>不在の長さ</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>試行回数</translation>
    </message>
</context>
<context>
    <name>RiskWording</name>
    <message>
        <source>under %1</source>
        <translation>%1 未満</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>%1 超</translation>
    </message>
    <message>
        <source>Planned finish</source>
        <translation>計画上の完了</translation>
    </message>
    <message>
        <source>met in %1 of the runs</source>
        <translation>試行の %1 で達成</translation>
    </message>
    <message>
        <source>as planned</source>
        <translation>計画どおり</translation>
    </message>
    <message>
        <source>%1 after the plan</source>
        <translation>計画より %1 遅い</translation>
    </message>
    <message>
        <source>%1 before the plan</source>
        <translation>計画より %1 早い</translation>
    </message>
    <message>
        <source>%1 sure</source>
        <translation>確率 %1</translation>
    </message>
    <message>
        <source>%1 runs with seed %2, in which work hours spread by %3.</source>
        <translation>試行 %1 回、シード %2、作業時間のばらつき %3。</translation>
    </message>
    <message>
        <source>Breakdowns: %1 in 100 hours of work, %2 h on average.</source>
        <translation>故障：作業 100 時間あたり %1 回、平均 %2 時間。</translation>
    </message>
    <message>
        <source>Absences: %1 in 100 hours of work, %2 h on average.</source>
        <translation>不在：作業 100 時間あたり %1 回、平均 %2 時間。</translation>
    </message>
    <message>
        <source>Nobody replans: a job keeps its place and its team, even if it slips into an absence.</source>
        <translation>再計画は行いません。作業が不在の期間にずれ込んでも、順番と作業班は変わりません。</translation>
    </message>
    <message>
        <source>Only the time after %1 varies.</source>
        <translation>変動するのは %1 より後だけです。</translation>
    </message>
    <message>
        <source>No plan was found that is safer than yours.</source>
        <translation>現在より安全な計画は見つかりませんでした。</translation>
    </message>
    <message>
        <source>A robust plan is %1 sure to finish in %2 instead of %3, measured on runs that the search never saw. If nothing goes wrong it takes %4 instead of %5.</source>
        <translation>頑健な計画は %1 の確率で %2 以内に完了します（従来は %3）。探索に使っていない試行で測った値です。何も起きなければ %4 かかります（従来は %5）。</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Chance of being late</source>
        <translation>納期遅れの確率</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation>計画上の終了</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>平均の遅れ</translation>
    </message>
    <message>
        <source>What holds up the finish</source>
        <translation>完了を遅らせる要因</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>資源</translation>
    </message>
    <message>
        <source>Most critical in</source>
        <translation>最大のネックとなる割合</translation>
    </message>
    <message>
        <source>Share of critical path</source>
        <translation>クリティカルパスに占める割合</translation>
    </message>
    <message>
        <source>%1 of runs</source>
        <translation>試行の %1</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>計画</translation>
    </message>
</context>
<context>
    <name>RowSorter</name>
    <message>
        <source>Skipped as a row of totals.</source>
        <translation>合計の行としてスキップしました。</translation>
    </message>
    <message>
        <source>“%1” was skipped as a heading or a note.</source>
        <translation>「%1」は見出しまたは注記とみなしてスキップしました。</translation>
    </message>
</context>
<context>
    <name>RushBlockForm</name>
    <message>
        <source>Rush block</source>
        <translation>特急ブロック</translation>
    </message>
    <message>
        <source>Start from a similar block and correct its hours.</source>
        <translation>似たブロックをもとに作業時間を修正してください。</translation>
    </message>
    <message>
        <source>&amp;ID</source>
        <translation>ID(&amp;I)</translation>
    </message>
    <message>
        <source>Rush 0</source>
        <translation>特急 0</translation>
    </message>
    <message>
        <source>&amp;Like</source>
        <translation>類似ブロック(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Needs</source>
        <translation>必要量(&amp;N)</translation>
    </message>
    <message>
        <source>Station or part</source>
        <translation>工程または部材</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>%1 (h)</source>
        <translation>%1（時間）</translation>
    </message>
    <message>
        <source>%1 (pcs)</source>
        <translation>%1（個）</translation>
    </message>
    <message>
        <source>&amp;Ready from</source>
        <translation>投入可能日(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Due</source>
        <translation>納期(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Enters the line</source>
        <translation>ラインへの投入(&amp;E)</translation>
    </message>
    <message>
        <source>next</source>
        <translation>次に投入</translation>
    </message>
    <message>
        <source>in time, by planning for the least lateness</source>
        <translation>納期に合わせる（遅れが最小になるよう計画）</translation>
    </message>
    <message>
        <source>wherever it fits best</source>
        <translation>最も適した位置</translation>
    </message>
    <message>
        <source>The block needs an ID that no other block has.</source>
        <translation>ほかのブロックと重複しない ID が必要です。</translation>
    </message>
    <message>
        <source>Enter the date by which it is due.</source>
        <translation>納期を入力してください。</translation>
    </message>
</context>
<context>
    <name>ScenarioWording</name>
    <message>
        <source>%1 calendar days</source>
        <translation>暦日で %1 日</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>同じ</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>%1 早い</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 遅い</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Finish date</source>
        <translation>完了日</translation>
    </message>
    <message>
        <source>Against the main data</source>
        <translation>メインデータとの比較</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>計画なし</translation>
    </message>
    <message>
        <source>%1, out of date</source>
        <translation>%1（要更新）</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Late blocks</source>
        <translation>納期遅れのブロック</translation>
    </message>
    <message>
        <source>Lateness in all</source>
        <translation>納期遅れの合計</translation>
    </message>
    <message>
        <source>Waiting for parts</source>
        <translation>部材待ち</translation>
    </message>
    <message>
        <source>Waiting for teams</source>
        <translation>作業班待ち</translation>
    </message>
    <message>
        <source>Other waiting</source>
        <translation>その他の待ち</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>搬出待ち</translation>
    </message>
    <message>
        <source>Mean station load</source>
        <translation>工程の平均負荷</translation>
    </message>
    <message>
        <source>Limited most by</source>
        <translation>最大のボトルネック</translation>
    </message>
    <message>
        <source>Changes to the data</source>
        <translation>データの変更点</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Load: the share of the time spent working</source>
        <translation>負荷：作業している時間の割合</translation>
    </message>
</context>
<context>
    <name>Scenarios</name>
    <message>
        <source>Main data</source>
        <translation>メインデータ</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>Before “%1”</source>
        <translation>「%1」の前</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>ScheduleCsv</name>
    <message>
        <source>Row %1: %2</source>
        <translation>%1 行目：%2</translation>
    </message>
    <message>
        <source>The schedule has more than the limit of %L1 rows.</source>
        <translation>日程表の行数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>The schedule has more than the limit of %L1 cells.</source>
        <translation>日程表のセル数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>The schedule&apos;s first row has no column &quot;%1&quot;.</source>
        <translation>日程表の先頭行に列「%1」がありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column %2 is not a number of hours.</source>
        <translation>列 %2 の「%1」は時間数ではありません。</translation>
    </message>
    <message>
        <source>%1 hours lie past the limit of the horizon, %L2 minutes.</source>
        <translation>%1 時間は計画期間の上限 %L2 分を超えています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column %2 is not an id of the project.</source>
        <translation>列 %2 の「%1」はプロジェクトにない ID です。</translation>
    </message>
    <message>
        <source>Block %1 at station %2 is already in row %3.</source>
        <translation>ブロック %1、工程 %2 はすでに %3 行目にあります。</translation>
    </message>
    <message>
        <source>The schedule has no row for block %1 at station %2.</source>
        <translation>日程表にブロック %1、工程 %2 の行がありません。</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>This cell cannot be empty.</source>
        <translation>このセルは空欄にできません。</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>%1 行目、%2：%3</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Unique. If you change it, the other tables follow.</source>
        <translation>重複はできません。変更するとほかの表にも反映されます。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>The project has nothing with this ID. Right-click the column to mend that.</source>
        <translation>プロジェクトにこの ID のものはありません。列を右クリックして修正してください。</translation>
    </message>
    <message>
        <source>This table can hold at most %L1 rows.</source>
        <translation>この表は最大 %L1 行までです。</translation>
    </message>
    <message>
        <source>“%1” is not a shift. Write shifts as 07:30-12:00, 13:00-17:30.</source>
        <translation>「%1」はシフトではありません。07:30-12:00, 13:00-17:30 のように入力してください。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>When work must stop.</source>
        <translation>作業を止める時点です。</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>When work can go on again.</source>
        <translation>作業を再開できる時点です。</translation>
    </message>
    <message>
        <source>date or h</source>
        <translation>日付または時間</translation>
    </message>
    <message>
        <source>h</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Add a station first.</source>
        <translation>先に工程を追加してください。</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Add a team first.</source>
        <translation>先に作業班を追加してください。</translation>
    </message>
</context>
<context>
    <name>ShiftSheet</name>
    <message>
        <source>Day</source>
        <translation>曜日</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>シフト</translation>
    </message>
    <message>
        <source>As in 07:30-12:00, 13:00-17:30. A night shift belongs to the day on which it opens.</source>
        <translation>例：07:30-12:00, 13:00-17:30。夜勤は始まる日に属します。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>稼働時間</translation>
    </message>
    <message>
        <source>h</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>These rows reach past Sunday.</source>
        <translation>行が日曜日を超えています。</translation>
    </message>
</context>
<context>
    <name>StationDownForm</name>
    <message>
        <source>Station down</source>
        <translation>工程停止</translation>
    </message>
    <message>
        <source>Work under way there pauses, and goes on when the station is back.</source>
        <translation>作業中のものは中断し、工程の復旧後に再開します。</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>工程(&amp;S)</translation>
    </message>
</context>
<context>
    <name>StationSheet</name>
    <message>
        <source>Work</source>
        <translation>作業</translation>
    </message>
    <message>
        <source>h</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>The hours of all blocks at this station.</source>
        <translation>この工程での全ブロックの作業時間の合計です。</translation>
    </message>
    <message>
        <source>Qualified teams</source>
        <translation>担当可能な作業班</translation>
    </message>
    <message>
        <source>Set on the Teams page.</source>
        <translation>「作業班」ページで設定します。</translation>
    </message>
    <message>
        <source>Its own crew</source>
        <translation>専任の要員</translation>
    </message>
</context>
<context>
    <name>StockCountForm</name>
    <message>
        <source>Count stocks</source>
        <translation>在庫の棚卸</translation>
    </message>
    <message>
        <source>What lies in the buffers now, without the parts of a block that stands at the station. Leave empty what you did not count.</source>
        <translation>現在バッファにある個数です。工程にあるブロックの部材は含めません。数えていないものは空欄にしてください。</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部材</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>予定数</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>実数</translation>
    </message>
</context>
<context>
    <name>StoppageForm</name>
    <message>
        <source>&amp;From</source>
        <translation>開始(&amp;F)</translation>
    </message>
    <message>
        <source>F&amp;or</source>
        <translation>期間(&amp;O)</translation>
    </message>
    <message>
        <source> working hours</source>
        <translation> 稼働時間</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>終了(&amp;U)</translation>
    </message>
    <message>
        <source>There is no working time between the two. The end must come after the start.</source>
        <translation>この間に稼働時間がありません。終了は開始より後にしてください。</translation>
    </message>
    <message>
        <source>Enter when it begins and when it ends. A guess will do; it can be changed later.</source>
        <translation>開始と終了を入力してください。見込みでかまいません。後で変更できます。</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>The study was stopped before its end, so it has no results.</source>
        <translation>実験は途中で停止されたため、結果がありません。</translation>
    </message>
</context>
<context>
    <name>TablesWorkbook</name>
    <message>
        <source>Fitting</source>
        <translation>取付</translation>
    </message>
    <message>
        <source>Welding</source>
        <translation>溶接</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>投入可能日</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>After</source>
        <translation>先行ブロック</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>個</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>部材</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部材</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Rate (pcs/h)</source>
        <translation>加工速度 (個/h)</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>在庫</translation>
    </message>
</context>
<context>
    <name>TeamAwayForm</name>
    <message>
        <source>Team away</source>
        <translation>作業班不在</translation>
    </message>
    <message>
        <source>Replan gives its coming jobs to other teams where that helps.</source>
        <translation>効果がある場合、再計画で今後の作業をほかの作業班に回します。</translation>
    </message>
    <message>
        <source>&amp;Team</source>
        <translation>作業班(&amp;T)</translation>
    </message>
    <message>
        <source>The &amp;rest</source>
        <translation>残りの作業(&amp;R)</translation>
    </message>
    <message>
        <source>It is in the middle of %1 at %2, with %3 to go.</source>
        <translation>%2 で %1 を作業中で、残りは %3 です。</translation>
    </message>
    <message>
        <source>waits until the team is back</source>
        <translation>作業班が戻るまで待つ</translation>
    </message>
    <message>
        <source>goes to %1</source>
        <translation>%1 に引き継ぐ</translation>
    </message>
</context>
<context>
    <name>TeamSheet</name>
    <message>
        <source>Efficiency: 1 is the normal pace; 1.2 or 120% is faster. Empty means not qualified.</source>
        <translation>能率：1 は標準の速さ、1.2 や 120% はそれより速いことを表します。空欄は担当不可です。</translation>
    </message>
</context>
<context>
    <name>Validation</name>
    <message>
        <source>Further errors: %L1</source>
        <translation>その他のエラー：%L1</translation>
    </message>
    <message>
        <source>Block %1 must come after an unknown block: %2.</source>
        <translation>ブロック %1 の先行ブロックが不明です：%2。</translation>
    </message>
    <message>
        <source>Block %1 is pinned to position %2, but positions run from 1 to %3.</source>
        <translation>ブロック %1 は %2 番目に固定されていますが、順番は 1 から %3 までです。</translation>
    </message>
    <message>
        <source>Blocks %1 and %2 are both pinned to position %3.</source>
        <translation>ブロック %1 と %2 がどちらも %3 番目に固定されています。</translation>
    </message>
    <message>
        <source>Block %1 must come after itself, which is a circle.</source>
        <translation>ブロック %1 の先行ブロックが自分自身で、循環しています。</translation>
    </message>
    <message>
        <source>These blocks must each come after the next, which is a circle: %1.</source>
        <translation>次のブロックはそれぞれ次のものの後でなければならず、循環しています：%1。</translation>
    </message>
    <message>
        <source>%1 at position %2</source>
        <translation>%1 は %2 番目</translation>
    </message>
    <message>
        <source>The pins (%1) conflict with the order that &quot;after&quot; demands of blocks %2.</source>
        <translation>固定（%1）が、ブロック %2 の先行ブロックによる順序と矛盾します。</translation>
    </message>
    <message>
        <source>The line has no stations.</source>
        <translation>ラインに工程がありません。</translation>
    </message>
    <message>
        <source>Station number %1 has no id.</source>
        <translation>%1 番目の工程に ID がありません。</translation>
    </message>
    <message>
        <source>Two stations have the id %1.</source>
        <translation>2 つの工程の ID がどちらも %1 です。</translation>
    </message>
    <message>
        <source>Team number %1 has no id.</source>
        <translation>%1 番目の作業班に ID がありません。</translation>
    </message>
    <message>
        <source>Two teams have the id %1.</source>
        <translation>2 つの作業班の ID がどちらも %1 です。</translation>
    </message>
    <message>
        <source>Part type number %1 has no id.</source>
        <translation>%1 番目の部材種別に ID がありません。</translation>
    </message>
    <message>
        <source>Two part types have the id %1.</source>
        <translation>2 つの部材種別の ID がどちらも %1 です。</translation>
    </message>
    <message>
        <source>Block number %1 has no id.</source>
        <translation>%1 番目のブロックに ID がありません。</translation>
    </message>
    <message>
        <source>Two blocks have the id %1.</source>
        <translation>2 つのブロックの ID がどちらも %1 です。</translation>
    </message>
    <message>
        <source>Station %1, outage %2</source>
        <translation>工程 %1、停止期間 %2</translation>
    </message>
    <message>
        <source>Team %1, absence %2</source>
        <translation>作業班 %1、不在 %2</translation>
    </message>
    <message>
        <source>Team %1, efficiency at %2</source>
        <translation>作業班 %1、%2 の能率</translation>
    </message>
    <message>
        <source>Part %1, rate</source>
        <translation>部材 %1、加工速度</translation>
    </message>
    <message>
        <source>Part %1, capacity</source>
        <translation>部材 %1、容量</translation>
    </message>
    <message>
        <source>Part %1, stock</source>
        <translation>部材 %1、在庫</translation>
    </message>
    <message>
        <source>Block %1, hours at %2</source>
        <translation>ブロック %1、%2 の作業時間</translation>
    </message>
    <message>
        <source>Block %1, pieces of %2</source>
        <translation>ブロック %1、%2 の個数</translation>
    </message>
    <message>
        <source>Block %1, release</source>
        <translation>ブロック %1、投入可能日</translation>
    </message>
    <message>
        <source>Block %1, due date</source>
        <translation>ブロック %1、納期</translation>
    </message>
    <message>
        <source>Block %1, team pinned at %2</source>
        <translation>ブロック %1、%2 の固定作業班</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A cell such as &quot;Block B1, release&quot;, then a sentence about it.</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>The number is missing.</source>
        <translation>数値がありません。</translation>
    </message>
    <message>
        <source>%1 is negative.</source>
        <translation>%1 は負の値です。</translation>
    </message>
    <message>
        <source>%1 is above the limit of %2.</source>
        <translation>%1 は上限の %2 を超えています。</translation>
    </message>
    <message>
        <source>%1 hours lie past the limit of the horizon, %L2 minutes.</source>
        <translation>%1 時間は計画期間の上限 %L2 分を超えています。</translation>
    </message>
    <message>
        <source>The station %1 is unknown.</source>
        <translation>工程 %1 は不明です。</translation>
    </message>
    <message>
        <source>The id that begins with &quot;%1&quot; is longer than the limit of %2 characters.</source>
        <translation>「%1」で始まる ID が上限の %2 文字を超えています。</translation>
    </message>
    <message>
        <source>It ends before it begins.</source>
        <translation>終了が開始より前です。</translation>
    </message>
    <message>
        <source>It ends as it begins, so it has no effect.</source>
        <translation>開始と終了が同じため、効果がありません。</translation>
    </message>
    <message>
        <source>Part %1 has no station.</source>
        <translation>部材 %1 に工程が指定されていません。</translation>
    </message>
    <message>
        <source>Part %1 is used at an unknown station: %2.</source>
        <translation>部材 %1 を使う工程が不明です：%2。</translation>
    </message>
    <message>
        <source>The rate must be above 0, or the part is never made.</source>
        <translation>加工速度は 0 より大きくしてください。0 では部材が作られません。</translation>
    </message>
    <message>
        <source>%1 is below the limit of %2.</source>
        <translation>%1 は下限の %2 を下回っています。</translation>
    </message>
    <message>
        <source>%1 is more than the capacity of %2.</source>
        <translation>%1 は容量の %2 を超えています。</translation>
    </message>
    <message>
        <source>The part type %1 is unknown, so it is never made.</source>
        <translation>部材種別 %1 は不明なため、作られません。</translation>
    </message>
    <message>
        <source>The team %1 is unknown.</source>
        <translation>作業班 %1 は不明です。</translation>
    </message>
    <message>
        <source>Team %1 is not qualified there.</source>
        <translation>作業班 %1 はその工程を担当できません。</translation>
    </message>
    <message>
        <source>%1 is before the calendar&apos;s start and counts as 0.</source>
        <translation>%1 はカレンダーの開始より前のため、0 として扱います。</translation>
    </message>
    <message>
        <source>It is before the release, so the block will be late.</source>
        <translation>投入可能日より前のため、このブロックは納期遅れになります。</translation>
    </message>
    <message>
        <source>No team is qualified at station %1, where block %2 has hours.</source>
        <translation>ブロック %2 は工程 %1 に作業時間がありますが、担当可能な作業班がありません。</translation>
    </message>
    <message>
        <source>The plan could run past the limit of the horizon, %L1 minutes.</source>
        <translation>計画が計画期間の上限 %L1 分を超える可能性があります。</translation>
    </message>
    <message>
        <source>A release, outage or absence lies too far ahead. %1</source>
        <translation>投入可能日、停止期間、不在のいずれかが先すぎます。%1</translation>
    </message>
    <message>
        <source>There are %L1 stations; the limit is %L2.</source>
        <translation>工程数が %L1 です。上限は %L2 です。</translation>
    </message>
    <message>
        <source>There are %L1 teams; the limit is %L2.</source>
        <translation>作業班数が %L1 です。上限は %L2 です。</translation>
    </message>
    <message>
        <source>There are %L1 part types; the limit is %L2.</source>
        <translation>部材種別数が %L1 です。上限は %L2 です。</translation>
    </message>
    <message>
        <source>There are %L1 blocks; the limit is %L2.</source>
        <translation>ブロック数が %L1 です。上限は %L2 です。</translation>
    </message>
    <message>
        <source>%L1 is not a usable number of hours.</source>
        <translation>%L1 は有効な時間数ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time such as 2027-03-22T07:30.</source>
        <translation>「%1」は日時（例：2027-03-22T07:30）ではありません。</translation>
    </message>
    <message>
        <source>The date %1 needs a calendar. Add one, or give working hours instead.</source>
        <translation>日付 %1 にはカレンダーが必要です。カレンダーを追加するか、稼働時間で指定してください。</translation>
    </message>
    <message>
        <source>The calendar has no start.</source>
        <translation>カレンダーに開始日時がありません。</translation>
    </message>
    <message>
        <source>The calendar&apos;s start &quot;%1&quot; is not a date and time such as 2027-03-22T07:30.</source>
        <translation>カレンダーの開始「%1」は日時（例：2027-03-22T07:30）ではありません。</translation>
    </message>
    <message>
        <source>The calendar has no shifts.</source>
        <translation>カレンダーにシフトがありません。</translation>
    </message>
    <message>
        <source>The shift %1 needs two times of day such as 07:30.</source>
        <translation>シフト %1 には 07:30 のような時刻が 2 つ必要です。</translation>
    </message>
    <message>
        <source>The shifts %1 and %2 overlap.</source>
        <translation>シフト %1 と %2 が重なっています。</translation>
    </message>
    <message>
        <source>The holiday &quot;%1&quot; is not a date such as 2027-04-05.</source>
        <translation>休日「%1」は日付（例：2027-04-05）ではありません。</translation>
    </message>
</context>
<context>
    <name>ValueReader</name>
    <message>
        <source>“%1” is not a number of hours.</source>
        <translation>「%1」は時間数ではありません。</translation>
    </message>
    <message>
        <source>“%1” is not an efficiency such as 1.2 or 120%.</source>
        <translation>「%1」は能率（例：1.2、120%）ではありません。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>「%1」は数値ではありません。</translation>
    </message>
    <message>
        <source>“%1” is negative.</source>
        <translation>「%1」は負の値です。</translation>
    </message>
    <message>
        <source>“%1” was read as %2.</source>
        <translation>「%1」を %2 として読み込みました。</translation>
    </message>
    <message>
        <source>Efficiencies such as “%1” were read as percentages.</source>
        <translation>「%1」などの能率はパーセントとして読み込みました。</translation>
    </message>
    <message>
        <source>Minutes were converted to hours.</source>
        <translation>分を時間に換算しました。</translation>
    </message>
    <message>
        <source>Numbers such as “%1” were read as a spreadsheet&apos;s dates.</source>
        <translation>「%1」などの数値は表計算ソフトの日付として読み込みました。</translation>
    </message>
    <message>
        <source>In “%1”, either the day or the month could come first.</source>
        <translation>「%1」は月と日のどちらが先か判別できません。</translation>
    </message>
    <message>
        <source>“%1” is neither a date nor a number of working hours.</source>
        <translation>「%1」は日付でも稼働時間でもありません。</translation>
    </message>
    <message>
        <source>The date “%1” was read as %2.</source>
        <translation>日付「%1」を %2 として読み込みました。</translation>
    </message>
    <message>
        <source>Due dates without a time mean the end of that day.</source>
        <translation>時刻のない納期は、その日の終わりを意味します。</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark could set off decimals or thousands.</source>
        <translation>「%1」はあいまいです。記号が小数点とも桁区切りとも読めます。</translation>
    </message>
    <message>
        <source>The formula “%1” has no result. Open the workbook in a spreadsheet program and save it again.</source>
        <translation>数式「%1」に計算結果がありません。表計算ソフトでブックを開き、保存し直してください。</translation>
    </message>
</context>
<context>
    <name>VisitText</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Its place in the order is pinned.</source>
        <translation>順番は固定されています。</translation>
    </message>
    <message>
        <source>Its team here is pinned.</source>
        <translation>この工程の作業班は固定されています。</translation>
    </message>
    <message>
        <source>Baseline: %1
%2</source>
        <translation>基準計画：%1
%2</translation>
    </message>
    <message>
        <source>%1 is away
%2</source>
        <translation>%1 は不在
%2</translation>
    </message>
    <message>
        <source>%1 is down
%2</source>
        <translation>%1 は停止中
%2</translation>
    </message>
</context>
<context>
    <name>WeekPreset</name>
    <message>
        <source>Day shift, Monday to Friday (40 h)</source>
        <translation>日勤、月～金（40 時間）</translation>
    </message>
    <message>
        <source>Day shift, Monday to Saturday (48 h)</source>
        <translation>日勤、月～土（48 時間）</translation>
    </message>
    <message>
        <source>Two shifts, Monday to Friday (80 h)</source>
        <translation>2 交替、月～金（80 時間）</translation>
    </message>
    <message>
        <source>Two shifts, Monday to Saturday (96 h)</source>
        <translation>2 交替、月～土（96 時間）</translation>
    </message>
    <message>
        <source>Three shifts, Monday to Friday (120 h)</source>
        <translation>3 交替、月～金（120 時間）</translation>
    </message>
    <message>
        <source>Around the clock, every day (168 h)</source>
        <translation>毎日 24 時間（168 時間）</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>ddd d MMM yyyy HH:mm</source>
        <extracomment>A date and time in the notation of QDateTime::toString, as in &quot;Tue 20 Apr 2027 15:10&quot;.</extracomment>
        <translation>yyyy/M/d(ddd) HH:mm</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>of working time from the start</source>
        <translation>開始からの稼働時間</translation>
    </message>
    <message>
        <source>after %1 of working time</source>
        <translation>稼働時間で %1 後</translation>
    </message>
    <message>
        <source>Against the order as entered</source>
        <translation>入力順との比較</translation>
    </message>
    <message>
        <source>Same finish</source>
        <translation>完了は同じ</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>%1 早い</translation>
    </message>
    <message>
        <source>%1 less than %2</source>
        <translation>%2 より %1 短い</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 遅い</translation>
    </message>
    <message>
        <source>%1 more than %2</source>
        <translation>%2 より %1 長い</translation>
    </message>
    <message>
        <source>Room to improve</source>
        <translation>改善の余地</translation>
    </message>
    <message>
        <source>None: optimal</source>
        <translation>なし：最適</translation>
    </message>
    <message>
        <source>no plan can be better</source>
        <translation>これより良い計画はありません</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>no plan can finish in under %1</source>
        <translation>%1 未満で完了する計画はありません</translation>
    </message>
    <message>
        <source>Late blocks</source>
        <translation>納期遅れのブロック</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>every due date is met</source>
        <translation>すべて納期内</translation>
    </message>
    <message>
        <source>%1 late in all</source>
        <translation>遅れは合計 %1</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 時間</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 時間 %2 分</translation>
    </message>
    <message>
        <source>Hybrid (recommended)</source>
        <translation>ハイブリッド（推奨）</translation>
    </message>
    <message>
        <source>Improved grey wolf (IGWO)</source>
        <translation>改良型灰色オオカミ（IGWO）</translation>
    </message>
    <message>
        <source>Grey wolf (GWO)</source>
        <translation>灰色オオカミ（GWO）</translation>
    </message>
    <message>
        <source>Genetic algorithm (GA)</source>
        <translation>遺伝的アルゴリズム（GA）</translation>
    </message>
    <message>
        <source>Quick construction (NEH)</source>
        <translation>高速構築法（NEH）</translation>
    </message>
    <message>
        <source>Exact, for small lines (MILP)</source>
        <translation>厳密解法、小規模向け（MILP）</translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>The workbook could not be put together in %1. Is the disk full?</source>
        <translation>%1 でブックを作成できませんでした。ディスクの空きを確認してください。</translation>
    </message>
    <message>
        <source>A text is longer than the 32,767 characters of a cell.</source>
        <translation>テキストがセルの上限の 32,767 文字を超えています。</translation>
    </message>
</context>
<context>
    <name>WorkbookReader</name>
    <message>
        <source>This is not an .xlsx workbook. In your spreadsheet program, save it as .xlsx or as CSV.</source>
        <translation>.xlsx ブックではありません。表計算ソフトで .xlsx か CSV として保存してください。</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %1 sheets.</source>
        <translation>ブックのシート数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %L1 rows.</source>
        <translation>ブックの行数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell lies beyond the last column.</source>
        <translation>ブックが壊れています。最終列より先にセルがあります。</translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell refers to a text that is missing.</source>
        <translation>ブックが壊れています。存在しないテキストを参照するセルがあります。</translation>
    </message>
</context>
<context>
    <name>XlsxPackage</name>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MB.</source>
        <translation>ブックを展開すると上限の %1 MB を超えます。</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 cannot be read.</source>
        <translation>ブックが壊れています。構成要素 %1 を読み込めません。</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short.</source>
        <translation>ブックが壊れているか、途中で切れています。</translation>
    </message>
    <message>
        <source>The workbook is encrypted. Save a copy without a password.</source>
        <translation>ブックが暗号化されています。パスワードなしでコピーを保存してください。</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %L1 cells.</source>
        <translation>ブックのセル数が上限の %L1 を超えています。</translation>
    </message>
</context>
<context>
    <name>panelplan::ActualsModel</name>
    <message>
        <source>Cannot be true</source>
        <translation>矛盾あり</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>予定</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>作業中</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>中断中</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>開始実績</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>終了実績</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>残り時間</translation>
    </message>
    <message>
        <source>Handed to</source>
        <translation>引継ぎ先</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>未着手</translation>
    </message>
    <message>
        <source>For work under way: what is left now, in the hours of the Blocks table.</source>
        <translation>作業中のものの現在の残りです。「ブロック」表の作業時間と同じ基準で入力します。</translation>
    </message>
    <message>
        <source>The team that does the hours to go, as soon as it is free.</source>
        <translation>手が空き次第、残りの作業を行う作業班です。</translation>
    </message>
    <message>
        <source>Hours to go cannot be negative.</source>
        <translation>残り時間に負の値は入力できません。</translation>
    </message>
    <message>
        <source>Only work that is under way can be handed over. Enter its hours to go first.</source>
        <translation>引き継げるのは作業中のものだけです。先に残り時間を入力してください。</translation>
    </message>
    <message>
        <source>Record work</source>
        <translation>実績の記録</translation>
    </message>
</context>
<context>
    <name>panelplan::ActualsPanel</name>
    <message>
        <source>Count stocks…</source>
        <translation>在庫の棚卸…</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>すべての作業</translation>
    </message>
    <message>
        <source>Also list the jobs before the last replanning and those far ahead.</source>
        <translation>前回の再計画より前の作業と、ずっと先の作業も表示します。</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>インポート…</translation>
    </message>
    <message>
        <source>Grey values are assumed from the plan. Type over those that went differently.</source>
        <translation>灰色の値は計画からの想定です。実際と異なるものは上書きしてください。</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>実績</translation>
    </message>
    <message>
        <source>Take as planned</source>
        <translation>計画どおりとする</translation>
    </message>
    <message>
        <source>Import actuals</source>
        <translation>実績のインポート</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.csv *.tsv *.txt);;All files (*)</source>
        <translation>表 (*.xlsx *.csv *.tsv *.txt);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Records imported: %L1.</source>
        <translation>インポートした記録：%L1 件。</translation>
    </message>
</context>
<context>
    <name>panelplan::AdvancedDialog</name>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>制限なし</translation>
    </message>
    <message>
        <source>Advanced search settings</source>
        <translation>探索の詳細設定</translation>
    </message>
    <message>
        <source>&amp;Algorithm</source>
        <translation>アルゴリズム(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>シード(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pack size</source>
        <translation>個体数(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Iterations</source>
        <translation>反復回数(&amp;I)</translation>
    </message>
    <message>
        <source>The search ends at whichever limit comes first. With iterations and no time limit, the same seed and starting plan give the same result.</source>
        <translation>探索は先に達した制限で終了します。制限時間なしで反復回数を指定すると、同じシードと初期計画から同じ結果が得られます。</translation>
    </message>
    <message>
        <source>Finds the best plans. It starts from the current plan, so it never makes that worse.</source>
        <translation>最も良い計画を見つけます。現在の計画から始めるため、悪くなることはありません。</translation>
    </message>
    <message>
        <source>The improved grey wolf optimizer as it was published, for comparison. It starts afresh.</source>
        <translation>論文で発表されたままの改良型灰色オオカミ最適化で、比較用です。一から探索します。</translation>
    </message>
    <message>
        <source>The original grey wolf optimizer, for comparison. It starts afresh.</source>
        <translation>元の灰色オオカミ最適化で、比較用です。一から探索します。</translation>
    </message>
    <message>
        <source>A genetic algorithm, for comparison. It starts afresh.</source>
        <translation>比較用の遺伝的アルゴリズムです。一から探索します。</translation>
    </message>
    <message>
        <source>Builds one plan quickly by inserting block after block, and does not improve it.</source>
        <translation>ブロックを 1 つずつ挿入して計画を素早く作ります。改善は行いません。</translation>
    </message>
    <message>
        <source>Can prove a plan optimal, on lines of a few blocks. It needs the program cbc.</source>
        <translation>ブロックが数個のラインなら、計画が最適であることを証明できます。プログラム cbc が必要です。</translation>
    </message>
</context>
<context>
    <name>panelplan::AdvicePage</name>
    <message>
        <source>Advice</source>
        <translation>改善提案</translation>
    </message>
    <message>
        <source>Changes within the yard&apos;s reach, ranked by the hours they save.</source>
        <translation>造船所で実行できる変更を、短縮時間の順に示します。</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>More time finds smaller gains. Long lines need more.</source>
        <translation>時間をかけるほど小さな効果も見つかります。長いラインほど時間が必要です。</translation>
    </message>
    <message>
        <source>Search for</source>
        <translation>探索時間</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>What would shorten this plan?</source>
        <translation>この計画を短縮するには？</translation>
    </message>
    <message>
        <source>Where would money help most?</source>
        <translation>どこに投資すれば最も効果的？</translation>
    </message>
    <message>
        <source>Panelplan tries larger buffers, faster fabrication, teaching a team another station and one more team, and optimizes the plan again for each. Your data stays as it is.</source>
        <translation>Panelplan がバッファの拡大、加工の高速化、作業班の多能工化、作業班の追加を試し、それぞれ計画を最適化し直します。データは変更されません。</translation>
    </message>
    <message>
        <source>Open as scenario</source>
        <translation>シナリオとして開く</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>この計画を使う</translation>
    </message>
    <message>
        <source>This advice was found for another plan.</source>
        <translation>この提案は別の計画に対するものです。</translation>
    </message>
    <message>
        <source>Trying changes…</source>
        <translation>変更を試しています…</translation>
    </message>
    <message>
        <source>Open advice as scenario</source>
        <translation>提案をシナリオとして開く</translation>
    </message>
    <message>
        <source>Use the better plan</source>
        <translation>より良い計画を使う</translation>
    </message>
</context>
<context>
    <name>panelplan::AnalysisPage</name>
    <message>
        <source>Optimize</source>
        <translation>最適化</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>There is no plan yet. Optimize first.</source>
        <translation>計画がまだありません。先に最適化してください。</translation>
    </message>
    <message>
        <source>The data has changed since the plan was made. Optimize first.</source>
        <translation>計画の作成後にデータが変更されています。先に最適化してください。</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文書 (*.pdf)</translation>
    </message>
</context>
<context>
    <name>panelplan::BackgroundJob</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>メモリが不足しています。</translation>
    </message>
</context>
<context>
    <name>panelplan::BufferStrip</name>
    <message>
        <source>Buffer levels over time</source>
        <translation>バッファ在庫の推移</translation>
    </message>
    <message>
        <source>%1: %2 of %3 pieces
%4</source>
        <translation>%1：%2 / %3 個
%4</translation>
    </message>
</context>
<context>
    <name>panelplan::CalendarEditor</name>
    <message>
        <source>Plan with dates and shifts</source>
        <translation>日付とシフトで計画する</translation>
    </message>
    <message>
        <source>The plan &amp;starts</source>
        <translation>計画の開始(&amp;S)</translation>
    </message>
    <message>
        <source>Switch the calendar on</source>
        <translation>カレンダーをオンにする</translation>
    </message>
    <message>
        <source>The plan counts working hours</source>
        <translation>計画は稼働時間で数えています</translation>
    </message>
    <message>
        <source>With a calendar it shows dates instead, and work pauses outside the shifts and on holidays. Due dates and outages can then be dates too.</source>
        <translation>カレンダーを使うと日付で表示され、シフト外と休日は作業が止まります。納期や停止期間も日付で指定できます。</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>シフト</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>休日</translation>
    </message>
    <message>
        <source>Add holiday</source>
        <translation>休日を追加</translation>
    </message>
    <message>
        <source>No holidays. Add the days on which the whole line rests, or paste a list of dates.</source>
        <translation>休日はありません。ライン全体が休む日を追加するか、日付の一覧を貼り付けてください。</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Set shifts</source>
        <translation>シフトの設定</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>%1 working hours a week</source>
        <translation>週の稼働時間 %1 時間</translation>
    </message>
    <message>
        <source>Switch calendar on</source>
        <translation>カレンダーをオン</translation>
    </message>
    <message>
        <source>Dates need the calendar, and the project has %L1 of them.

You can turn them into the working hours that they stand for now. If you keep them, they are marked as problems until the calendar is on again. Its shifts and holidays are kept either way.</source>
        <translation>日付にはカレンダーが必要で、プロジェクトには日付が %L1 件あります。

現在それに相当する稼働時間に換算できます。日付のまま残すと、カレンダーを再びオンにするまで問題として表示されます。どちらの場合もシフトと休日は保持されます。</translation>
    </message>
    <message>
        <source>Turn into hours</source>
        <translation>時間に換算</translation>
    </message>
    <message>
        <source>Keep the dates</source>
        <translation>日付のまま残す</translation>
    </message>
    <message>
        <source>Switch calendar off</source>
        <translation>カレンダーをオフ</translation>
    </message>
    <message>
        <source>The plan&apos;s start must be a date, such as 2027-03-22 07:30.</source>
        <translation>計画の開始は 2027-03-22 07:30 のような日付で指定してください。</translation>
    </message>
    <message>
        <source>Edit start</source>
        <translation>開始の編集</translation>
    </message>
</context>
<context>
    <name>panelplan::ChartToolBar</name>
    <message>
        <source>&amp;Chart</source>
        <translation>チャート(&amp;C)</translation>
    </message>
    <message>
        <source>Chart controls</source>
        <translation>チャートの操作</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>A row for each station</source>
        <translation>工程ごとに 1 行</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>A row for each team. Here a job can be dragged to another team.</source>
        <translation>作業班ごとに 1 行。ここでは作業を別の作業班へドラッグできます。</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>A row for each block, with its due date</source>
        <translation>ブロックごとに 1 行、納期も表示</translation>
    </message>
    <message>
        <source>Time axis</source>
        <translation>時間軸</translation>
    </message>
    <message>
        <source>Dates draws time off narrow; Full days draws it to scale.</source>
        <translation>「日付」は非稼働時間を縮めて、「終日」は実際の比率で描きます。</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Full days</source>
        <translation>終日</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>クリティカルパス</translation>
    </message>
    <message>
        <source>Mark the chain of work and waits that decides the finish</source>
        <translation>完了を決める作業と待ちの連なりを強調</translation>
    </message>
    <message>
        <source>Buffers</source>
        <translation>バッファ</translation>
    </message>
    <message>
        <source>Show the stock of each part type under the chart</source>
        <translation>チャートの下に部材別の在庫を表示</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>ライン</translation>
    </message>
    <message>
        <source>Show the line at a moment. Drag across the axis to choose it.</source>
        <translation>ある時点のラインを表示します。時間軸をドラッグして時点を選びます。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>負荷</translation>
    </message>
    <message>
        <source>Show the load of stations and teams, and what limits the line</source>
        <translation>工程と作業班の負荷、ラインのボトルネックを表示</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基準計画</translation>
    </message>
    <message>
        <source>Show where the released plan had the work that moved</source>
        <translation>動いた作業の、発行済み計画での位置を表示</translation>
    </message>
    <message>
        <source>Find block</source>
        <translation>ブロックを検索</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Zoom out (−)</source>
        <translation>縮小 (−)</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Zoom in (+, or the wheel)</source>
        <translation>拡大（+ またはホイール）</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>計画全体</translation>
    </message>
    <message>
        <source>Show the whole plan (0)</source>
        <translation>計画全体を表示 (0)</translation>
    </message>
    <message>
        <source>No block has this id or name.</source>
        <translation>この ID または名称のブロックはありません。</translation>
    </message>
</context>
<context>
    <name>panelplan::CommandBars</name>
    <message>
        <source>Tool bar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>計画(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>インポート(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>印刷</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新規(&amp;N)</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Open sa&amp;mple</source>
        <translation>サンプルを開く(&amp;M)</translation>
    </message>
    <message>
        <source>Open previous &amp;version</source>
        <translation>前のバージョンを開く(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直し</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>元に戻す：%1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>やり直し：%1</translation>
    </message>
</context>
<context>
    <name>panelplan::ComparePage</name>
    <message>
        <source>Compare algorithms</source>
        <translation>アルゴリズム比較</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>ハイブリッド</translation>
    </message>
    <message>
        <source>See which search finds the best plan for this line in the same time.</source>
        <translation>同じ時間で、どの探索がこのラインの最良の計画を見つけるかを調べます。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Which algorithm suits this line?</source>
        <translation>このラインに合うアルゴリズムは？</translation>
    </message>
    <message>
        <source>Tick the algorithms and click Compare. Each starts afresh, several times. Your plan stays as it is unless you adopt another.</source>
        <translation>アルゴリズムを選んで「比較」をクリックしてください。それぞれ一から複数回実行します。別の計画を採用しない限り、現在の計画は変わりません。</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>Time a run</source>
        <translation>1 回の時間</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>h</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>The best run of each</source>
        <translation>それぞれの最良の試行</translation>
    </message>
    <message>
        <source>All runs, in hours</source>
        <translation>すべての試行（時間）</translation>
    </message>
    <message>
        <source>Up to %1 s in all</source>
        <translation>合計で最大 %1 秒</translation>
    </message>
    <message>
        <source>The line needs blocks, and no problems left to mend, before it can be planned.</source>
        <translation>計画するには、ブロックがあり、修正すべき問題が残っていないことが必要です。</translation>
    </message>
    <message>
        <source>The data has changed since this comparison. Compare again to adopt a plan.</source>
        <translation>比較の後にデータが変更されています。計画を採用するには比較し直してください。</translation>
    </message>
    <message>
        <source>Adopt the selected plan</source>
        <translation>選択した計画を採用</translation>
    </message>
    <message>
        <source>Adopt the best plan</source>
        <translation>最良の計画を採用</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>比較しています…</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>納期遅れ</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Adopt a compared plan</source>
        <translation>比較した計画の採用</translation>
    </message>
</context>
<context>
    <name>panelplan::CurveChart</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>panelplan::GanttView</name>
    <message>
        <source>Gantt chart</source>
        <translation>ガントチャート</translation>
    </message>
    <message>
        <source>The arrow keys select a bar; plus and minus zoom.</source>
        <translation>矢印キーでバーを選択し、+ と − でズームします。</translation>
    </message>
    <message>
        <source>Drag here to move the now line.</source>
        <translation>ここをドラッグして現在線を動かします。</translation>
    </message>
    <message>
        <source>Drag here to see the line at a moment.</source>
        <translation>ここをドラッグすると、その時点のラインを表示します。</translation>
    </message>
    <message>
        <source>Click it, then drag it to move it. Right-click for teams and pins.</source>
        <translation>クリックしてからドラッグで移動します。作業班と固定は右クリックで設定します。</translation>
    </message>
</context>
<context>
    <name>panelplan::GuideWindow</name>
    <message>
        <source>Panelplan user guide</source>
        <translation>Panelplan ユーザーガイド</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>トピック</translation>
    </message>
</context>
<context>
    <name>panelplan::HistogramChart</name>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1 ～ %2：%3</translation>
    </message>
</context>
<context>
    <name>panelplan::ImportDialog</name>
    <message>
        <source>Choose the encoding above.</source>
        <translation>上で文字コードを選んでください。</translation>
    </message>
    <message>
        <source>Choose the separator above.</source>
        <translation>上で区切り文字を選んでください。</translation>
    </message>
    <message>
        <source>Choose the decimal mark above.</source>
        <translation>上で小数点の記号を選んでください。</translation>
    </message>
    <message>
        <source>Choose the order of dates above.</source>
        <translation>上で日付の並び順を選んでください。</translation>
    </message>
    <message>
        <source>Open a sheet&apos;s tab to say what it holds.</source>
        <translation>シートのタブを開いて内容を指定してください。</translation>
    </message>
    <message>
        <source>Or set the header row above.</source>
        <translation>または、上で見出し行を指定してください。</translation>
    </message>
    <message>
        <source>Click a column&apos;s header to say what it holds.</source>
        <translation>列の見出しをクリックして内容を指定してください。</translation>
    </message>
    <message>
        <source>Add it with “Add file”, or skip these columns.</source>
        <translation>「ファイルを追加」で追加するか、これらの列をスキップしてください。</translation>
    </message>
    <message>
        <source>Import tables</source>
        <translation>表のインポート</translation>
    </message>
    <message>
        <source>Workbooks and CSV files</source>
        <translation>ブックと CSV ファイル</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>すべてのファイル</translation>
    </message>
    <message>
        <source>Make a &amp;new project</source>
        <translation>新しいプロジェクトを作る(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Update the open project</source>
        <translation>開いているプロジェクトを更新(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Remove blocks that are not in the table</source>
        <translation>表にないブロックを削除(&amp;R)</translation>
    </message>
    <message>
        <source>This sheet &amp;holds</source>
        <translation>シートの内容(&amp;H)</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>部材</translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>インポートしない</translation>
    </message>
    <message>
        <source>Header r&amp;ow</source>
        <translation>見出し行(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>文字コード(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Separator</source>
        <translation>区切り文字(&amp;S)</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>カンマ</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>セミコロン</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>縦棒</translation>
    </message>
    <message>
        <source>Decimal &amp;mark</source>
        <translation>小数点(&amp;M)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>ピリオド：1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>カンマ：1.234,5</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>日付(&amp;D)</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>日、月、年</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>月、日、年</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>年、月、日</translation>
    </message>
    <message>
        <source>&amp;Calendar starts</source>
        <translation>カレンダーの開始(&amp;C)</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>読み取り結果</translation>
    </message>
    <message>
        <source>What will change</source>
        <translation>変更される内容</translation>
    </message>
    <message>
        <source>&amp;Add file…</source>
        <translation>ファイルを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Read a&amp;gain</source>
        <translation>再読み込み(&amp;G)</translation>
    </message>
    <message>
        <source>Read the files again after you have corrected and saved them.</source>
        <translation>ファイルを修正して保存した後に、もう一度読み込みます。</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>インポート(&amp;I)</translation>
    </message>
    <message>
        <source>Nothing can be imported until the errors are settled.</source>
        <translation>エラーを解消するまでインポートできません。</translation>
    </message>
</context>
<context>
    <name>panelplan::Inspector</name>
    <message>
        <source>The selected block&apos;s work and waits</source>
        <translation>選択したブロックの作業と待ち</translation>
    </message>
    <message>
        <source>Move or pin</source>
        <translation>移動・固定</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Drag its bar up or down to another team.</source>
        <translation>バーを上下にドラッグすると別の作業班に移せます。</translation>
    </message>
    <message>
        <source>Drag its bars to move it in the order.</source>
        <translation>バーをドラッグすると順番を変えられます。</translation>
    </message>
    <message>
        <source>Pinned to place %1 of %2.</source>
        <translation>%2 件中 %1 番目に固定。</translation>
    </message>
    <message>
        <source>Place %1 of %2.</source>
        <translation>%2 件中 %1 番目。</translation>
    </message>
    <message>
        <source>Released %1.</source>
        <translation>投入可能日 %1。</translation>
    </message>
    <message>
        <source>Must come after %1.</source>
        <translation>%1 の後でなければなりません。</translation>
    </message>
    <message>
        <source>On the critical path: a delay here delays the finish.</source>
        <translation>クリティカルパス上にあります。ここが遅れると完了も遅れます。</translation>
    </message>
</context>
<context>
    <name>panelplan::LineDrawing</name>
    <message>
        <source>The line at the time cursor</source>
        <translation>時間カーソルの時点のライン</translation>
    </message>
    <message>
        <source>Station down</source>
        <translation>工程停止</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空き</translation>
    </message>
    <message>
        <source>Waits for %1</source>
        <translation>%1 待ち</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1: %2, %3</source>
        <translation>%1：%2、%3</translation>
    </message>
    <message>
        <source>to come</source>
        <translation>未投入</translation>
    </message>
    <message>
        <source>done</source>
        <translation>完了</translation>
    </message>
</context>
<context>
    <name>panelplan::LoadPanel</name>
    <message>
        <source>Stations at work</source>
        <translation>工程の稼働率</translation>
    </message>
    <message>
        <source>Teams at work</source>
        <translation>作業班の稼働率</translation>
    </message>
    <message>
        <source>Waiting for parts</source>
        <translation>部材待ち</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Load of stations and teams</source>
        <translation>工程と作業班の負荷</translation>
    </message>
</context>
<context>
    <name>panelplan::MainWindow</name>
    <message>
        <source>Plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <translation>次のページ(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <translation>前のページ(&amp;P)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>%1 にエクスポートしました</translation>
    </message>
</context>
<context>
    <name>panelplan::MomentEdit</name>
    <message>
        <source>Pick a date</source>
        <translation>日付を選択</translation>
    </message>
    <message>
        <source>Date or hours</source>
        <translation>日付または時間</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>稼働時間</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
</context>
<context>
    <name>panelplan::NewsForm</name>
    <message>
        <source>Record</source>
        <translation>記録</translation>
    </message>
</context>
<context>
    <name>panelplan::Optimizer</name>
    <message>
        <source>This plan is optimal: no better one exists.</source>
        <translation>この計画は最適です。これより良い計画はありません。</translation>
    </message>
    <message>
        <source>The plan is ready.</source>
        <translation>計画ができました。</translation>
    </message>
    <message>
        <source>This plan is worse than the one before, which Undo brings back.</source>
        <translation>この計画は前の計画より劣ります。「元に戻す」で戻せます。</translation>
    </message>
    <message>
        <source>No better plan was found. A longer time limit may find one.</source>
        <translation>より良い計画は見つかりませんでした。制限時間を延ばすと見つかることがあります。</translation>
    </message>
    <message>
        <source>The new plan has %1 less lateness than the one before.</source>
        <translation>新しい計画は前より納期遅れが %1 少なくなりました。</translation>
    </message>
    <message>
        <source>The new plan is %1 shorter than the one before.</source>
        <translation>新しい計画は前より %1 短くなりました。</translation>
    </message>
    <message>
        <source>The line cannot be planned until these problems are mended:

%1</source>
        <translation>次の問題を修正するまで計画できません：

%1</translation>
    </message>
    <message>
        <source>There is nothing to plan yet. Enter blocks on the Blocks page, or import them.</source>
        <translation>計画するものがまだありません。「ブロック」ページで入力するか、インポートしてください。</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>最適化</translation>
    </message>
</context>
<context>
    <name>panelplan::PlanEditor</name>
    <message>
        <source>Selected &amp;block</source>
        <translation>選択したブロック(&amp;B)</translation>
    </message>
    <message>
        <source>Move &amp;earlier</source>
        <translation>前へ移動(&amp;E)</translation>
    </message>
    <message>
        <source>Move &amp;later</source>
        <translation>後ろへ移動(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Move to place…</source>
        <translation>順番を指定して移動(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Give this job to</source>
        <translation>この作業の担当を変更(&amp;G)</translation>
    </message>
    <message>
        <source>Give to the previous team</source>
        <translation>前の作業班に割り当て</translation>
    </message>
    <message>
        <source>Give to the next team</source>
        <translation>次の作業班に割り当て</translation>
    </message>
    <message>
        <source>Pin its &amp;place</source>
        <translation>順番を固定(&amp;P)</translation>
    </message>
    <message>
        <source>Pin a block&apos;s place</source>
        <translation>ブロックの順番の固定</translation>
    </message>
    <message>
        <source>Unpin a block&apos;s place</source>
        <translation>ブロックの順番の固定解除</translation>
    </message>
    <message>
        <source>Pin this job&apos;s &amp;team</source>
        <translation>この作業の作業班を固定(&amp;T)</translation>
    </message>
    <message>
        <source>Pin a job&apos;s team</source>
        <translation>作業班の固定</translation>
    </message>
    <message>
        <source>Unpin a job&apos;s team</source>
        <translation>作業班の固定解除</translation>
    </message>
    <message>
        <source>Pin everything &amp;up to here</source>
        <translation>ここまでをすべて固定(&amp;U)</translation>
    </message>
    <message>
        <source>Pin everything up to a block</source>
        <translation>ブロックまでをすべて固定</translation>
    </message>
    <message>
        <source>&amp;Remove all pins</source>
        <translation>すべての固定を解除(&amp;R)</translation>
    </message>
    <message>
        <source>Remove all pins</source>
        <translation>すべての固定を解除</translation>
    </message>
    <message>
        <source>Optimize keeps a pinned block at its place in the order.</source>
        <translation>最適化しても、固定したブロックの順番は変わりません。</translation>
    </message>
    <message>
        <source>Blocks can be moved and pinned once the search has ended.</source>
        <translation>探索が終わると、ブロックを移動・固定できます。</translation>
    </message>
    <message>
        <source>The plan is out of date. Optimize again to move or pin blocks.</source>
        <translation>計画が最新ではありません。ブロックを移動・固定するには再度最適化してください。</translation>
    </message>
    <message>
        <source>Move %1 to place %2</source>
        <translation>%1 を %2 番目へ移動</translation>
    </message>
    <message>
        <source>Give %1 at %2 to team %3</source>
        <translation>%1（%2）を作業班 %3 に割り当て</translation>
    </message>
    <message>
        <source>Not changed: %1</source>
        <translation>変更していません：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>There is no free place in that direction.</source>
        <translation>その方向に空いている順番はありません。</translation>
    </message>
    <message>
        <source>No other team is qualified for this station.</source>
        <translation>この工程を担当できる作業班はほかにありません。</translation>
    </message>
    <message>
        <source>Move block</source>
        <translation>ブロックの移動</translation>
    </message>
    <message>
        <source>Its new place in the order:</source>
        <translation>新しい順番：</translation>
    </message>
</context>
<context>
    <name>panelplan::PlanPage</name>
    <message>
        <source>Optimize again</source>
        <translation>再最適化</translation>
    </message>
    <message>
        <source>Enter blocks</source>
        <translation>ブロックを入力</translation>
    </message>
    <message>
        <source>No blocks to plan yet</source>
        <translation>計画するブロックがまだありません</translation>
    </message>
    <message>
        <source>Check the stations, then enter each block&apos;s hours. If they are in a spreadsheet already, drop its file on this window.</source>
        <translation>工程を確認してから、各ブロックの作業時間を入力してください。表計算ファイルがあれば、このウィンドウにドロップしてください。</translation>
    </message>
    <message>
        <source>The data needs mending</source>
        <translation>データの修正が必要です</translation>
    </message>
    <message>
        <source>The list below says what keeps this line from being planned. Click a problem to go to its cell.</source>
        <translation>下の一覧は計画できない原因です。問題をクリックすると該当するセルに移動します。</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>最適化</translation>
    </message>
    <message>
        <source>Ready to plan</source>
        <translation>計画の準備ができました</translation>
    </message>
    <message>
        <source>Optimize finds the order of the blocks and a team for each job. You can watch the plan improve and stop at any time. The line and its blocks are under Data, on the left.</source>
        <translation>「最適化」はブロックの順序と各作業の作業班を求めます。計画が改善される様子を見ながら、いつでも停止できます。ラインとブロックは左の「データ」にあります。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>探索しています…</translation>
    </message>
    <message>
        <source>The first plan appears in a moment.</source>
        <translation>まもなく最初の計画が表示されます。</translation>
    </message>
    <message>
        <source>The data has changed since this search began, so its plan will be out of date.</source>
        <translation>探索の開始後にデータが変更されたため、得られる計画は最新ではありません。</translation>
    </message>
    <message>
        <source>This plan is out of date, and the data has problems. Mend those in the list below, then optimize again.</source>
        <translation>この計画は最新ではなく、データに問題があります。下の一覧の問題を修正してから、再度最適化してください。</translation>
    </message>
    <message>
        <source>This plan is out of date: the line has moved on since it was made.</source>
        <translation>この計画は最新ではありません。作成後にラインが進んでいます。</translation>
    </message>
    <message>
        <source>This plan is out of date: the data has changed since it was made.</source>
        <translation>この計画は最新ではありません。作成後にデータが変更されています。</translation>
    </message>
</context>
<context>
    <name>panelplan::ProblemList</name>
    <message>
        <source>Shows or hides the list. F8 goes to the next problem.</source>
        <translation>一覧の表示と非表示を切り替えます。F8 で次の問題に移動します。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>To mend before planning: %L1</source>
        <translation>計画前に要修正：%L1</translation>
    </message>
    <message>
        <source>Warnings: %L1</source>
        <translation>警告：%L1</translation>
    </message>
</context>
<context>
    <name>panelplan::ProjectFiles</name>
    <message>
        <source>Panelplan projects (*.panelplan)</source>
        <translation>Panelplan プロジェクト (*.panelplan)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読み込み</translation>
    </message>
    <message>
        <source>The recovered work was opened instead of %1.</source>
        <translation>%1 の代わりに、復元した内容を開きました。</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>プロジェクトを開く</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>%1 was changed by someone else or by another program since you opened it.</source>
        <translation>%1 は、開いた後にほかの人または別のプログラムによって変更されています。</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>別の名前で保存…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>上書き</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>「%1」への変更を保存しますか？</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>保存しない</translation>
    </message>
    <message>
        <source>Open the previous version</source>
        <translation>前のバージョンを開く</translation>
    </message>
    <message>
        <source>Panelplan ended before “%1” was saved. Your changes up to %2 can be recovered.</source>
        <translation>「%1」を保存する前に Panelplan が終了しました。%2 までの変更を復元できます。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>次回に確認</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>%1 に保存しました</translation>
    </message>
    <message>
        <source>Saved to %1, but the previous version was not kept</source>
        <translation>%1 に保存しましたが、前のバージョンは残せませんでした</translation>
    </message>
    <message>
        <source>%1 has changed on the disk. This window shows your version.</source>
        <translation>ディスク上の %1 が変更されました。このウィンドウには手元の版を表示しています。</translation>
    </message>
    <message>
        <source>%1 is also open in another window, on the computer “%2”. Save under another name to keep both versions.</source>
        <translation>%1 はコンピューター「%2」の別のウィンドウでも開かれています。両方の版を残すには別の名前で保存してください。</translation>
    </message>
    <message>
        <source>Autosave failed, so save your work soon. %1</source>
        <translation>自動保存に失敗しました。早めに保存してください。%1</translation>
    </message>
</context>
<context>
    <name>panelplan::RecentFiles</name>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
</context>
<context>
    <name>panelplan::ReplanPage</name>
    <message>
        <source>Replan</source>
        <translation>再計画</translation>
    </message>
    <message>
        <source>&amp;Release to the Shop Floor</source>
        <translation>現場へ発行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Actuals…</source>
        <translation>実績(&amp;A)…</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>最適化</translation>
    </message>
    <message>
        <source>Release this plan</source>
        <translation>この計画を発行</translation>
    </message>
    <message>
        <source>Once a plan is released to the shop floor, you record here what really happens: delays, breakdowns, absences, rush blocks. Replan then keeps the past and optimizes the rest.</source>
        <translation>計画を現場へ発行したら、遅れ、故障、不在、特急ブロックなど実際に起きたことをここに記録します。「再計画」は過去をそのままにして、残りを最適化します。</translation>
    </message>
    <message>
        <source>First make a plan that is up to date</source>
        <translation>まず最新の計画を作成してください</translation>
    </message>
    <message>
        <source>Ready to hand the plan out?</source>
        <translation>計画を配布しますか？</translation>
    </message>
    <message>
        <source>Withdraw the plan…</source>
        <translation>計画を取り下げ…</translation>
    </message>
    <message>
        <source>Stop following the line, to plan everything afresh.</source>
        <translation>ラインの追跡をやめ、すべてを一から計画します。</translation>
    </message>
    <message>
        <source>Record what really happened, and plan the rest from there. Thin bars show the released plan.</source>
        <translation>実際に起きたことを記録し、そこから残りを計画します。細いバーは発行済みの計画です。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Type it, or drag the line in the chart.</source>
        <translation>入力するか、チャートの線をドラッグします。</translation>
    </message>
    <message>
        <source>1  It is now</source>
        <translation>1  現在の時刻</translation>
    </message>
    <message>
        <source>2  Record the news</source>
        <translation>2  出来事を記録</translation>
    </message>
    <message>
        <source>Station down…</source>
        <translation>工程停止…</translation>
    </message>
    <message>
        <source>Team away…</source>
        <translation>作業班不在…</translation>
    </message>
    <message>
        <source>Rush block…</source>
        <translation>特急ブロック…</translation>
    </message>
    <message>
        <source>Late parts…</source>
        <translation>部材の遅れ…</translation>
    </message>
    <message>
        <source>Frozen period</source>
        <translation>凍結期間</translation>
    </message>
    <message>
        <source>Freeze </source>
        <translation>凍結 </translation>
    </message>
    <message>
        <source> h</source>
        <translation> 時間</translation>
    </message>
    <message>
        <source>No freeze</source>
        <translation>凍結なし</translation>
    </message>
    <message>
        <source>Work planned for the next so many working hours keeps its order and its teams.</source>
        <translation>この先、指定した稼働時間内に計画された作業は、順序と作業班を変えません。</translation>
    </message>
    <message>
        <source>Change little</source>
        <translation>変更を最小限に</translation>
    </message>
    <message>
        <source>Jobs keep their teams unless these are away, and blocks move by two places at most.</source>
        <translation>不在でない限り作業班は変えず、ブロックの移動は 2 つ分までにします。</translation>
    </message>
    <message>
        <source>Keep the past and optimize the rest.</source>
        <translation>過去をそのままにして、残りを最適化します。</translation>
    </message>
    <message>
        <source>Set the frozen period</source>
        <translation>凍結期間の設定</translation>
    </message>
    <message>
        <source>3  Plan the rest</source>
        <translation>3  残りを計画</translation>
    </message>
    <message>
        <source>Release new plan</source>
        <translation>新しい計画を発行</translation>
    </message>
    <message>
        <source>From then on, this is the plan that the line is taken to follow.</source>
        <translation>以後、ラインはこの計画に従うものとします。</translation>
    </message>
    <message>
        <source>Print new sheets…</source>
        <translation>新しい指示書を印刷…</translation>
    </message>
    <message>
        <source>The work lists that have changed.</source>
        <translation>変更のあった作業指示書です。</translation>
    </message>
    <message>
        <source>4  Hand it out</source>
        <translation>4  配布</translation>
    </message>
    <message>
        <source>Next day</source>
        <translation>翌日</translation>
    </message>
    <message>
        <source>8 hours later</source>
        <translation>8 時間後</translation>
    </message>
    <message>
        <source>(%L1 more)</source>
        <translation>（ほか %L1 件）</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Replanning… The best finish so far is %1.</source>
        <translation>再計画しています… これまでの最良の完了は %1 です。</translation>
    </message>
    <message>
        <source>The new plan finishes %1. Release it before you move on; until then the line is taken to follow the old one.</source>
        <translation>新しい計画の完了は %1 です。先へ進む前に発行してください。それまでラインは旧計画に従うものとします。</translation>
    </message>
    <message>
        <source>The new plan is released. It finishes %1.</source>
        <translation>新しい計画を発行しました。完了は %1 です。</translation>
    </message>
    <message>
        <source>The line is on plan, and finishes %1.</source>
        <translation>ラインは計画どおりで、完了は %1 です。</translation>
    </message>
    <message>
        <source>Carrying on as released, the line finishes %1. Replan looks for a better way.</source>
        <translation>発行済みの計画のまま進めると、完了は %1 です。「再計画」でより良い方法を探せます。</translation>
    </message>
    <message>
        <source>Move now</source>
        <translation>現在時刻の移動</translation>
    </message>
    <message>
        <source>Only the main data&apos;s plan can be released, once it is up to date.</source>
        <translation>発行できるのは、メインデータの最新の計画だけです。</translation>
    </message>
    <message>
        <source>Release plan</source>
        <translation>計画の発行</translation>
    </message>
    <message>
        <source>Withdraw the released plan? The recorded work and counts go with it, and Optimize plans every block from the start again. Undo brings it all back.</source>
        <translation>発行済みの計画を取り下げますか？記録した実績と棚卸数も削除され、「最適化」は全ブロックを最初から計画し直します。「元に戻す」ですべて戻せます。</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>取り下げ</translation>
    </message>
    <message>
        <source>Withdraw plan</source>
        <translation>計画の取り下げ</translation>
    </message>
</context>
<context>
    <name>panelplan::ReplanTabs</name>
    <message>
        <source>%1 (new)</source>
        <translation>%1（新規）</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1（旧 %2）</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Who or where</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>From</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>順番</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Change in working time</source>
        <translation>変化（稼働時間）</translation>
    </message>
    <message>
        <source>Other teams</source>
        <translation>作業班の変更</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>遅れ</translation>
    </message>
    <message>
        <source>In the released plan</source>
        <translation>発行済み計画では</translation>
    </message>
    <message>
        <source>Sheet for</source>
        <translation>指示書の対象</translation>
    </message>
    <message>
        <source>Jobs changed</source>
        <translation>変更された作業</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>必要時期</translation>
    </message>
    <message>
        <source>Please check</source>
        <translation>要確認</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>実績</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Remove news</source>
        <translation>出来事の削除</translation>
    </message>
    <message>
        <source>Everything that the released plan does not know of, or that is not over yet.</source>
        <translation>発行済みの計画に含まれていないもの、またはまだ終わっていないものすべてです。</translation>
    </message>
    <message>
        <source>News (%L1)</source>
        <translation>出来事（%L1）</translation>
    </message>
    <message>
        <source>What moved (%L1)</source>
        <translation>計画の変更（%L1）</translation>
    </message>
    <message>
        <source>Late (%L1)</source>
        <translation>納期遅れ（%L1）</translation>
    </message>
    <message>
        <source>New sheets (%L1)</source>
        <translation>新しい指示書（%L1）</translation>
    </message>
    <message>
        <source>Notes (%L1)</source>
        <translation>注意（%L1）</translation>
    </message>
    <message>
        <source>Station down</source>
        <translation>工程停止</translation>
    </message>
    <message>
        <source>Team away</source>
        <translation>作業班不在</translation>
    </message>
    <message>
        <source>New block</source>
        <translation>新しいブロック</translation>
    </message>
    <message>
        <source>Late parts</source>
        <translation>部材の遅れ</translation>
    </message>
    <message>
        <source>Counted: %L1</source>
        <translation>棚卸数：%L1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 遅れ</translation>
    </message>
    <message>
        <source>not late</source>
        <translation>遅れなし</translation>
    </message>
</context>
<context>
    <name>panelplan::ReportPreview</name>
    <message>
        <source>Print preview</source>
        <translation>印刷プレビュー</translation>
    </message>
</context>
<context>
    <name>panelplan::ResultStrip</name>
    <message>
        <source>&amp;Course of the search</source>
        <translation>探索の経過(&amp;C)</translation>
    </message>
    <message>
        <source>Course of the search</source>
        <translation>探索の経過</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>秒</translation>
    </message>
    <message>
        <source>h</source>
        <comment>hours</comment>
        <translation>時間</translation>
    </message>
    <message>
        <source>Least lateness</source>
        <translation>最小の納期遅れ</translation>
    </message>
    <message>
        <source>Best plan</source>
        <translation>最良の計画</translation>
    </message>
    <message>
        <source>Pack mean</source>
        <translation>個体の平均</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
</context>
<context>
    <name>panelplan::RiskPage</name>
    <message>
        <source>Risk</source>
        <translation>リスク</translation>
    </message>
    <message>
        <source>How sure the finish is when hours vary and things break.</source>
        <translation>作業時間がばらつき故障が起きるとき、完了がどれだけ確実かを調べます。</translation>
    </message>
    <message>
        <source>Use the robust plan</source>
        <translation>頑健な計画を使う</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>Find a robust plan</source>
        <translation>頑健な計画を探す</translation>
    </message>
    <message>
        <source>Optimizes for the finish that is 80 % sure, for as long as Optimize would.</source>
        <translation>80% の確率で守れる完了時期を、「最適化」と同じ時間をかけて最適化します。</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>Which date can you promise?</source>
        <translation>約束できる日付は？</translation>
    </message>
    <message>
        <source>Say above how much hours vary and how often stations and teams drop out. Simulate then plays the plan through thousands of times.</source>
        <translation>作業時間のばらつきと、工程や作業班が止まる頻度を上で指定してください。「シミュレーション」で計画を数千回試行します。</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Share of the runs</source>
        <translation>試行の割合</translation>
    </message>
    <message>
        <source>h</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Late blocks</source>
        <translation>納期遅れのブロック</translation>
    </message>
    <message>
        <source>Critical resources</source>
        <translation>ネックとなる資源</translation>
    </message>
    <message>
        <source>These figures are for another plan or other settings. Simulate again.</source>
        <translation>この数値は別の計画または別の設定のものです。再度シミュレーションしてください。</translation>
    </message>
    <message>
        <source>Looking for a robust plan…</source>
        <translation>頑健な計画を探しています…</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>シミュレーションしています…</translation>
    </message>
</context>
<context>
    <name>panelplan::RiskSettingsForm</name>
    <message>
        <source>Change risk settings</source>
        <translation>リスク設定の変更</translation>
    </message>
    <message>
        <source>Spread of hours</source>
        <translation>時間のばらつき</translation>
    </message>
    <message>
        <source> %</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Two jobs in three stay within this share of their planned hours.</source>
        <translation>作業の 3 件に 2 件は、計画時間との差がこの割合に収まります。</translation>
    </message>
    <message>
        <source>Breakdowns</source>
        <translation>故障</translation>
    </message>
    <message>
        <source> in 100 h</source>
        <translation> 回/100 h</translation>
    </message>
    <message>
        <source>How often a station breaks down in 100 hours of its work.</source>
        <translation>工程が作業 100 時間あたりに故障する回数です。</translation>
    </message>
    <message>
        <source>A breakdown lasts</source>
        <translation>故障の長さ</translation>
    </message>
    <message>
        <source> h</source>
        <translation> 時間</translation>
    </message>
    <message>
        <source>On average, in working hours.</source>
        <translation>平均値（稼働時間）です。</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>不在</translation>
    </message>
    <message>
        <source>How often a team drops out without warning in 100 hours of its work.</source>
        <translation>作業班が作業 100 時間あたりに予告なく不在になる回数です。</translation>
    </message>
    <message>
        <source>An absence lasts</source>
        <translation>不在の長さ</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>How often the plan is played through.</source>
        <translation>計画を試行する回数です。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>The same seed gives the same runs.</source>
        <translation>同じシードからは同じ試行が得られます。</translation>
    </message>
</context>
<context>
    <name>panelplan::ScenarioChartsView</name>
    <message>
        <source>There are no plans to compare yet.</source>
        <translation>比較する計画がまだありません。</translation>
    </message>
</context>
<context>
    <name>panelplan::ScenariosPage</name>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Back to main data</source>
        <translation>メインデータに戻る</translation>
    </message>
    <message>
        <source>You are in the scenario “%1”. Change its tables and optimize; the main data stays as it is.</source>
        <translation>シナリオ「%1」を開いています。表を変更して最適化しても、メインデータは変わりません。</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>New s&amp;cenario…</source>
        <translation>新しいシナリオ(&amp;C)…</translation>
    </message>
    <message>
        <source>Scenario comparison as PDF…</source>
        <translation>シナリオ比較を PDF で…</translation>
    </message>
    <message>
        <source>Try changes on a copy of the data, and compare the plans.</source>
        <translation>データのコピーで変更を試し、計画を比較します。</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>Update plans</source>
        <translation>計画を更新</translation>
    </message>
    <message>
        <source>Optimizes each version whose plan is missing or out of date.</source>
        <translation>計画がない、または最新でない版をすべて最適化します。</translation>
    </message>
    <message>
        <source>New scenario…</source>
        <translation>新しいシナリオ…</translation>
    </message>
    <message>
        <source>Copies the selected version.</source>
        <translation>選択した版をコピーします。</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>もしこうしたら？</translation>
    </message>
    <message>
        <source>A scenario is a copy of your data with a plan of its own. Add a team, a shift or a block there and see what it brings; the main data stays as it is. Begin with New scenario, or let Advice suggest some.</source>
        <translation>シナリオは独自の計画を持つデータのコピーです。作業班、シフト、ブロックを追加して効果を確かめられ、メインデータは変わりません。「新しいシナリオ」から始めるか、「改善提案」を利用してください。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Shows this version in the tables and the chart, where you can change and optimize it.</source>
        <translation>この版を表とチャートに表示し、変更や最適化ができるようにします。</translation>
    </message>
    <message>
        <source>Adopt as main data</source>
        <translation>メインデータとして採用</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>名前を変更…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>The present main data is kept as a scenario.</source>
        <translation>現在のメインデータはシナリオとして残ります。</translation>
    </message>
    <message>
        <source>Gantt charts</source>
        <translation>ガントチャート</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>負荷</translation>
    </message>
    <message>
        <source>%1 · open</source>
        <translation>%1 · 表示中</translation>
    </message>
    <message>
        <source>The scenario&apos;s name:</source>
        <translation>シナリオ名：</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>新しいシナリオ</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>シナリオ %1</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>シナリオ名の変更</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>シナリオの削除</translation>
    </message>
    <message>
        <source>Adopt scenario</source>
        <translation>シナリオの採用</translation>
    </message>
    <message>
        <source>Adopted. The earlier main data is kept as the scenario %1.</source>
        <translation>採用しました。以前のメインデータはシナリオ %1 として残っています。</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>最適化しています…</translation>
    </message>
    <message>
        <source>“%1” cannot be planned:
%2</source>
        <translation>「%1」は計画できません：
%2</translation>
    </message>
</context>
<context>
    <name>panelplan::SearchControls</name>
    <message>
        <source>&amp;Optimize</source>
        <translation>最適化(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation>詳細設定(&amp;A)…</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>最適化</translation>
    </message>
    <message>
        <source>Search for the best order and teams (F5)</source>
        <translation>最良の順序と作業班を探索 (F5)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>End the search and keep the best plan so far (Shift+F5)</source>
        <translation>探索を終了し、これまでの最良の計画を残す (Shift+F5)</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>詳細設定</translation>
    </message>
    <message>
        <source>Algorithm, seed, pack size and iterations</source>
        <translation>アルゴリズム、シード、個体数、反復回数</translation>
    </message>
    <message>
        <source>Finish early</source>
        <translation>早期完了</translation>
    </message>
    <message>
        <source>Meet due dates</source>
        <translation>納期遵守</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>秒</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>探索の進捗</translation>
    </message>
    <message>
        <source>Change the goal</source>
        <translation>目標の変更</translation>
    </message>
    <message>
        <source>Change the time limit</source>
        <translation>制限時間の変更</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>制限時間</translation>
    </message>
    <message>
        <source>None</source>
        <comment>time limit</comment>
        <translation>なし</translation>
    </message>
    <message>
        <source>Searching… %L1 s</source>
        <translation>探索中… %L1 秒</translation>
    </message>
    <message>
        <source>Change the search settings</source>
        <translation>探索設定の変更</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetDelegate</name>
    <message>
        <source>Choose from the list</source>
        <translation>一覧から選択</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（なし）</translation>
    </message>
    <message>
        <source>Choose blocks</source>
        <translation>ブロックを選択</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetModel</name>
    <message>
        <source>The clipboard holds too many rows. A project has at most %L1 blocks.</source>
        <translation>クリップボードの行が多すぎます。プロジェクトのブロック数は最大 %L1 です。</translation>
    </message>
    <message>
        <source>This table has no column headed “%1”. Add that station or part first, or use Import, which adds it for you.</source>
        <translation>この表に「%1」という列はありません。先にその工程か部材を追加するか、自動で追加される「インポート」を使ってください。</translation>
    </message>
    <message>
        <source>Two pasted columns are headed “%1”.</source>
        <translation>貼り付けた列に「%1」という見出しが 2 つあります。</translation>
    </message>
    <message>
        <source>The clipboard holds %L1 columns, but there is room for %L2 from here on.</source>
        <translation>クリップボードには %L1 列ありますが、ここから入るのは %L2 列です。</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 の編集</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>行を追加</translation>
    </message>
    <message>
        <source>Duplicate rows</source>
        <translation>行を複製</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>行を削除</translation>
    </message>
    <message>
        <source>Rows cannot be moved while the table is sorted or filtered.</source>
        <translation>並べ替えや絞り込みの間は行を移動できません。</translation>
    </message>
    <message>
        <source>Move rows</source>
        <translation>行の移動</translation>
    </message>
    <message>
        <source>Sort rows</source>
        <translation>行の並べ替え</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetPanel</name>
    <message>
        <source>Type here to add a row</source>
        <translation>ここに入力して行を追加</translation>
    </message>
    <message>
        <source>Keep this order</source>
        <translation>この順序を確定</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy with &amp;headings</source>
        <translation>見出し付きでコピー(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>削除(&amp;L)</translation>
    </message>
    <message>
        <source>Fill &amp;down</source>
        <translation>下方向へコピー(&amp;D)</translation>
    </message>
    <message>
        <source>Fill ri&amp;ght</source>
        <translation>右方向へコピー(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Find in table</source>
        <translation>表内を検索(&amp;F)</translation>
    </message>
    <message>
        <source>Find &amp;next</source>
        <translation>次を検索(&amp;N)</translation>
    </message>
    <message>
        <source>Duplicate rows</source>
        <translation>行を複製</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>行を削除</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上へ移動</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下へ移動</translation>
    </message>
    <message>
        <source>Sorting changes only what you see. This makes it the project&apos;s order.</source>
        <translation>並べ替えは表示だけを変えます。この操作でプロジェクトの順序になります。</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Find and filter</source>
        <translation>検索と絞り込み</translation>
    </message>
    <message>
        <source>Shows only the rows that hold this text. Enter goes to the next match.</source>
        <translation>この文字を含む行だけを表示します。Enter で次の一致に移動します。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Rows: %L1 of %L2</source>
        <translation>行数：%L1 / %L2</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>行数：%L1</translation>
    </message>
    <message>
        <source>Sum: %1, average: %2</source>
        <translation>合計：%1、平均：%2</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetPreview</name>
    <message>
        <source>Skip</source>
        <translation>スキップ</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>投入可能日</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>After</source>
        <translation>先行ブロック</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>個数</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>能率</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>加工速度</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>在庫</translation>
    </message>
    <message>
        <source>Preview of the table</source>
        <translation>表のプレビュー</translation>
    </message>
    <message>
        <source>Hours at the station</source>
        <translation>工程の作業時間</translation>
    </message>
    <message>
        <source>Efficiency at the station</source>
        <translation>工程の能率</translation>
    </message>
    <message>
        <source>Pieces of the part</source>
        <translation>部材の個数</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetView</name>
    <message>
        <source>Mend column</source>
        <translation>列の修正</translation>
    </message>
    <message>
        <source>Add station %1 at the end of the line</source>
        <translation>ラインの最後に工程 %1 を追加</translation>
    </message>
    <message>
        <source>Add part %1</source>
        <translation>部材 %1 を追加</translation>
    </message>
    <message>
        <source>Move its values to</source>
        <translation>値の移動先</translation>
    </message>
    <message>
        <source>Discard its values</source>
        <translation>値を破棄</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>フィル</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
</context>
<context>
    <name>panelplan::SideBar</name>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>計画立案</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>分析</translation>
    </message>
</context>
</TS>
