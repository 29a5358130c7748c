<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>ActualsReader</name>
    <message>
        <source>%1 has no table of actuals. It needs the columns &quot;block&quot; and &quot;station&quot; with &quot;start&quot;, &quot;end&quot;, &quot;team&quot; or &quot;hours to go&quot;, or the columns &quot;part&quot; and &quot;counted&quot;.</source>
        <translation>%1に実績の表がありません。「block」「station」の列と「start」「end」「team」「hours to go」のいずれかの列、または「part」「counted」の列が必要です。</translation>
    </message>
    <message>
        <source>The text was read as %1.</source>
        <translation>テキストを%1として読み込みました。</translation>
    </message>
    <message>
        <source>%1 is too large to read.</source>
        <translation>%1は大きすぎて読み込めません。</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>次の列は使用されません：%1。</translation>
    </message>
    <message>
        <source>%1 was skipped as a remark or a total.</source>
        <translation>%1は備考または合計とみなしてスキップしました。</translation>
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
        <translation>%1と%2行目で、%3（%4）の内容が食い違っています。</translation>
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
        <translation>%1、%2行目</translation>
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
    <message>
        <source>The column &quot;%1&quot; was taken for the blocks, as it holds their ids.</source>
        <translation>列「%1」にブロックの ID があるため、ブロックの列とみなしました。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for the stations, as it holds their ids.</source>
        <translation>列「%1」に工程の ID があるため、工程の列とみなしました。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for hours to go, though it may be in another unit.</source>
        <translation>列「%1」を残り時間とみなしましたが、別の単位かもしれません。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds times but is not used. It could be a start or an end.</source>
        <translation>列「%1」には時刻がありますが使用していません。開始または終了かもしれません。</translation>
    </message>
    <message>
        <source>These columns hold what was planned, and are not used: %1.</source>
        <translation>次の列は計画値のため使用していません: %1。</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>ほか%L1件</translation>
    </message>
    <message>
        <source>Work that paused and resumed counts from its first start to its last end: %1.</source>
        <translation>中断して再開した作業は、最初の開始から最後の終了までとします: %1。</translation>
    </message>
    <message>
        <source>Rows of one job overlap, and count from the first start to the last end: %1.</source>
        <translation>同じ作業の行が重なっているため、最初の開始から最後の終了までとします: %1。</translation>
    </message>
    <message>
        <source>The hours to go are the job&apos;s hours less those worked: %1.</source>
        <translation>残り時間は、作業時間から作業済みの時間を引いた値です: %1。</translation>
    </message>
    <message>
        <source>The hours to go of these jobs under way are a guess: %1. Give them in a column &quot;hours to go&quot;.</source>
        <translation>進行中の次の作業の残り時間は推定値です: %1。「残り時間」の列に記入してください。</translation>
    </message>
    <message>
        <source>With a start and no end, these jobs count as ended after their planned hours: %1. If one is still running, give its hours to go or the status &quot;running&quot;.</source>
        <translation>次の作業は開始のみで終了がないため、計画の作業時間で終了したものとします: %1。まだ作業中なら、残り時間か状態「作業中」を記入してください。</translation>
    </message>
    <message>
        <source>The team did other work in between, and is not recorded: %1.</source>
        <translation>作業班が途中で別の作業をしたため、作業班は記録していません: %1。</translation>
    </message>
    <message>
        <source>Work outside the shifts is kept in the calendar as overtime of the line: %1.</source>
        <translation>シフト外の作業をラインの残業としてカレンダーに入れました: %1。</translation>
    </message>
    <message>
        <source>The numbers in the column &quot;%1&quot; were read as working hours from the plan&apos;s start, which do not fall on their rows&apos; dates. Write a time of day as in 07:30.</source>
        <translation>列「%1」の数値を計画開始からの稼働時間として読みましたが、行の日付と合いません。時刻は 07:30 のように記入してください。</translation>
    </message>
    <message>
        <source>Times with a zone were turned into this computer&apos;s, UTC%1.</source>
        <translation>タイムゾーン付きの時刻を、このコンピューターの UTC%1に変換しました。</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;.</source>
        <translation>%1に列「%2」がありません。</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1、シート%2</translation>
    </message>
    <message>
        <source>%1 has no table of actuals. The column &quot;%2&quot; holds what was planned.</source>
        <translation>%1に実績の表がありません。列「%2」は計画値です。</translation>
    </message>
    <message>
        <source>The rows of %1 were skipped, as it is no longer in the project.</source>
        <translation>%1はプロジェクトにもうないため、その行は読み飛ばしました。</translation>
    </message>
    <message>
        <source>Hidden rows were read like the others.</source>
        <translation>非表示の行もほかの行と同様に読み込みました。</translation>
    </message>
    <message>
        <source>Cancelled rows were skipped.</source>
        <translation>取り消された行は読み飛ばしました。</translation>
    </message>
    <message>
        <source>The times of jobs that have not started were taken as planned, and are not used.</source>
        <translation>未着手の作業の時刻は計画値とみなし、使用していません。</translation>
    </message>
    <message>
        <source>The station has no such lane.</source>
        <translation>この工程にそのレーンはありません。</translation>
    </message>
    <message>
        <source>The status &quot;%1&quot; is not known, so its rows count by their times alone. Known are &quot;not started&quot;, &quot;running&quot;, &quot;paused&quot; and &quot;done&quot;.</source>
        <translation>状態「%1」は不明なため、その行は時刻だけで判断します。「未着手」「作業中」「中断」「完了」が使えます。</translation>
    </message>
    <message>
        <source>%1: %2 is later than now (%3).</source>
        <translation>%1: %2は現在（%3）より後です。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was converted to hours.</source>
        <translation>列「%1」を時間に換算しました。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as hours, but has far more to go than whole jobs take. It could be in minutes.</source>
        <translation>列「%1」を時間として読みましたが、残りが作業全体を大きく超えています。分単位かもしれません。</translation>
    </message>
    <message>
        <source>Give a time of day such as 07:30, or a date and time such as 2027-03-22 07:30.</source>
        <translation>07:30 のような時刻か、2027-03-22 07:30 のような日時を入力してください。</translation>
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
        <translation>%1のバッファを拡大</translation>
    </message>
    <message>
        <source>Room for %1 pieces instead of %2</source>
        <translation>容量を%2個から%1個へ</translation>
    </message>
    <message>
        <source>Fabricate %1 faster</source>
        <translation>%1の加工を速める</translation>
    </message>
    <message>
        <source>%1 pieces an hour instead of %2</source>
        <translation>毎時%2個から%1個へ</translation>
    </message>
    <message>
        <source>Teach %1 to work at %2</source>
        <translation>%1に%2の作業を習得させる</translation>
    </message>
    <message>
        <source>At efficiency %1, like the slowest team there</source>
        <translation>能率%1（その工程で最も遅い作業班と同じ）</translation>
    </message>
    <message>
        <source>Add a team like %1</source>
        <translation>%1と同等の作業班を追加</translation>
    </message>
    <message>
        <source>Qualified for %1</source>
        <translation>担当可能：%1</translation>
    </message>
    <message>
        <source>%1 lanes instead of %2</source>
        <translation>レーンを%2本から%1本に</translation>
    </message>
    <message>
        <source>%1 lanes instead of %2, with new teams like those of the last</source>
        <translation>レーンを%2本から%1本にし、最後のレーンと同様の作業班を追加</translation>
    </message>
    <message>
        <source>Add a lane at %1</source>
        <translation>%1にレーンを追加</translation>
    </message>
    <message>
        <source>Add a lane from %1 to %2</source>
        <translation>%1から%2までレーンを追加</translation>
    </message>
    <message>
        <source>Work overtime on %1</source>
        <translation>%1に残業</translation>
    </message>
    <message>
        <source>%1, as on the day before</source>
        <translation>%1（前日と同じ）</translation>
    </message>
    <message>
        <source>Add a waiting place in front of %1</source>
        <translation>%1の手前に待機場所を追加</translation>
    </message>
    <message>
        <source>Waiting places: %1 instead of %2</source>
        <translation>待機場所を%2か所から%1か所に</translation>
    </message>
    <message>
        <source>Without “%1”</source>
        <translation>「%1」なし</translation>
    </message>
</context>
<context>
    <name>AdviceWording</name>
    <message>
        <source>Stopped early, so there may be more to gain.</source>
        <translation>途中で停止したため、まだ改善できる可能性があります。</translation>
    </message>
    <message>
        <source>Changes tried: %1.</source>
        <translation>試した変更：%1件。</translation>
    </message>
    <message>
        <source>With no change and the same effort, blocks are %1 late in all.</source>
        <translation>変更なしで同じだけ探索すると、ブロックの納期遅れは合計%1です。</translation>
    </message>
    <message>
        <source>With no change and the same effort, the line finishes after %1.</source>
        <translation>変更なしで同じだけ探索すると、ラインは%1後に完了します。</translation>
    </message>
    <message>
        <source>Gains of up to %1 may be luck and are left out.</source>
        <translation>%1以下の効果は偶然の可能性があるため除いています。</translation>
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
        <translation>変更しなくても、現在より納期遅れが%1少ない計画があります。</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan that finishes %1 sooner than yours.</source>
        <translation>変更しなくても、現在より%1早く完了する計画があります。</translation>
    </message>
    <message>
        <source>%1 from %2 to %3 pieces</source>
        <translation>%1を%2個から%3個へ</translation>
    </message>
    <message>
        <source>These buffers could shrink at no cost to the plan: %1.</source>
        <translation>次のバッファは計画に影響なく縮小できます：%1。</translation>
    </message>
    <message>
        <source>No single change to the line, its teams or its shifts was found to help.</source>
        <translation>ライン、作業班、シフトのいずれか一つの変更で効果のあるものは見つかりませんでした。</translation>
    </message>
    <message>
        <source>With no change and the same effort, blocks are %1 early or late in all.</source>
        <translation>変更せず同じ手間で探索すると、ブロックの早期完了と遅れは合計%1です。</translation>
    </message>
    <message>
        <source>Lateness is weighted by priority.</source>
        <translation>納期遅れは優先度で重み付けしています。</translation>
    </message>
    <message>
        <source>Closer to due</source>
        <translation>納期とのずれの削減</translation>
    </message>
    <message>
        <source>Keeping “%1” costs %2.</source>
        <translation>「%1」を守ると%2余計にかかります。</translation>
    </message>
    <message>
        <source>Keeping “%1” costs %2 of lateness.</source>
        <translation>「%1」を守ると納期遅れが%2増えます。</translation>
    </message>
    <message>
        <source>Keeping “%1” costs %2 of earliness or lateness.</source>
        <translation>「%1」を守ると早期完了または納期遅れが%2増えます。</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
    <message>
        <source>No cost could be measured for %1.</source>
        <translation>%1については測定できるほどの損失はありませんでした。</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan with fewer breaches than yours.</source>
        <translation>変更しなくても、現在の計画より違反の少ない計画があります。</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan with %1 less earliness than yours.</source>
        <translation>変更しなくても、現在の計画より早期完了が%1少ない計画があります。</translation>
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
    <message>
        <source>What the rules cost</source>
        <translation>ルールのコスト</translation>
    </message>
</context>
<context>
    <name>Archive</name>
    <message>
        <source>The name of an archive must end in .csv or .xlsx.</source>
        <translation>アーカイブのファイル名の末尾は .csv か .xlsx にしてください。</translation>
    </message>
    <message>
        <source>The workbook has other sheets beside the archive, and adding to it would damage them. Move them to a workbook of their own, or choose a new file.</source>
        <translation>このブックにはアーカイブ以外のシートがあり、追記するとそれらが壊れます。別のブックに移すか、新しいファイルを選んでください。</translation>
    </message>
    <message>
        <source>The archive is full. Choose a new file.</source>
        <translation>アーカイブがいっぱいです。新しいファイルを選んでください。</translation>
    </message>
    <message>
        <source>This file is not an archive of finished blocks, so it is left as it is. Choose another file.</source>
        <translation>このファイルは完了ブロックのアーカイブではないため、変更していません。別のファイルを選んでください。</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>アーカイブ</translation>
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
        <translation>旧計画に%1（%2）が 2 回あります。</translation>
    </message>
    <message>
        <source>In the old plan, the arrival, start and end of %1 at %2 are not in this order.</source>
        <translation>旧計画で、%1（%2）の到着、開始、終了がこの順になっていません。</translation>
    </message>
    <message>
        <source>The old plan has none of this project&apos;s blocks at any of its stations.</source>
        <translation>旧計画には、このプロジェクトのブロックと工程に該当する作業がありません。</translation>
    </message>
    <message>
        <source>The old plan has no row for block %1 at station %2.</source>
        <translation>旧計画にブロック%1の工程%2の行がありません。</translation>
    </message>
    <message>
        <source>Row %1 has it at &quot;%2&quot;, which the line lacks.</source>
        <translation>%1行目では、ラインにない「%2」になっています。</translation>
    </message>
    <message>
        <source>The old plan has stations that the project lacks, whose rows are left out: %1.</source>
        <translation>旧計画にプロジェクトにない工程があり、その行は除外しました: %1。</translation>
    </message>
    <message>
        <source>The old plan lacks these stations, so its blocks passed them in no time: %1.</source>
        <translation>旧計画に次の工程がないため、ブロックは所要時間なしで通過したものとします: %1。</translation>
    </message>
    <message>
        <source>The old plan has teams that the project lacks: %1.</source>
        <translation>旧計画にプロジェクトにない作業班があります: %1。</translation>
    </message>
    <message>
        <source>Row %1 of the old plan names no station, and is left out.</source>
        <translation>旧計画の%1行目は工程がないため除外しました。</translation>
    </message>
    <message>
        <source>The old plan has no rows, so all blocks are new.</source>
        <translation>旧計画に行がないため、すべてのブロックを新規とします。</translation>
    </message>
    <message>
        <source>The old plan&apos;s rows were put back in order of arrival.</source>
        <translation>旧計画の行を到着順に戻しました。</translation>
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
    <message>
        <source>The block takes only these lanes, as in A | B. If empty, any.</source>
        <translation>ブロックはこれらのレーンだけを通ります (例: A | B)。空欄なら制限なしです。</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Multiplies the block&apos;s lateness: with 3, an hour late counts as three. If empty, 1.</source>
        <translation>納期遅れに掛ける倍率です。3 なら 1 時間の遅れを 3 時間と数えます。空欄は 1 です。</translation>
    </message>
    <message>
        <source>An attribute: a text or a number that rules can use. Right-click to rename or remove it.</source>
        <translation>属性: ルールで使える文字列または数値です。右クリックで名前の変更や削除ができます。</translation>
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
        <translation>%1に cbc のファイルを置けません：%2</translation>
    </message>
    <message>
        <source>The program %1 could not be started: %2</source>
        <translation>プログラム%1を起動できませんでした：%2</translation>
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
        <translation>ブロック%1：%2。</translation>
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
        <translation>工程%1：%2。</translation>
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
        <translation>作業班%1：%2。</translation>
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
        <translation>部材%1：%2。</translation>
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
        <translation>追加%L1</translation>
    </message>
    <message>
        <source>%L1 changed</source>
        <translation>変更%L1</translation>
    </message>
    <message>
        <source>%L1 removed</source>
        <translation>削除%L1</translation>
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
    <message>
        <source>priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>lanes</source>
        <translation>レーン</translation>
    </message>
</context>
<context>
    <name>ChangeWording</name>
    <message>
        <source>%1 is pinned to position %2, which the past has ruled out. It is at position %3.</source>
        <translation>%1は%2番目に固定されていますが、これまでの実績により守れません。%3番目になります。</translation>
    </message>
    <message>
        <source>%1 should come after %2, but has already entered the line.</source>
        <translation>%1は%2の後のはずですが、すでにラインに投入されています。</translation>
    </message>
    <message>
        <source>%1 entered the line before its release. If it did not, record it as not started.</source>
        <translation>%1は投入可能日より前に投入されています。そうでなければ未着手として記録してください。</translation>
    </message>
    <message>
        <source>By the records, %1 entered the line ahead of %2.</source>
        <translation>記録では、%1は%2より先に投入されています。</translation>
    </message>
    <message>
        <source>The records name %1, which the project does not have.</source>
        <translation>記録にある%1はプロジェクトにありません。</translation>
    </message>
    <message>
        <source>More of %1 was counted than its buffer holds. The plan uses a full buffer.</source>
        <translation>%1の棚卸数がバッファの容量を超えています。計画ではバッファが満杯として扱います。</translation>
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
        <translation>%1遅い</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>%1早い</translation>
    </message>
    <message>
        <source>Team %1 works on %2 at %3, where it has no efficiency. The plan assumes 1.</source>
        <translation>作業班%1は%3で%2を作業していますが、この工程の能率が未設定です。計画では 1 として計算します。</translation>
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
        <translation>%1は%2の後でなければなりません。</translation>
    </message>
    <message>
        <source>%1 is pinned to position %2.</source>
        <translation>%1は%2番目に固定されています。</translation>
    </message>
    <message>
        <source>%1 at %2: arrival, start, end and leaving are not in this order.</source>
        <translation>%1（%2）：到着、開始、終了、搬出がこの順になっていません。</translation>
    </message>
    <message>
        <source>%1 enters the line before its release.</source>
        <translation>%1が投入可能日より前に投入されます。</translation>
    </message>
    <message>
        <source>%1 leaves %2 at another time than it reaches %3.</source>
        <translation>%1が%2を出る時刻と%3に着く時刻が異なります。</translation>
    </message>
    <message>
        <source>%1 reaches %2 before %3 has left it.</source>
        <translation>%3が出る前に%1が%2に到着します。</translation>
    </message>
    <message>
        <source>%1 at %2 has no team that is qualified there.</source>
        <translation>%1（%2）に担当可能な作業班が割り当てられていません。</translation>
    </message>
    <message>
        <source>%1 at %2 is pinned to team %3.</source>
        <translation>%1（%2）は作業班%3に固定されています。</translation>
    </message>
    <message>
        <source>%1 at %2: team %3 is absent.</source>
        <translation>%1（%2）：作業班%3は不在です。</translation>
    </message>
    <message>
        <source>%1 at %2: the station is out of service.</source>
        <translation>%1（%2）：工程は停止中です。</translation>
    </message>
    <message>
        <source>%1 at %2 lasts %3 min, not %4.</source>
        <translation>%1（%2）の所要時間が%4分ではなく%3分です。</translation>
    </message>
    <message>
        <source>%1 at %2 differs from what was recorded.</source>
        <translation>%1（%2）が記録と異なります。</translation>
    </message>
    <message>
        <source>Team %1 works on %2 at %3 and on %4 at %5 at once.</source>
        <translation>作業班%1が%2（%3）と%4（%5）を同時に作業しています。</translation>
    </message>
    <message>
        <source>%1 at %2 starts before its parts (%3) are there.</source>
        <translation>%1（%2）が部材（%3）のそろう前に開始します。</translation>
    </message>
    <message>
        <source>%1 may not take the lane that it has at %2.</source>
        <translation>%1は%2で割り当てられたレーンを使えません。</translation>
    </message>
    <message>
        <source>%1 changes lanes on its way to %2.</source>
        <translation>%1は%2へ向かう途中でレーンを変えています。</translation>
    </message>
    <message>
        <source>%1 is listed behind %2 but enters before it.</source>
        <translation>%1は%2の後に記載されていますが、先に投入されます。</translation>
    </message>
    <message>
        <source>%1 finds no free waiting place in front of %2.</source>
        <translation>%2の手前に%1が使える待機場所がありません。</translation>
    </message>
    <message>
        <source>%1 at %2 takes no team.</source>
        <translation>%2の%1に作業班は不要です。</translation>
    </message>
    <message>
        <source>%1 at %2: team %3 does not work in that lane.</source>
        <translation>%2の%1：作業班%3はそのレーンでは作業しません。</translation>
    </message>
    <message>
        <source>%1 at %2 begins or ends while team %3 is off shift.</source>
        <translation>%2の%1は作業班%3のシフト外に開始または終了します。</translation>
    </message>
    <message>
        <source>%1 enters on a day that is full by the rule “%2”.</source>
        <translation>%1はルール「%2」の上限に達した日に投入されます。</translation>
    </message>
</context>
<context>
    <name>ClosingDialog</name>
    <message>
        <source>Close the week</source>
        <translation>週次締め</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>The week against its plan</source>
        <translation>今週の計画と実績</translation>
    </message>
    <message>
        <source>The week is closed. Blocks moved to the archive: %L1.</source>
        <translation>週次締めが完了しました。アーカイブに移したブロック：%L1個。</translation>
    </message>
    <message>
        <source>The archive keeps values only. The file as it was is now %1.</source>
        <translation>アーカイブには値だけが残ります。元のファイルは%1として残してあります。</translation>
    </message>
    <message>
        <source>&amp;Add the finished blocks to:</source>
        <translation>完了ブロックの追加先(&amp;A)：</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>アーカイブ</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.csv)</source>
        <translation>表 (*.xlsx *.csv)</translation>
    </message>
    <message>
        <source>Choose a file for the archive.</source>
        <translation>アーカイブのファイルを選んでください。</translation>
    </message>
    <message>
        <source>Then &amp;import the next table of blocks</source>
        <translation>続けて次のブロック表をインポート(&amp;I)</translation>
    </message>
</context>
<context>
    <name>ClueGatherer</name>
    <message>
        <source>Its header says so.</source>
        <translation>見出しにそう書かれています。</translation>
    </message>
    <message>
        <source>It was read so the last time.</source>
        <translation>前回もこのように読みました。</translation>
    </message>
    <message>
        <source>The line has a station of this name.</source>
        <translation>ラインにこの名前の工程があります。</translation>
    </message>
    <message>
        <source>The line has lanes.</source>
        <translation>ラインにレーンがあります。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>空です。</translation>
    </message>
    <message>
        <source>No station has lanes yet, so it has no effect on the plan.</source>
        <translation>レーンのある工程がまだないため、計画には影響しません。</translation>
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
        <source>Skipped as a heading or a note.</source>
        <translation>見出しまたは注記としてスキップしました。</translation>
    </message>
    <message>
        <source>Skipped, as it is hidden.</source>
        <translation>非表示のためスキップしました。</translation>
    </message>
    <message>
        <source>Its header speaks of being due.</source>
        <translation>見出しが納期に触れています。</translation>
    </message>
    <message>
        <source>Its header speaks of a release.</source>
        <translation>見出しが投入可能日に触れています。</translation>
    </message>
    <message>
        <source>It holds dates.</source>
        <translation>日付が入っています。</translation>
    </message>
    <message>
        <source>No other column holds due dates.</source>
        <translation>ほかに納期の列がありません。</translation>
    </message>
    <message>
        <source>The project has an attribute of this name.</source>
        <translation>プロジェクトにこの名前の属性があります。</translation>
    </message>
    <message>
        <source>Hours are worked out from it.</source>
        <translation>この値から作業時間を計算します。</translation>
    </message>
    <message>
        <source>It gives the unit of each row&apos;s durations.</source>
        <translation>各行の時間の単位を示しています。</translation>
    </message>
    <message>
        <source>A priority multiplies the block&apos;s lateness, so 2 counts twice as much as 1.</source>
        <translation>優先度はブロックの納期遅れに掛けられるため、2 は 1 の 2 倍に数えられます。</translation>
    </message>
    <message>
        <source>Priorities are numbers above 0, so these have no effect on the plan.</source>
        <translation>優先度は 0 より大きい数値のため、これらの値は計画に影響しません。</translation>
    </message>
    <message>
        <source>It holds text such as “%1”.</source>
        <translation>「%1」などの文字が入っています。</translation>
    </message>
    <message>
        <source>There is a part type of this name.</source>
        <translation>この名前の部材種別があります。</translation>
    </message>
    <message>
        <source>Its unit is pieces.</source>
        <translation>単位が個数です。</translation>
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
        <source>It has a unit of time.</source>
        <translation>時間の単位があります。</translation>
    </message>
    <message>
        <source>Skipped, as it is none of station, rate, capacity and stock.</source>
        <translation>工程、加工速度、容量、在庫のいずれでもないためスキップしました。</translation>
    </message>
</context>
<context>
    <name>ColorWords</name>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>船番</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>納期遅れ</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>No team</source>
        <translation>作業班なし</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>納期内</translation>
    </message>
    <message>
        <source>Up to %1 late</source>
        <translation>%1以内の遅れ</translation>
    </message>
    <message>
        <source>Over %1 late</source>
        <translation>%1を超える遅れ</translation>
    </message>
    <message>
        <source>No due date</source>
        <translation>納期なし</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未入力</translation>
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
        <source>The rate must be given in pieces an hour.</source>
        <translation>加工速度は 1 時間あたりの個数で指定してください。</translation>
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
        <translation>列%1と同じ意味です。</translation>
    </message>
    <message>
        <source>Read as “%1”, but it may be “%2”. %3</source>
        <translation>「%1」として読みましたが、「%2」かもしれません。%3</translation>
    </message>
    <message>
        <source>It is hidden, but was read.</source>
        <translation>非表示ですが読み込みました。</translation>
    </message>
    <message>
        <source>Skipped, as a project has at most %1 attributes.</source>
        <translation>プロジェクトの属性は最大%1個のため、スキップしました。</translation>
    </message>
    <message>
        <source>The stations come in the order of the alphabet, not of their numbers. Check their order.</source>
        <translation>工程が番号順ではなく文字順に並んでいます。順序を確認してください。</translation>
    </message>
    <message>
        <source>No column holds ids, so the blocks were numbered.</source>
        <translation>ID の列がないため、ブロックに番号を付けました。</translation>
    </message>
    <message>
        <source>The ids are joined from %1, as in “%2”.</source>
        <translation>ID は「%2」のように%1をつないで作りました。</translation>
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
        <translation>%1秒</translation>
    </message>
    <message>
        <source>No run has finished.</source>
        <translation>完了した試行はありません。</translation>
    </message>
    <message>
        <source>%1 found the plan with the least lateness: %2.</source>
        <translation>%1が納期遅れの最も少ない計画を見つけました：%2。</translation>
    </message>
    <message>
        <source>%1 found the shortest plan: %2.</source>
        <translation>%1が最短の計画を見つけました：%2。</translation>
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
        <translation>現在の計画より%1少なくなります。</translation>
    </message>
    <message>
        <source>%1 found the plan closest to the due dates: %2 late and early in all.</source>
        <translation>%1が納期に最も近い計画を見つけました：遅れと早期完了の合計%2。</translation>
    </message>
    <message>
        <source>Its breaches, which count first: %L1.</source>
        <translation>最優先で比べる違反の数：%L1。</translation>
    </message>
</context>
<context>
    <name>Csv</name>
    <message>
        <source>Row %1 has more than the limit of %2 columns.</source>
        <translation>%1行目の列数が上限の%2を超えています。</translation>
    </message>
    <message>
        <source>Row %1 opens a quotation mark that is never closed.</source>
        <translation>%1行目の引用符が閉じられていません。</translation>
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
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Waiting places</source>
        <translation>待機場所</translation>
    </message>
    <message>
        <source>Unmanned</source>
        <translation>無人</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Your yard&apos;s own rules. Lanes and daily limits always hold; the others, wherever they can.</source>
        <translation>造船所独自のルールです。レーンと 1 日の上限は必ず、その他はできる限り守ります。</translation>
    </message>
    <message>
        <source>Own shifts</source>
        <translation>個別シフト</translation>
    </message>
    <message>
        <source>Shows when the selected team works, on the Calendar page.</source>
        <translation>選択した作業班の勤務時間をカレンダーのページに表示します。</translation>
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
        <translation>…ほか%L1件。</translation>
    </message>
</context>
<context>
    <name>Differences</name>
    <message>
        <source>Station %1</source>
        <translation>工程%1</translation>
    </message>
    <message>
        <source>Stations in another order</source>
        <translation>工程の順序が異なる</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>作業班%1</translation>
    </message>
    <message>
        <source>Teams in another order</source>
        <translation>作業班の順序が異なる</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>部材%1</translation>
    </message>
    <message>
        <source>Parts in another order</source>
        <translation>部材の順序が異なる</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>ブロック%1</translation>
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
        <translation>…ほか%1件</translation>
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
        <translation>%1の能率</translation>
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
        <translation>%1の作業時間</translation>
    </message>
    <message>
        <source>pieces of %1</source>
        <translation>%1の個数</translation>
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
    <message>
        <source>Rule “%1”</source>
        <translation>ルール「%1」</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>カレンダー</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>無制限</translation>
    </message>
    <message>
        <source>waiting places</source>
        <translation>待機場所</translation>
    </message>
    <message>
        <source>unmanned</source>
        <translation>無人</translation>
    </message>
    <message>
        <source>needs a team</source>
        <translation>作業班が必要</translation>
    </message>
    <message>
        <source>any</source>
        <translation>制限なし</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>シフト</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>switched on</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>was “%1”</source>
        <translation>以前は「%1」</translation>
    </message>
    <message>
        <source>priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>%1 as usual</source>
        <translation>%1通常どおり</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>%1休み</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message>
        <source>%1 would have two values for %2. Clear one first.</source>
        <translation>%1の%2の値が 2 つになります。先に一方をクリアしてください。</translation>
    </message>
    <message>
        <source>An ID cannot be empty.</source>
        <translation>ID は空欄にできません。</translation>
    </message>
    <message>
        <source>Another row already has the ID %1.</source>
        <translation>ID %1はすでに別の行で使われています。</translation>
    </message>
    <message>
        <source>An attribute needs a name.</source>
        <translation>属性には名前が必要です。</translation>
    </message>
    <message>
        <source>There already is an attribute named %1.</source>
        <translation>%1という属性はすでにあります。</translation>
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
        <translation>工程%1</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>作業班%1</translation>
    </message>
    <message>
        <source>Supply of %1</source>
        <translation>%1の供給</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1を読み込めません：%2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1に書き込めません：%2</translation>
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
        <translation>ファイルが上限の%1 MB を超えています。</translation>
    </message>
</context>
<context>
    <name>FloorSheets</name>
    <message>
        <source>Work list of team %1</source>
        <translation>作業班%1の作業指示書</translation>
    </message>
    <message>
        <source>Away: %1.</source>
        <translation>不在：%1。</translation>
    </message>
    <message>
        <source>Work list of station %1</source>
        <translation>工程%1の作業指示書</translation>
    </message>
    <message>
        <source>Down: %1.</source>
        <translation>停止：%1。</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>新規作業</translation>
    </message>
    <message>
        <source>Was team %1</source>
        <translation>変更前は作業班%1</translation>
    </message>
    <message>
        <source>Was lane %1</source>
        <translation>変更前はレーン%1</translation>
    </message>
    <message>
        <source>Start was %1</source>
        <translation>変更前は%1開始</translation>
    </message>
    <message>
        <source>End was %1</source>
        <translation>変更前は%1終了</translation>
    </message>
    <message>
        <source>Moved to %1</source>
        <translation>%1に変更</translation>
    </message>
    <message>
        <source>Now team %1</source>
        <translation>作業班%1に変更</translation>
    </message>
    <message>
        <source>Now lane %1</source>
        <translation>レーン%1に変更</translation>
    </message>
    <message>
        <source>Taken off</source>
        <translation>取り消し</translation>
    </message>
    <message>
        <source>DRAFT, not released</source>
        <translation>ドラフト（未発行）</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>第%1版</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy HH:mm</source>
        <extracomment>A date and time in the notation of QDateTime::toString, as in &quot;Tue 20 Apr 2027 15:10&quot;.</extracomment>
        <translation>yyyy/M/d(ddd) HH:mm</translation>
    </message>
    <message>
        <source>Revision %1, released %2</source>
        <translation>第%1版、%2発行</translation>
    </message>
    <message>
        <source>Out of date: the data has changed since this plan was made.</source>
        <translation>要更新：この計画の作成後にデータが変更されています。</translation>
    </message>
    <message>
        <source>Write the time of day, and the date if it was another day.</source>
        <translation>時刻を記入し、別の日の場合は日付も記入してください。</translation>
    </message>
    <message>
        <source>Times are working hours from the start.</source>
        <translation>時刻は開始からの稼働時間です。</translation>
    </message>
    <message>
        <source>If a job is not finished, leave its end empty and give the hours to go.</source>
        <translation>作業が終わっていない場合は、終了を空欄にして残り時間を記入してください。</translation>
    </message>
    <message>
        <source>No work is planned in this period.</source>
        <translation>この期間に予定の作業はありません。</translation>
    </message>
</context>
<context>
    <name>FlowShop</name>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number of 0 or more.</source>
        <translation>%1行目：「%2」は 0 以上の数値ではありません。</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 numbers.</source>
        <translation>ファイル内の数値が上限の%L1個を超えています。</translation>
    </message>
    <message>
        <source>Line %1 should begin an instance with its numbers of jobs and machines.</source>
        <translation>%1行目は、ジョブ数と機械数で問題例を始める必要があります。</translation>
    </message>
    <message>
        <source>Line %1 does not visit the machines in order, so this is not a flow shop.</source>
        <translation>%1行目は機械を順番に通らないため、フローショップではありません。</translation>
    </message>
    <message>
        <source>Line %1: the instance ends with %2 times, but its header calls for %3.</source>
        <translation>%1行目：問題例の時間は%2個で終わっていますが、ヘッダーでは%3個必要です。</translation>
    </message>
    <message>
        <source>Line %1 has too many or too few numbers for %2 jobs on %3 machines.</source>
        <translation>%1行目の数値の個数が、%2ジョブ、%3機械に合いません。</translation>
    </message>
    <message>
        <source>The file ends after line %1, before all times of %2 jobs on %3 machines are given.</source>
        <translation>%2ジョブ、%3機械の時間がそろう前に、ファイルが%1行目で終わっています。</translation>
    </message>
    <message>
        <source>Line %1: the matrix is square, so it is ambiguous whether a row is a job or a machine. Say which with --rows jobs or --rows machines.</source>
        <translation>%1行目：正方行列のため、行がジョブか機械か判別できません。--rows jobs または --rows machines で指定してください。</translation>
    </message>
    <message>
        <source>Line %1: the rows lie the other way round than --rows says.</source>
        <translation>%1行目：行の向きが --rows の指定と逆です。</translation>
    </message>
    <message>
        <source>The file holds no line of numbers, so it is not a flow shop benchmark.</source>
        <translation>数値の行がないため、フローショップのベンチマークではありません。</translation>
    </message>
    <message>
        <source>There is no instance %1: the file holds %2.</source>
        <translation>問題例%1はありません。ファイルにあるのは%2件です。</translation>
    </message>
    <message>
        <source>The file holds %1 instances. The first was read; --instance picks another.</source>
        <translation>ファイルには問題例が%1件あります。最初のものを読み込みました。ほかは --instance で選べます。</translation>
    </message>
    <message>
        <source>The file does not begin with its numbers of jobs and machines, so it is ambiguous whether a row is a job or a machine. Say which with --rows jobs or --rows machines.</source>
        <translation>ファイルの先頭にジョブ数と機械数がないため、行がジョブか機械か分かりません。--rows jobs または --rows machines で指定してください。</translation>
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

GNU 一般公衆ライセンス バージョン 3 に基づくフリーソフトウェアで、無保証です。Qt %2で動作しています。翻訳は AI モデルによるものです。</translation>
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
        <translation>ファイルのセル数が上限の%L1を超えています。</translation>
    </message>
    <message>
        <source>This is neither a CSV file nor an .xlsx workbook.</source>
        <translation>CSV ファイルでも .xlsx ブックでもありません。</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>%1列</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1ほか%2件</translation>
    </message>
    <message>
        <source>The id is missing.</source>
        <translation>ID がありません。</translation>
    </message>
    <message>
        <source>The id “%1” is already in row %2.</source>
        <translation>ID「%1」はすでに%2行目にあります。</translation>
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
        <translation>文字コード「%1」は不明です。よく使われるのは%2です。</translation>
    </message>
    <message>
        <source>This is a web page or a web archive, not a table. Open it in your spreadsheet program and save it as .xlsx or as CSV.</source>
        <translation>これは表ではなく Web ページまたは Web アーカイブです。表計算ソフトで開き、.xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>The line has no lane “%1”.</source>
        <translation>ラインにレーン「%1」はありません。</translation>
    </message>
    <message>
        <source>“%1” is not of the form “Welding=10 min + 8 min * Seams”.</source>
        <translation>「%1」は「Welding=10 min + 8 min * Seams」の形式ではありません。</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1分</translation>
    </message>
    <message>
        <source>The hours of %1 need the attribute “%2”, which no block has.</source>
        <translation>%1の作業時間に必要な属性「%2」が、どのブロックにもありません。</translation>
    </message>
    <message>
        <source>%1 takes %2. Blocks that got their hours so: %L3.</source>
        <translation>%1の作業時間は%2です。これで時間が決まったブロック: %L3個。</translation>
    </message>
    <message>
        <source>For the hours of %1, these blocks lack a quantity, which was taken to be 0: %2.</source>
        <translation>%1の時間の計算で、次のブロックは物量がないため 0 としました: %2。</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>%1行目</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1, %2, %3</source>
        <translation>%1、%2、%3</translation>
    </message>
    <message>
        <source>1 block</source>
        <translation>ブロック 1 個</translation>
    </message>
    <message>
        <source>%L1 blocks</source>
        <translation>ブロック%L1個</translation>
    </message>
    <message>
        <source>1 station</source>
        <translation>工程 1 個</translation>
    </message>
    <message>
        <source>%L1 stations</source>
        <translation>工程%L1個</translation>
    </message>
    <message>
        <source>%1, %2 to %3 h a visit</source>
        <translation>%1、1 作業あたり%2～%3時間</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>1 attribute</source>
        <translation>属性 1 個</translation>
    </message>
    <message>
        <source>%L1 attributes</source>
        <translation>属性%L1個</translation>
    </message>
    <message>
        <source>Some rows would have the same id, so it was extended by: %1.</source>
        <translation>一部の行の ID が重複するため、次を加えました: %1。</translation>
    </message>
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
        <source>Attribute</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>工順</translation>
    </message>
    <message>
        <source>The rows were taken for stations, so the table was turned.</source>
        <translation>行を工程とみなし、表の行と列を入れ替えました。</translation>
    </message>
    <message>
        <source>These blocks are not in the table, but on the line, so they stay: %1.</source>
        <translation>次のブロックは表にありませんが、ライン上にあるため残します：%1。</translation>
    </message>
    <message>
        <source>These blocks have been finished and taken out, so they were left out: %1.</source>
        <translation>次のブロックは完了してプロジェクトから外されているため、取り込みませんでした：%1。</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Reading the tables…</source>
        <translation>表を読み込んでいます…</translation>
    </message>
    <message>
        <source>Import tables</source>
        <translation>表のインポート</translation>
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
        <translation>%1：文字コード%2、区切り文字%3。</translation>
    </message>
    <message>
        <source>%1: some characters are not valid in %2.</source>
        <translation>%1：%2として無効な文字があります。</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1、シート%2</translation>
    </message>
    <message>
        <source>The table is too large. The limit is %1 blocks, %2 stations, %3 teams and %4 part types.</source>
        <translation>表が大きすぎます。上限はブロック%1、工程%2、作業班%3、部材種別%4です。</translation>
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
        <translation>ブロック数が%1です。上限は%2です。</translation>
    </message>
    <message>
        <source>There are %1 stations; the limit is %2.</source>
        <translation>工程数が%1です。上限は%2です。</translation>
    </message>
    <message>
        <source>There are %1 teams; the limit is %2.</source>
        <translation>作業班数が%1です。上限は%2です。</translation>
    </message>
    <message>
        <source>There are %1 part types; the limit is %2.</source>
        <translation>部材種別数が%1です。上限は%2です。</translation>
    </message>
    <message>
        <source>The table lists no blocks.</source>
        <translation>表にブロックがありません。</translation>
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
        <translation>表に日付があるため、カレンダーを追加しました：%1から、月～金の 08:00–12:00 と 13:00–17:00。実際のシフトと照合してください。</translation>
    </message>
    <message>
        <source>Another table seems to begin in column %1. It was left out.</source>
        <translation>列%1から別の表が始まるようです。その表は除外しました。</translation>
    </message>
    <message>
        <source>These rows are hidden, but were read: %1.</source>
        <translation>次の行は非表示ですが読み込みました: %1。</translation>
    </message>
    <message>
        <source>Attributes: %1.</source>
        <translation>属性: %1。</translation>
    </message>
    <message>
        <source>No column holds a station&apos;s hours. A station needs a column that says how long its work takes, not when it starts or ends.</source>
        <translation>工程の作業時間の列がありません。工程ごとに、開始や終了の時刻ではなく所要時間を示す列が必要です。</translation>
    </message>
</context>
<context>
    <name>JsonDocument</name>
    <message>
        <source>Line %1: a text is longer than the limit of %L2 bytes.</source>
        <translation>%1行目：テキストが上限の%L2バイトを超えています。</translation>
    </message>
    <message>
        <source>Line %1: a record has more than the limit of %L2 keys.</source>
        <translation>%1行目：レコードのキーが上限の%L2個を超えています。</translation>
    </message>
    <message>
        <source>Line %1: lists and records are nested deeper than the limit of %2.</source>
        <translation>%1行目：リストとレコードの入れ子が上限の%2段を超えています。</translation>
    </message>
    <message>
        <source>Line %1: the key &quot;%2&quot; appears twice in one record.</source>
        <translation>%1行目：キー「%2」が同じレコードに 2 回あります。</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 values.</source>
        <translation>ファイル内の値が上限の%L1個を超えています。</translation>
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
        <translation>%1行目：JSON が途中で終わっています。ファイルが切れているか、閉じ括弧がありません。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>%1行目は正しい JSON ではありません：%2。</translation>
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
        <translation>%1がありません。</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1から%2までの整数</translation>
    </message>
    <message>
        <source>a number of hours or a date in quotation marks</source>
        <translation>時間数または引用符付きの日付</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3.</source>
        <translation>%1は%3ではなく、%2でなければなりません。</translation>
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
    <name>LayoutDrawing</name>
    <message>
        <source>unmanned</source>
        <translation>無人</translation>
    </message>
</context>
<context>
    <name>LeadFinder</name>
    <message>
        <source>Taken for the ids.</source>
        <translation>ID として使用しました。</translation>
    </message>
    <message>
        <source>It may hold the ids, but was taken for a station.</source>
        <translation>ID かもしれませんが、工程として読みました。</translation>
    </message>
    <message>
        <source>It may hold a station&apos;s hours, but was taken for the ids.</source>
        <translation>工程の作業時間かもしれませんが、ID として読みました。</translation>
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
    <message>
        <source>Paused</source>
        <translation>中断中</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>Held back</source>
        <translation>投入保留</translation>
    </message>
    <message>
        <source>Off shift</source>
        <translation>勤務時間外</translation>
    </message>
    <message>
        <source>Breach</source>
        <translation>違反</translation>
    </message>
    <message>
        <source>Day&apos;s load and limit</source>
        <translation>1 日の投入量と上限</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1：</translation>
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
        <source>Station %1 limits the line most: it holds %2 of the critical path and works %3 of the time.</source>
        <translation>最大のボトルネックは工程%1です。クリティカルパスの%2を占め、稼働率は%3です。</translation>
    </message>
    <message>
        <source>Team %1 limits the line most: it holds %2 of the critical path and works %3 of the time.</source>
        <translation>最大のボトルネックは作業班%1です。クリティカルパスの%2を占め、稼働率は%3です。</translation>
    </message>
    <message>
        <source>The supply of %1 limits the line most: it holds %2 of the critical path, and blocks wait %3 for it.</source>
        <translation>最大のボトルネックは%1の供給です。クリティカルパスの%2を占め、ブロックの待ちは%3です。</translation>
    </message>
    <message>
        <source>The due dates set the finish: blocks are held back to be just in time.</source>
        <translation>完了時期は納期で決まります：ブロックはジャストインタイムになるよう保留されます。</translation>
    </message>
    <message>
        <source>The rule “%1” limits the line most: it holds %2 of the critical path.</source>
        <translation>ルール「%1」がラインを最も制約しています：クリティカルパスの%2を占めます。</translation>
    </message>
</context>
<context>
    <name>Milp</name>
    <message>
        <source>The exact model of %1 blocks on %2 stations is too large to write. Write one for fewer blocks, or plan with the hybrid algorithm.</source>
        <translation>%1ブロック、%2工程の厳密モデルは大きすぎて書き出せません。ブロックを減らすか、ハイブリッドで計画してください。</translation>
    </message>
    <message>
        <source>A line of %1 blocks on %2 stations is too large for the exact method (milp), which suits up to about 6 blocks on 4 stations. Choose the hybrid algorithm, or plan fewer blocks.</source>
        <translation>%1ブロック、%2工程のラインは厳密解法（milp）には大きすぎます。目安は 6 ブロック、4 工程までです。ハイブリッドを選ぶか、ブロックを減らしてください。</translation>
    </message>
    <message>
        <source>lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>waiting places</source>
        <translation>待機場所</translation>
    </message>
    <message>
        <source>teams&apos; own shifts</source>
        <translation>作業班ごとのシフト</translation>
    </message>
    <message>
        <source>daily limits</source>
        <translation>1日の上限</translation>
    </message>
    <message>
        <source>rules that keep blocks together or apart</source>
        <translation>ブロックをまとめる、または離すルール</translation>
    </message>
    <message>
        <source>priorities</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>just in time</source>
        <translation>ジャストインタイム</translation>
    </message>
    <message>
        <source>The exact method (milp) cannot plan a line with %1. Choose the hybrid algorithm.</source>
        <translation>厳密解法 (milp) では%1のあるラインを計画できません。ハイブリッドアルゴリズムを選んでください。</translation>
    </message>
</context>
<context>
    <name>Moves</name>
    <message>
        <source>%1 is pinned to place %2.</source>
        <translation>%1は%2番目に固定されています。</translation>
    </message>
    <message>
        <source>%1 must come after %2.</source>
        <translation>%1は%2の後でなければなりません。</translation>
    </message>
    <message>
        <source>%1 needs no team at %2.</source>
        <translation>%1は%2で作業班を必要としません。</translation>
    </message>
    <message>
        <source>Team %1 is not qualified for %2.</source>
        <translation>作業班%1は%2を担当できません。</translation>
    </message>
    <message>
        <source>Finish %1, unchanged</source>
        <translation>完了%1、変化なし</translation>
    </message>
    <message>
        <source>Finish %1, %2 sooner</source>
        <translation>完了%1、%2早まる</translation>
    </message>
    <message>
        <source>Finish %1, %2 later</source>
        <translation>完了%1、%2遅れる</translation>
    </message>
    <message>
        <source>%1 less lateness</source>
        <translation>納期遅れが%1減少</translation>
    </message>
    <message>
        <source>%1 more lateness</source>
        <translation>納期遅れが%1増加</translation>
    </message>
    <message>
        <source>Team %1 works in no lane that %2 may take.</source>
        <translation>作業班%1は、%2が使えるどのレーンでも作業しません。</translation>
    </message>
    <message>
        <source>Breaches: %1 instead of %2</source>
        <translation>違反：%2件から%1件に</translation>
    </message>
    <message>
        <source>%1 less weighted lateness</source>
        <translation>重み付き納期遅れが%1減少</translation>
    </message>
    <message>
        <source>%1 more weighted lateness</source>
        <translation>重み付き納期遅れが%1増加</translation>
    </message>
    <message>
        <source>%1 less earliness</source>
        <translation>早期完了が%1減少</translation>
    </message>
    <message>
        <source>%1 more earliness</source>
        <translation>早期完了が%1増加</translation>
    </message>
    <message>
        <source>Lateness unchanged</source>
        <translation>納期遅れは変わらず</translation>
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
    <message>
        <source>Other shifts</source>
        <translation>特別シフト</translation>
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
    <name>NotesBanner</name>
    <message>
        <source>Show all</source>
        <translation>すべて表示</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>NumberWeigher</name>
    <message>
        <source>It stands between stations.</source>
        <translation>工程の間にあります。</translation>
    </message>
    <message>
        <source>It has a unit of time.</source>
        <translation>時間の単位があります。</translation>
    </message>
    <message>
        <source>It looks like a station, but its cells are no hours.</source>
        <translation>工程のように見えますが、セルが作業時間ではありません。</translation>
    </message>
    <message>
        <source>Its header names a kind of work.</source>
        <translation>見出しが作業の種類です。</translation>
    </message>
    <message>
        <source>It is one of a numbered series.</source>
        <translation>連番の列の 1 つです。</translation>
    </message>
    <message>
        <source>Its header names a time that is not the work to be planned.</source>
        <translation>見出しの時間は、計画する作業ではありません。</translation>
    </message>
    <message>
        <source>Its header speaks of a size, a count or a code.</source>
        <translation>見出しが寸法、数量、またはコードに触れています。</translation>
    </message>
    <message>
        <source>Its header names things that can be counted.</source>
        <translation>見出しが数えられる物の名前です。</translation>
    </message>
    <message>
        <source>Man-hours for the whole block are not the time at one station.</source>
        <translation>ブロック全体の工数は、1 つの工程の時間ではありません。</translation>
    </message>
    <message>
        <source>Its header names a size, a count or a code.</source>
        <translation>見出しが寸法、数量、またはコードです。</translation>
    </message>
    <message>
        <source>It says when work starts or ends, not how long it takes.</source>
        <translation>作業の所要時間ではなく、開始または終了の時刻です。</translation>
    </message>
    <message>
        <source>It is a rate and no duration, so it was kept as an attribute.</source>
        <translation>所要時間ではなく率のため、属性として残しました。</translation>
    </message>
    <message>
        <source>It counts days.</source>
        <translation>日数です。</translation>
    </message>
    <message>
        <source>Its unit is not one of time.</source>
        <translation>単位が時間の単位ではありません。</translation>
    </message>
    <message>
        <source>Its header speaks of time.</source>
        <translation>見出しが時間に触れています。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>空です。</translation>
    </message>
    <message>
        <source>It holds numbers.</source>
        <translation>数値が入っています。</translation>
    </message>
    <message>
        <source>Its cells are written as times.</source>
        <translation>セルが時間の形式です。</translation>
    </message>
    <message>
        <source>It holds percentages.</source>
        <translation>百分率が入っています。</translation>
    </message>
    <message>
        <source>Its numbers have zeros in front, as codes do.</source>
        <translation>数値がコードのように 0 で始まります。</translation>
    </message>
    <message>
        <source>It numbers the rows.</source>
        <translation>行の連番です。</translation>
    </message>
    <message>
        <source>It holds only 0 and 1.</source>
        <translation>0 と 1 しか入っていません。</translation>
    </message>
    <message>
        <source>Its header names no station, so it may be a total.</source>
        <translation>見出しに工程名がないため、合計かもしれません。</translation>
    </message>
    <message>
        <source>Its numbers are far larger than those of the stations.</source>
        <translation>数値が各工程の値よりはるかに大きいです。</translation>
    </message>
    <message>
        <source>The stations name a unit of time, and it does not.</source>
        <translation>各工程には時間の単位がありますが、この列にはありません。</translation>
    </message>
    <message>
        <source>It stands outside the group of hours.</source>
        <translation>作業時間のグループの外にあります。</translation>
    </message>
    <message>
        <source>The line has no such station yet.</source>
        <translation>ラインにこの工程はまだありません。</translation>
    </message>
    <message>
        <source>Its header names no station.</source>
        <translation>見出しに工程名がありません。</translation>
    </message>
    <message>
        <source>A single letter often stands for a size.</source>
        <translation>1 文字の見出しは寸法を表すことがよくあります。</translation>
    </message>
    <message>
        <source>Other columns stand between it and the stations.</source>
        <translation>工程との間にほかの列があります。</translation>
    </message>
    <message>
        <source>The stations name kinds of work, and it does not.</source>
        <translation>各工程は作業の名前ですが、この列は違います。</translation>
    </message>
    <message>
        <source>Unlike the stations, it holds only whole numbers.</source>
        <translation>各工程と違い、整数しか入っていません。</translation>
    </message>
</context>
<context>
    <name>OperationFinder</name>
    <message>
        <source>No column says how long the operations take.</source>
        <translation>作業の所要時間を示す列がありません。</translation>
    </message>
    <message>
        <source>Each row was taken for one operation, at the station in this column.</source>
        <translation>各行を、この列の工程で行う 1 つの作業として読みました。</translation>
    </message>
    <message>
        <source>The setup was added to the operation&apos;s hours.</source>
        <translation>段取り時間を作業時間に加算しました。</translation>
    </message>
    <message>
        <source>It may hold hours too, but they were not added.</source>
        <translation>これも作業時間かもしれませんが、加算していません。</translation>
    </message>
    <message>
        <source>Skipped, as it differs between the operations of a block.</source>
        <translation>同じブロックの作業ごとに値が異なるため、スキップしました。</translation>
    </message>
    <message>
        <source>The station is missing.</source>
        <translation>工程がありません。</translation>
    </message>
    <message>
        <source>Operations of one block at the same station were added up.</source>
        <translation>同じブロックの同じ工程での作業を合計しました。</translation>
    </message>
    <message>
        <source>The blocks pass these stations in different orders, which a line cannot do: %1.</source>
        <translation>ブロックによって次の工程を通る順序が異なり、ラインでは扱えません: %1。</translation>
    </message>
    <message>
        <source>The rows do not show the order of the stations. It was taken to be: %1.</source>
        <translation>行から工程の順序が分からないため、次の順としました: %1。</translation>
    </message>
</context>
<context>
    <name>Outlook</name>
    <message>
        <source>“%1” lies outside the plan.</source>
        <translation>「%1」は計画の範囲外です。</translation>
    </message>
    <message>
        <source>(%L1 more)</source>
        <translation>（ほか%L1件）</translation>
    </message>
    <message>
        <source>“%1” lies before the plan&apos;s start.</source>
        <translation>「%1」は計画の開始より前です。</translation>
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
    <name>PastKeeper</name>
    <message>
        <source>The line is running, so the plan&apos;s start stays. It moves on when you close the week.</source>
        <translation>ラインが稼働中のため、計画の開始は変わりません。週次締めを行うと先へ進みます。</translation>
    </message>
    <message>
        <source>Days that have passed keep their shifts. The change holds from now on.</source>
        <translation>過ぎた日のシフトは変わりません。変更は現在以降に適用されます。</translation>
    </message>
    <message>
        <source>These blocks have entered the line, so they stay: %1. If one has not, record it as not started at the first station.</source>
        <translation>次のブロックはラインに投入済みのため残します：%1。未投入のものがあれば、最初の工程で未着手と記録してください。</translation>
    </message>
</context>
<context>
    <name>PeriodWording</name>
    <message>
        <source>Day %1</source>
        <translation>%1日目</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <extracomment>A date in the notation of QDate::toString, as in &quot;Tue 20 Apr 2027&quot;.</extracomment>
        <translation>yyyy年M月d日(ddd)</translation>
    </message>
    <message>
        <source>The whole plan</source>
        <translation>計画全体</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>%1以降</translation>
    </message>
    <message>
        <source>No working time</source>
        <translation>稼働時間なし</translation>
    </message>
    <message>
        <source>%1 to the end of the day</source>
        <translation>%1から当日の終わりまで</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <extracomment>A date in the notation of QDate::toString, as in &quot;Tue 20 Apr&quot;.</extracomment>
        <translation>M月d日(ddd)</translation>
    </message>
</context>
<context>
    <name>Placing</name>
    <message>
        <source>%1 is already taken by %2.</source>
        <translation>%1にはすでに%2があり、空きがありません。</translation>
    </message>
    <message>
        <source>Has left the line</source>
        <translation>ラインから搬出済み</translation>
    </message>
    <message>
        <source>%1, lane %2</source>
        <translation>%1、レーン%2</translation>
    </message>
    <message>
        <source>Waiting place before %1</source>
        <translation>%1の手前の待機場所</translation>
    </message>
    <message>
        <source>Not begun</source>
        <translation>未着手</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>作業中</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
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
        <source>from the buffer</source>
        <translation>バッファから</translation>
    </message>
    <message>
        <source>Call-off list of %1</source>
        <translation>%1の払出リスト</translation>
    </message>
    <message>
        <source>Deliver to %1. Fabrication makes %2 pieces an hour; the buffer holds %3 and starts with %4.</source>
        <translation>供給先は%1です。加工は毎時%2個、バッファの容量は%3個、初期在庫は%4個です。</translation>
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
        <source>Lane</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>中断中</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>待機</translation>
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
        <translation>計画は%1に開始します。</translation>
    </message>
    <message>
        <source>Times are working hours from the start.</source>
        <translation>時刻は開始からの稼働時間です。</translation>
    </message>
    <message>
        <source>It was replanned at %1.</source>
        <translation>%1の時点で再計画されています。</translation>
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
    <message>
        <source>Breaches</source>
        <translation>違反</translation>
    </message>
    <message>
        <source>Breach</source>
        <translation>違反</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Early by</source>
        <translation>早期完了</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Attributes of the blocks</source>
        <translation>ブロックの属性</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>曜日</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>中断中</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>待機</translation>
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
    <message>
        <source>Lane</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Paused off shift (h)</source>
        <translation>勤務時間外の中断 (h)</translation>
    </message>
    <message>
        <source>Queued (h)</source>
        <translation>待機 (h)</translation>
    </message>
    <message>
        <source>Early (h)</source>
        <translation>早期完了 (h)</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Late times priority (h)</source>
        <translation>遅れ×優先度 (h)</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>違反</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Breach</source>
        <translation>違反</translation>
    </message>
    <message>
        <source>Daily limits</source>
        <translation>1 日の上限</translation>
    </message>
    <message>
        <source>Entering</source>
        <translation>投入量</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Paused by outage or absence (h)</source>
        <translation>停止・不在による中断 (h)</translation>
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
        <translation>%1は計画のデータにないブロックか、2 回現れています。</translation>
    </message>
    <message>
        <source>Block %1 is missing from the schedule.</source>
        <translation>日程表にブロック%1がありません。</translation>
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
        <translation>ファイルが UTF-8 ではないため、%1として読み込みました。名称を確認してください。</translation>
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
        <translation>ファイル形式のバージョンは%1ですが、この Panelplan が読めるのは%2までです。新しい Panelplan で開いてください。</translation>
    </message>
    <message>
        <source>The saved plan at %1 cannot be used and is kept in the file under &quot;%2&quot;. %3</source>
        <translation>%1に保存された計画は使用できないため、ファイルの「%2」に保管します。%3</translation>
    </message>
    <message>
        <source>%1 is not used. The days are named %2.</source>
        <translation>%1は使用されません。曜日の名前は%2です。</translation>
    </message>
    <message>
        <source>%1 is not used. Was &quot;%2&quot; meant?</source>
        <translation>%1は使用されません。「%2」の誤りではありませんか？</translation>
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
    <message>
        <source>1 or %1</source>
        <translation>1 または%1</translation>
    </message>
    <message>
        <source>a whole number or &quot;%1&quot;</source>
        <translation>整数または &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a text or a number</source>
        <translation>文字列または数値</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1のいずれか</translation>
    </message>
    <message>
        <source>%1 is not used by this kind of rule.</source>
        <translation>この種類のルールは%1を使いません。</translation>
    </message>
    <message>
        <source>%1 is kept but not used: attributes are texts or numbers under at most %2 names.</source>
        <translation>%1は保持されますが使われません。属性は文字列か数値で、名前は最大%2個です。</translation>
    </message>
    <message>
        <source>%1 is kept but not used, because the file does not say &quot;version&quot;: 2.</source>
        <translation>ファイルに &quot;version&quot;: 2 がないため、%1は保持されますが使われません。</translation>
    </message>
</context>
<context>
    <name>Reasons</name>
    <message>
        <source>Waits %1 for parts: %2 is still being made.</source>
        <translation>部材待ち%1：%2はまだ加工中です。</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is on %3 at %4.</source>
        <translation>作業班%2を%1待ちます（%4で%3を作業中）。</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is away.</source>
        <translation>作業班%2が不在のため、%1待ちます。</translation>
    </message>
    <message>
        <source>Passes through without work.</source>
        <translation>作業なしで通過します。</translation>
    </message>
    <message>
        <source>Work takes %1.</source>
        <translation>作業に%1かかります。</translation>
    </message>
    <message>
        <source>Team %1 works %2.</source>
        <translation>作業班%1が%2作業します。</translation>
    </message>
    <message>
        <source>Stays %1 longer before it moves on.</source>
        <translation>さらに%1とどまってから移動します。</translation>
    </message>
    <message>
        <source>Is blocked %1 by %2, which is still at %3.</source>
        <translation>%2がまだ%3にあるため、%1の搬出待ちになります。</translation>
    </message>
    <message>
        <source>Waits %1 because the work cannot be done before an outage of %2 is over.</source>
        <translation>%2の停止が終わるまで作業できないため、%1待ちます。</translation>
    </message>
    <message>
        <source>Waits %1 because team %2 could not finish before its absence.</source>
        <translation>作業班%2が不在になる前に終えられないため、%1待ちます。</translation>
    </message>
    <message>
        <source>Waits %1; the work had not begun when the line was replanned.</source>
        <translation>%1待ちます。再計画の時点で作業は未着手でした。</translation>
    </message>
    <message>
        <source>Waits %1 while team %2 is kept free for a job that it does first.</source>
        <translation>作業班%2を先に行う作業のために空けておくので、%1待ちます。</translation>
    </message>
    <message>
        <source>Waits %1 for its planned start.</source>
        <translation>予定の開始まで%1待ちます。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>Due %1: late by %2.</source>
        <translation>納期%1：%2の遅れ。</translation>
    </message>
    <message>
        <source>Due %1: on time, with %2 to spare.</source>
        <translation>納期%1：納期内、余裕%2。</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is off shift.</source>
        <translation>勤務時間外の作業班%2を%1待ちます。</translation>
    </message>
    <message>
        <source>Is blocked %1 by %2, which goes first at %3.</source>
        <translation>%3に先に入る%2のため%1搬出を待ちます。</translation>
    </message>
    <message>
        <source>Is blocked %1: the waiting places in front of %2 are taken.</source>
        <translation>%1の搬出待ち：%2の手前の待機場所が埋まっています。</translation>
    </message>
    <message>
        <source>Is held back %1 behind %2, which enters first.</source>
        <translation>先に投入される%2の後ろで%1保留されます。</translation>
    </message>
    <message>
        <source>Is held back %1, to be finished just in time.</source>
        <translation>ジャストインタイムで完了するよう%1保留されます。</translation>
    </message>
    <message>
        <source>The work pauses %1 while team %2 is off shift.</source>
        <translation>作業班%2の勤務時間外に、作業が%1中断します。</translation>
    </message>
    <message>
        <source>Queues %1 in front of %2.</source>
        <translation>%2の手前で%1待機します。</translation>
    </message>
    <message>
        <source>Queues %1 in front of %2, behind %3.</source>
        <translation>%2の手前で%3の後ろに%1待機します。</translation>
    </message>
    <message>
        <source>Is held back %1: the %2 %3 of %4 are used.</source>
        <extracomment>As in &quot;Is held back 3 h: the 56 Seams of Tue 23 Mar are used.&quot;</extracomment>
        <translation>%1保留：%4の%3の上限%2に達しています。</translation>
    </message>
    <message>
        <source>Is held back %1: it needs %2 %3, and %4 has only %5 of its %6 left.</source>
        <extracomment>As in &quot;Is held back 3 h: it needs 8 Seams, and Tue 23 Mar has only 4 of its 56 left.&quot;</extracomment>
        <translation>%1保留：%3が%2必要ですが、%4は%6のうち残り%5です。</translation>
    </message>
    <message>
        <source>%1, lane %2</source>
        <translation>%1、レーン%2</translation>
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
        <translation>%1（%2）の作業は%3に開始しました。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 ended at %3.</source>
        <translation>%1（%2）の作業は%3に終了しました。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 was under way at %3.</source>
        <translation>%1（%2）の作業は%3の時点で作業中でした。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 had not started at %3.</source>
        <translation>%1（%2）の作業は%3の時点で未着手でした。</translation>
    </message>
    <message>
        <source>%1 That is later than now (%2).</source>
        <translation>%1これは現在（%2）より後です。</translation>
    </message>
    <message>
        <source>%1 at %2 is handed to team %3, but its hours to go are missing.</source>
        <translation>%1（%2）は作業班%3に引き継がれていますが、残り時間が未入力です。</translation>
    </message>
    <message>
        <source>%1 at %2 is handed to team %3, but it has no hours there.</source>
        <translation>%1（%2）は作業班%3に引き継がれていますが、その工程に作業時間がありません。</translation>
    </message>
    <message>
        <source>%1 was counted at %2. That is later than now (%3).</source>
        <translation>%1の棚卸は%2です。これは現在（%3）より後です。</translation>
    </message>
    <message>
        <source>%1 at %2 is recorded twice.</source>
        <translation>%1（%2）が 2 回記録されています。</translation>
    </message>
    <message>
        <source>%1 at %2 is under way without a team that is qualified there. Record its end, or hand it to another team.</source>
        <translation>%1（%2）は担当可能な作業班なしで作業中になっています。終了を記録するか、別の作業班に引き継いでください。</translation>
    </message>
    <message>
        <source>Team %1 cannot work on %2 at %3 and on %4 at %5 at once (%6). Correct a start, an end or a team.</source>
        <translation>作業班%1は%2（%3）と%4（%5）を同時に作業できません（%6）。開始、終了、作業班のいずれかを修正してください。</translation>
    </message>
    <message>
        <source>%1 was in a waiting place in front of %2 at %3.</source>
        <translation>%3の時点で%1は%2の手前の待機場所にありました。</translation>
    </message>
    <message>
        <source>%1 is recorded in lane %2, but at %3 in lane %4. It cannot change lanes there.</source>
        <translation>%1はレーン%2と記録されていますが、%3ではレーン%4です。そこではレーンを変更できません。</translation>
    </message>
    <message>
        <source>%1 took lane %2 at %3, which the line no longer has. Put the lane back, and close it with an outage instead.</source>
        <translation>%1は%3でレーン%2を通りましたが、そのレーンはもうありません。レーンを戻し、代わりに停止期間で閉じてください。</translation>
    </message>
    <message>
        <source>%1 is waiting in front of %2, which has no waiting place.</source>
        <translation>%1は%2の手前で待機中ですが、そこには待機場所がありません。</translation>
    </message>
    <message>
        <source>%1 is in lane %2, where no team may do its work at %3.</source>
        <translation>%1はレーン%2にありますが、そこには%3の作業を担当できる作業班がありません。</translation>
    </message>
    <message>
        <source>%1 stood at %2 at %3.</source>
        <translation>%3の時点で%1は%2にありました。</translation>
    </message>
</context>
<context>
    <name>Release</name>
    <message>
        <source>Only a plan that is up to date can be released.</source>
        <translation>発行できるのは最新の状態の計画だけです。</translation>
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
        <translation>投入済みのブロックの後では、%1の固定と先行ブロックを守れる順序がありません。固定を移動または解除してください。</translation>
    </message>
    <message>
        <source>No plan has been released yet.</source>
        <translation>計画はまだ発行されていません。</translation>
    </message>
    <message>
        <source>%1 has already entered the line.</source>
        <translation>%1はすでにラインに投入されています。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 has already begun.</source>
        <translation>%1（%2）の作業はすでに始まっています。</translation>
    </message>
    <message>
        <source>%1 at %2 is pinned to team %3.</source>
        <translation>%1（%2）は作業班%3に固定されています。</translation>
    </message>
    <message>
        <source>That team is not qualified for %1 at %2.</source>
        <translation>その作業班は%1（%2）を担当できません。</translation>
    </message>
    <message>
        <source>%1 has already taken lane %2.</source>
        <translation>%1はすでにレーン%2に入っています。</translation>
    </message>
    <message>
        <source>%1 may not take lane %2.</source>
        <translation>%1はレーン%2を使えません。</translation>
    </message>
    <message>
        <source>No team that may work on %1 works in lane %2.</source>
        <translation>%1を担当できる作業班はどれもレーン%2では作業しません。</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1 / %2ページ</translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>ページを印刷できませんでした。</translation>
    </message>
    <message>
        <source>Page %1 of %2 of this list</source>
        <translation>このリストの%1 / %2ページ</translation>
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
        <translation>作業班%1のみ</translation>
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
        <source>Foremen&apos;s sheets</source>
        <translation>職長用の作業指示書</translation>
    </message>
    <message>
        <source>P&amp;eriod:</source>
        <translation>期間(&amp;E)：</translation>
    </message>
    <message>
        <source>Sheets &amp;by:</source>
        <translation>指示書の単位(&amp;B)：</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Those with changes</source>
        <translation>変更のある対象</translation>
    </message>
    <message>
        <source>Station %1 only</source>
        <translation>工程%1のみ</translation>
    </message>
    <message>
        <source>Foremen&apos;s shee&amp;ts</source>
        <translation>職長用の作業指示書(&amp;T)</translation>
    </message>
    <message>
        <source>Save as &amp;workbook…</source>
        <translation>ブックとして保存(&amp;W)…</translation>
    </message>
    <message>
        <source>Filled in, the workbook is imported as the actuals on the Replan page.</source>
        <translation>記入済みのブックは、「再計画」ページで実績としてインポートします。</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel ブック (*.xlsx)</translation>
    </message>
</context>
<context>
    <name>ReportPrinting</name>
    <message>
        <source>No printer is set up on this computer. Save the pages as a PDF instead.</source>
        <translation>このコンピューターにはプリンターが設定されていません。PDF で保存してください。</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>印刷しています…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>プリンターに送信しました。</translation>
    </message>
    <message>
        <source>Printing was stopped. The first pages may still come out.</source>
        <translation>印刷を中止しました。最初の数ページは出力されることがあります。</translation>
    </message>
    <message>
        <source>The pages to print could not be read. Type them as in 1-3,5.</source>
        <translation>印刷するページを読み取れません。1-3,5 のように入力してください。</translation>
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
    <message>
        <source>&amp;Foremen&apos;s sheets…</source>
        <translation>職長用の作業指示書(&amp;F)…</translation>
    </message>
</context>
<context>
    <name>Risk</name>
    <message>
        <source>The risk setting “%1” is %2, but must be from %3 to %4.</source>
        <translation>リスク設定「%1」が%2ですが、%3から%4の範囲でなければなりません。</translation>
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
        <translation>%1未満</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>%1超</translation>
    </message>
    <message>
        <source>Planned finish</source>
        <translation>計画上の完了</translation>
    </message>
    <message>
        <source>met in %1 of the runs</source>
        <translation>試行の%1で達成</translation>
    </message>
    <message>
        <source>as planned</source>
        <translation>計画どおり</translation>
    </message>
    <message>
        <source>%1 after the plan</source>
        <translation>計画より%1遅い</translation>
    </message>
    <message>
        <source>%1 before the plan</source>
        <translation>計画より%1早い</translation>
    </message>
    <message>
        <source>%1 sure</source>
        <translation>確率%1</translation>
    </message>
    <message>
        <source>%1 runs with seed %2, in which work hours spread by %3.</source>
        <translation>試行%1回、シード%2、作業時間のばらつき%3。</translation>
    </message>
    <message>
        <source>Breakdowns: %1 in 100 hours of work, %2 h on average.</source>
        <translation>故障：作業 100 時間あたり%1回、平均%2時間。</translation>
    </message>
    <message>
        <source>Absences: %1 in 100 hours of work, %2 h on average.</source>
        <translation>不在：作業 100 時間あたり%1回、平均%2時間。</translation>
    </message>
    <message>
        <source>Nobody replans: a job keeps its place and its team, even if it slips into an absence.</source>
        <translation>再計画は行いません。作業が不在の期間にずれ込んでも、順番と作業班は変わりません。</translation>
    </message>
    <message>
        <source>Only the time after %1 varies.</source>
        <translation>変動するのは%1より後だけです。</translation>
    </message>
    <message>
        <source>No plan was found that is safer than yours.</source>
        <translation>現在より安全な計画は見つかりませんでした。</translation>
    </message>
    <message>
        <source>A robust plan is %1 sure to finish in %2 instead of %3, measured on runs that the search never saw. If nothing goes wrong it takes %4 instead of %5.</source>
        <translation>頑健な計画は%1の確率で%2以内に完了します（従来は%3）。探索に使っていない試行で測った値です。何も起きなければ%4かかります（従来は%5）。</translation>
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
        <translation>試行の%1</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>No block enters the line before its planned time.</source>
        <translation>どのブロックも計画時刻より前には投入されません。</translation>
    </message>
    <message>
        <source>Lateness and delays are averages, in working time.</source>
        <translation>納期遅れと計画からの遅れは、稼働時間で数えた平均です。</translation>
    </message>
    <message>
        <source>If late, by</source>
        <translation>遅れる場合の遅れ幅</translation>
    </message>
    <message>
        <source>Behind the plan</source>
        <translation>計画からの遅れ</translation>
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
    <name>RuleFigures</name>
    <message>
        <source>%1 breaches “%2”, with blocks that entered before this plan.</source>
        <translation>%1は、この計画より前に投入されたブロックとの間で「%2」に違反します。</translation>
    </message>
    <message>
        <source>%1 enters apart from %2, against “%3”.</source>
        <translation>%1は%2と離れて投入され、「%3」に違反します。</translation>
    </message>
    <message>
        <source>%1 enters too soon after %2, against “%3”.</source>
        <translation>%1は%2との間隔が短すぎ、「%3」に違反します。</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>1 日の%1</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>day %1</source>
        <translation>%1日目</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <extracomment>A date in the notation of QDate::toString, as in &quot;Tue 20 Apr&quot;.</extracomment>
        <translation>M月d日(ddd)</translation>
    </message>
    <message>
        <source>%1 entering on %2: %3 of at most %4.</source>
        <extracomment>As in &quot;Seams entering on Tue 23 Mar: 52 of at most 56.&quot;</extracomment>
        <translation>%2に投入する%1：上限%4のうち%3。</translation>
    </message>
</context>
<context>
    <name>RuleSentence</name>
    <message>
        <source>Send %1 through lane %2</source>
        <extracomment>%1 is as in &quot;blocks whose Width is at least 21&quot;.</extracomment>
        <translation>対象: %1 → レーン%2</translation>
    </message>
    <message>
        <source>At most %1 %2 enter a day, counting %3</source>
        <extracomment>As in &quot;At most 56 Seams enter a day, counting all blocks&quot;.</extracomment>
        <translation>1 日に投入する%2は最大%1、対象: %3</translation>
    </message>
    <message>
        <source>Blocks with the same %1 enter one directly behind the other</source>
        <translation>%1が同じブロックは続けて投入する</translation>
    </message>
    <message>
        <source>Of any %1 blocks in a row, at most %2 may be %3</source>
        <extracomment>%3 is as in &quot;blocks whose Weight is at least 135&quot;.</extracomment>
        <translation>連続する%1個のうち最大%2個、対象: %3</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Enter a whole number of blocks, up to %L1.</source>
        <translation>ブロック数を%L1以下の整数で入力してください。</translation>
    </message>
    <message>
        <source>Blocks in a row</source>
        <translation>連続するブロック数</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>What is added up</source>
        <translation>合計する対象</translation>
    </message>
    <message>
        <source>blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Which blocks</source>
        <translation>対象のブロック</translation>
    </message>
    <message>
        <source>all blocks</source>
        <translation>すべてのブロック</translation>
    </message>
    <message>
        <source>blocks whose %1</source>
        <translation>ブロックの%1</translation>
    </message>
    <message>
        <source>is</source>
        <translation>=</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>≥</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>≤</translation>
    </message>
    <message>
        <source>is between</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Lowest value</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>Enter a date that has no limit of its own yet.</source>
        <translation>まだ個別の上限がない日付を入力してください。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Limit on that day</source>
        <translation>その日の上限</translation>
    </message>
    <message>
        <source>Use the usual limit on that day</source>
        <translation>その日は通常の上限を使う</translation>
    </message>
    <message>
        <source>On %1 at most %2</source>
        <extracomment>%1 is a weekday or a date, %2 the limit on that day.</extracomment>
        <translation>%1は最大%2</translation>
    </message>
    <message>
        <source>… and %L1 more</source>
        <translation>… ほか%L1件</translation>
    </message>
    <message>
        <source>Another limit on</source>
        <translation>上限が異なる日</translation>
    </message>
    <message>
        <source>A single date</source>
        <translation>特定の日付</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message>
        <source>Blocks with %1 take lane %2</source>
        <translation>%1のブロックはレーン%2を通る</translation>
    </message>
    <message>
        <source>All blocks take lane %1</source>
        <translation>すべてのブロックはレーン%1を通る</translation>
    </message>
    <message>
        <source>Blocks with the same %1 enter together</source>
        <translation>%1が同じブロックは続けて投入</translation>
    </message>
    <message>
        <source>At most %1 of any %2 blocks in a row have %3</source>
        <translation>連続する%2個のうち%3のブロックは最大%1個</translation>
    </message>
    <message>
        <source>At most %1 blocks with %2 enter a day</source>
        <translation>%2のブロックは 1 日に最大%1個</translation>
    </message>
    <message>
        <source>At most %1 blocks enter a day</source>
        <translation>1 日に投入するブロックは最大%1個</translation>
    </message>
    <message>
        <source>At most %1 %2 enter a day</source>
        <extracomment>%2 is an attribute that is added up, as in &quot;At most 56 Seams enter a day&quot;.</extracomment>
        <translation>1 日に投入する%2は最大%1</translation>
    </message>
    <message>
        <source>At most %1 %2 of blocks with %3 enter a day</source>
        <translation>%3のブロックの 1 日の%2は最大%1</translation>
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
    <name>SampleNames</name>
    <message>
        <source>%1 %2</source>
        <comment>as in Deck 2</comment>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>%1 %2 port</source>
        <translation>%1%2左舷</translation>
    </message>
    <message>
        <source>%1 %2 starboard</source>
        <translation>%1%2右舷</translation>
    </message>
    <message>
        <source>Sample yard (synthetic)</source>
        <translation>サンプル造船所（架空）</translation>
    </message>
    <message>
        <source>Sample line with branches (synthetic)</source>
        <translation>分岐のあるサンプルライン（架空）</translation>
    </message>
    <message>
        <source>Plate joining</source>
        <translation>板継ぎ</translation>
    </message>
    <message>
        <source>Seam welding</source>
        <translation>シーム溶接</translation>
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
    <message>
        <source>Finishing</source>
        <translation>仕上げ</translation>
    </message>
    <message>
        <source>Platers</source>
        <translation>板継ぎ班</translation>
    </message>
    <message>
        <source>Seam welders</source>
        <translation>シーム溶接班</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>マーキング班</translation>
    </message>
    <message>
        <source>Fitters A</source>
        <translation>取付A班</translation>
    </message>
    <message>
        <source>Fitters B</source>
        <translation>取付B班</translation>
    </message>
    <message>
        <source>Welders A</source>
        <translation>溶接A班</translation>
    </message>
    <message>
        <source>Welders B</source>
        <translation>溶接B班</translation>
    </message>
    <message>
        <source>Stiffener</source>
        <translation>ロンジ</translation>
    </message>
    <message>
        <source>Web</source>
        <translation>トランス</translation>
    </message>
    <message>
        <source>Bracket</source>
        <translation>ブラケット</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>船底</translation>
    </message>
    <message>
        <source>Bulkhead</source>
        <translation>隔壁</translation>
    </message>
    <message>
        <source>Deck</source>
        <translation>甲板</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>船側</translation>
    </message>
    <message>
        <source>Side shell</source>
        <translation>船側外板</translation>
    </message>
    <message>
        <source>Tank top</source>
        <translation>内底板</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>ペア</translation>
    </message>
    <message>
        <source>Seams</source>
        <translation>シーム数</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>種別</translation>
    </message>
    <message>
        <source>Port and starboard</source>
        <translation>左舷と右舷</translation>
    </message>
</context>
<context>
    <name>ScenarioWording</name>
    <message>
        <source>%1 calendar days</source>
        <translation>暦日で%1日</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>同じ</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>%1早い</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1遅い</translation>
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
    <message>
        <source>Weighted lateness</source>
        <translation>重み付き納期遅れ</translation>
    </message>
    <message>
        <source>Earliness in all</source>
        <translation>早期完了の合計</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>違反</translation>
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
        <translation>%1行目：%2</translation>
    </message>
    <message>
        <source>The schedule has more than the limit of %L1 rows.</source>
        <translation>日程表の行数が上限の%L1を超えています。</translation>
    </message>
    <message>
        <source>The schedule has more than the limit of %L1 cells.</source>
        <translation>日程表のセル数が上限の%L1を超えています。</translation>
    </message>
    <message>
        <source>The schedule&apos;s first row has no column &quot;%1&quot;.</source>
        <translation>日程表の先頭行に列「%1」がありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column %2 is not a number of hours.</source>
        <translation>列%2の「%1」は時間数ではありません。</translation>
    </message>
    <message>
        <source>%1 hours lie past the limit of the horizon, %L2 minutes.</source>
        <translation>%1時間は計画期間の上限%L2分を超えています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column %2 is not an id of the project.</source>
        <translation>列%2の「%1」はプロジェクトにない ID です。</translation>
    </message>
    <message>
        <source>Block %1 at station %2 is already in row %3.</source>
        <translation>ブロック%1、工程%2はすでに%3行目にあります。</translation>
    </message>
    <message>
        <source>The schedule has no row for block %1 at station %2.</source>
        <translation>日程表にブロック%1、工程%2の行がありません。</translation>
    </message>
    <message>
        <source>The column lane must say which lane of station %1 is taken: %2.</source>
        <translation>lane 列には、工程%1のどのレーンを通るかが必要です：%2。</translation>
    </message>
    <message>
        <source>Station %1 has no lane &quot;%2&quot;.</source>
        <translation>工程%1にレーン「%2」はありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; as %2</source>
        <translation>「%1」を%2</translation>
    </message>
    <message>
        <source>In the column %1, ids were read as the project spells them: %2</source>
        <translation>列%1の ID をプロジェクトの表記で読み込みました: %2</translation>
    </message>
    <message>
        <source>Row %1: &quot;%2&quot; in the column %3 could be any of %4. Write the id as the project does.</source>
        <translation>%1行目: 列%3の「%2」は%4のどれか判別できません。プロジェクトと同じ ID を記入してください。</translation>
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
        <translation>%1行目、%2：%3</translation>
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
        <translation>この表は最大%L1行までです。</translation>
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
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>The one lane that stops. If empty, the whole station does.</source>
        <translation>停止するレーンです。空欄なら工程全体が停止します。</translation>
    </message>
</context>
<context>
    <name>SheetPages</name>
    <message>
        <source>Shaded: changed. Struck out: taken off this list.</source>
        <translation>網掛け：変更あり。取り消し線：この指示書から除外。</translation>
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
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>作業</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>中断</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>部材</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Actual start</source>
        <translation>実績開始</translation>
    </message>
    <message>
        <source>Actual end</source>
        <translation>実績終了</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>残り時間</translation>
    </message>
    <message>
        <source>continued</source>
        <translation>続き</translation>
    </message>
    <message>
        <source>goes on</source>
        <translation>続く</translation>
    </message>
</context>
<context>
    <name>SheetsWorkbook</name>
    <message>
        <source>Work list</source>
        <translation>作業指示書</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Shift date</source>
        <translation>勤務日</translation>
    </message>
    <message>
        <source>Planned start</source>
        <translation>計画開始</translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation>計画終了</translation>
    </message>
    <message>
        <source>goes on</source>
        <translation>続く</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Planned lane</source>
        <translation>計画レーン</translation>
    </message>
    <message>
        <source>Planned team</source>
        <translation>計画作業班</translation>
    </message>
    <message>
        <source>Actual start</source>
        <translation>実績開始</translation>
    </message>
    <message>
        <source>Actual end</source>
        <translation>実績終了</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>残り時間</translation>
    </message>
    <message>
        <source>Actual team</source>
        <translation>実績作業班</translation>
    </message>
    <message>
        <source>Actual lane</source>
        <translation>実績レーン</translation>
    </message>
    <message>
        <source>Work (h)</source>
        <translation>作業 (h)</translation>
    </message>
    <message>
        <source>Paused (h)</source>
        <translation>中断 (h)</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>部材</translation>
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
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>They replace the usual shifts of that date. If empty, it is a day off.</source>
        <translation>その日の通常のシフトに代わります。空欄なら休みです。</translation>
    </message>
    <message>
        <source>Switch the calendar on first.</source>
        <translation>先にカレンダーをオンにしてください。</translation>
    </message>
    <message>
        <source>%1 is in the list already.</source>
        <translation>%1はすでに一覧にあります。</translation>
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
    <message>
        <source>&amp;Lane</source>
        <translation>レーン(&amp;L)</translation>
    </message>
    <message>
        <source>all lanes</source>
        <translation>すべてのレーン</translation>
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
    <message>
        <source>None needed</source>
        <translation>不要</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>As in A | B. Neighbouring stations with the same lanes form branches.</source>
        <translation>例: A | B。同じレーンを持つ隣り合う工程が分岐になります。</translation>
    </message>
    <message>
        <source>Name two or more lanes, as in A | B, or none.</source>
        <translation>A | B のように 2 本以上のレーンを入力するか、空欄にしてください。</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>places</source>
        <translation>か所</translation>
    </message>
    <message>
        <source>How many blocks can wait in front of the station: a number, or “%1”.</source>
        <translation>工程の手前で待機できるブロック数: 数値または「%1」。</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>無制限</translation>
    </message>
    <message>
        <source>Enter a whole number of places, or “%1”.</source>
        <translation>場所の数を整数か「%1」で入力してください。</translation>
    </message>
    <message>
        <source>Unmanned</source>
        <translation>無人</translation>
    </message>
    <message>
        <source>The work takes the block&apos;s hours and needs no team.</source>
        <translation>ブロックの作業時間どおりに進み、作業班は不要です。</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>No</source>
        <translation>いいえ</translation>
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
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>attribute</source>
        <translation>属性</translation>
    </message>
</context>
<context>
    <name>TaskProgress</name>
    <message>
        <source>Stopping…</source>
        <translation>中止しています…</translation>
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
        <translation>%2で%1を作業中で、残りは%3です。</translation>
    </message>
    <message>
        <source>waits until the team is back</source>
        <translation>作業班が戻るまで待つ</translation>
    </message>
    <message>
        <source>goes to %1</source>
        <translation>%1に引き継ぐ</translation>
    </message>
</context>
<context>
    <name>TeamSheet</name>
    <message>
        <source>Efficiency: 1 is the normal pace; 1.2 or 120% is faster. Empty means not qualified.</source>
        <translation>能率：1 は標準の速さ、1.2 や 120% はそれより速いことを表します。空欄は担当不可です。</translation>
    </message>
    <message>
        <source>The team works only in these lanes, as in A | B. If empty, in any.</source>
        <translation>作業班はこれらのレーンだけで作業します (例: A | B)。空欄なら制限なしです。</translation>
    </message>
    <message>
        <source>They are set on the Calendar page. Clear the cell to let the team work whenever the line does.</source>
        <translation>カレンダーのページで設定します。セルを消去すると、ラインと同じ時間に働きます。</translation>
    </message>
    <message>
        <source>Own shifts</source>
        <translation>個別シフト</translation>
    </message>
    <message>
        <source>%1 h a week</source>
        <translation>週%1時間</translation>
    </message>
</context>
<context>
    <name>UnitSettler</name>
    <message>
        <source>Minutes were converted to hours: %1.</source>
        <translation>分を時間に換算しました: %1。</translation>
    </message>
    <message>
        <source>Seconds were converted to hours: %1.</source>
        <translation>秒を時間に換算しました: %1。</translation>
    </message>
    <message>
        <source>Visits of %1 hours are unlikely. Check whether these columns are in hours, minutes or seconds: %2.</source>
        <translation>1 作業%1時間は考えにくい値です。次の列の単位が時間、分、秒のどれかを確認してください: %2。</translation>
    </message>
    <message>
        <source>The times are for one piece, and were not multiplied by this quantity.</source>
        <translation>時間は 1 個あたりの値で、この数量は掛けていません。</translation>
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
        <translation>ブロック%1の先行ブロックが不明です：%2。</translation>
    </message>
    <message>
        <source>Block %1 is pinned to position %2, but positions run from 1 to %3.</source>
        <translation>ブロック%1は%2番目に固定されていますが、順番は 1 から%3までです。</translation>
    </message>
    <message>
        <source>Blocks %1 and %2 are both pinned to position %3.</source>
        <translation>ブロック%1と%2がどちらも%3番目に固定されています。</translation>
    </message>
    <message>
        <source>Block %1 must come after itself, which is a circle.</source>
        <translation>ブロック%1の先行ブロックが自分自身で、循環しています。</translation>
    </message>
    <message>
        <source>These blocks must each come after the next, which is a circle: %1.</source>
        <translation>次のブロックはそれぞれ次のものの後でなければならず、循環しています：%1。</translation>
    </message>
    <message>
        <source>%1 at position %2</source>
        <translation>%1は%2番目</translation>
    </message>
    <message>
        <source>The pins (%1) conflict with the order that &quot;after&quot; demands of blocks %2.</source>
        <translation>固定（%1）が、ブロック%2の先行ブロックによる順序と矛盾します。</translation>
    </message>
    <message>
        <source>The line has no stations.</source>
        <translation>ラインに工程がありません。</translation>
    </message>
    <message>
        <source>Station number %1 has no id.</source>
        <translation>%1番目の工程に ID がありません。</translation>
    </message>
    <message>
        <source>Two stations have the id %1.</source>
        <translation>2 つの工程の ID がどちらも%1です。</translation>
    </message>
    <message>
        <source>Team number %1 has no id.</source>
        <translation>%1番目の作業班に ID がありません。</translation>
    </message>
    <message>
        <source>Two teams have the id %1.</source>
        <translation>2 つの作業班の ID がどちらも%1です。</translation>
    </message>
    <message>
        <source>Part type number %1 has no id.</source>
        <translation>%1番目の部材種別に ID がありません。</translation>
    </message>
    <message>
        <source>Two part types have the id %1.</source>
        <translation>2 つの部材種別の ID がどちらも%1です。</translation>
    </message>
    <message>
        <source>Block number %1 has no id.</source>
        <translation>%1番目のブロックに ID がありません。</translation>
    </message>
    <message>
        <source>Two blocks have the id %1.</source>
        <translation>2 つのブロックの ID がどちらも%1です。</translation>
    </message>
    <message>
        <source>Station %1, outage %2</source>
        <translation>工程%1、停止期間%2</translation>
    </message>
    <message>
        <source>Team %1, absence %2</source>
        <translation>作業班%1、不在%2</translation>
    </message>
    <message>
        <source>Team %1, efficiency at %2</source>
        <translation>作業班%1、%2の能率</translation>
    </message>
    <message>
        <source>Part %1, rate</source>
        <translation>部材%1、加工速度</translation>
    </message>
    <message>
        <source>Part %1, capacity</source>
        <translation>部材%1、容量</translation>
    </message>
    <message>
        <source>Part %1, stock</source>
        <translation>部材%1、在庫</translation>
    </message>
    <message>
        <source>Block %1, hours at %2</source>
        <translation>ブロック%1、%2の作業時間</translation>
    </message>
    <message>
        <source>Block %1, pieces of %2</source>
        <translation>ブロック%1、%2の個数</translation>
    </message>
    <message>
        <source>Block %1, release</source>
        <translation>ブロック%1、投入可能日</translation>
    </message>
    <message>
        <source>Block %1, due date</source>
        <translation>ブロック%1、納期</translation>
    </message>
    <message>
        <source>Block %1, team pinned at %2</source>
        <translation>ブロック%1、%2の固定作業班</translation>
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
        <translation>%1は負の値です。</translation>
    </message>
    <message>
        <source>%1 is above the limit of %2.</source>
        <translation>%1は上限の%2を超えています。</translation>
    </message>
    <message>
        <source>%1 hours lie past the limit of the horizon, %L2 minutes.</source>
        <translation>%1時間は計画期間の上限%L2分を超えています。</translation>
    </message>
    <message>
        <source>The station %1 is unknown.</source>
        <translation>工程%1は不明です。</translation>
    </message>
    <message>
        <source>The id that begins with &quot;%1&quot; is longer than the limit of %2 characters.</source>
        <translation>「%1」で始まる ID が上限の%2文字を超えています。</translation>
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
        <translation>部材%1に工程が指定されていません。</translation>
    </message>
    <message>
        <source>Part %1 is used at an unknown station: %2.</source>
        <translation>部材%1を使う工程が不明です：%2。</translation>
    </message>
    <message>
        <source>The rate must be above 0, or the part is never made.</source>
        <translation>加工速度は 0 より大きくしてください。0 では部材が作られません。</translation>
    </message>
    <message>
        <source>%1 is below the limit of %2.</source>
        <translation>%1は下限の%2を下回っています。</translation>
    </message>
    <message>
        <source>%1 is more than the capacity of %2.</source>
        <translation>%1は容量の%2を超えています。</translation>
    </message>
    <message>
        <source>The part type %1 is unknown, so it is never made.</source>
        <translation>部材種別%1は不明なため、作られません。</translation>
    </message>
    <message>
        <source>The team %1 is unknown.</source>
        <translation>作業班%1は不明です。</translation>
    </message>
    <message>
        <source>Team %1 is not qualified there.</source>
        <translation>作業班%1はその工程を担当できません。</translation>
    </message>
    <message>
        <source>%1 is before the calendar&apos;s start and counts as 0.</source>
        <translation>%1はカレンダーの開始より前のため、0 として扱います。</translation>
    </message>
    <message>
        <source>It is before the release, so the block will be late.</source>
        <translation>投入可能日より前のため、このブロックは納期遅れになります。</translation>
    </message>
    <message>
        <source>No team is qualified at station %1, where block %2 has hours.</source>
        <translation>ブロック%2は工程%1に作業時間がありますが、担当可能な作業班がありません。</translation>
    </message>
    <message>
        <source>The plan could run past the limit of the horizon, %L1 minutes.</source>
        <translation>計画が計画期間の上限%L1分を超える可能性があります。</translation>
    </message>
    <message>
        <source>A release, outage or absence lies too far ahead. %1</source>
        <translation>投入可能日、停止期間、不在のいずれかが先すぎます。%1</translation>
    </message>
    <message>
        <source>There are %L1 stations; the limit is %L2.</source>
        <translation>工程数が%L1です。上限は%L2です。</translation>
    </message>
    <message>
        <source>There are %L1 teams; the limit is %L2.</source>
        <translation>作業班数が%L1です。上限は%L2です。</translation>
    </message>
    <message>
        <source>There are %L1 part types; the limit is %L2.</source>
        <translation>部材種別数が%L1です。上限は%L2です。</translation>
    </message>
    <message>
        <source>There are %L1 blocks; the limit is %L2.</source>
        <translation>ブロック数が%L1です。上限は%L2です。</translation>
    </message>
    <message>
        <source>%L1 is not a usable number of hours.</source>
        <translation>%L1は有効な時間数ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time such as 2027-03-22T07:30.</source>
        <translation>「%1」は日時（例：2027-03-22T07:30）ではありません。</translation>
    </message>
    <message>
        <source>The date %1 needs a calendar. Add one, or give working hours instead.</source>
        <translation>日付%1にはカレンダーが必要です。カレンダーを追加するか、稼働時間で指定してください。</translation>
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
        <translation>シフト%1には 07:30 のような時刻が 2 つ必要です。</translation>
    </message>
    <message>
        <source>The shifts %1 and %2 overlap.</source>
        <translation>シフト%1と%2が重なっています。</translation>
    </message>
    <message>
        <source>The holiday &quot;%1&quot; is not a date such as 2027-04-05.</source>
        <translation>休日「%1」は日付（例：2027-04-05）ではありません。</translation>
    </message>
    <message>
        <source>Block %1, priority</source>
        <translation>ブロック%1、優先度</translation>
    </message>
    <message>
        <source>Block %1, lanes</source>
        <translation>ブロック%1、レーン</translation>
    </message>
    <message>
        <source>Block %1, %2</source>
        <extracomment>%2 is the name of an attribute, as in &quot;Block B1, Width&quot;.</extracomment>
        <translation>ブロック%1、%2</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>ブロック%1</translation>
    </message>
    <message>
        <source>Station %1, lanes</source>
        <translation>工程%1、レーン</translation>
    </message>
    <message>
        <source>Station %1, waiting places</source>
        <translation>工程%1、待機場所</translation>
    </message>
    <message>
        <source>Team %1, lanes</source>
        <translation>作業班%1、レーン</translation>
    </message>
    <message>
        <source>Team %1, shifts</source>
        <translation>作業班%1、シフト</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>ルール%1</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>カレンダー</translation>
    </message>
    <message>
        <source>The first station has none, since blocks wait before the line anyway.</source>
        <translation>ブロックはもともとラインの手前で待つため、最初の工程には設定できません。</translation>
    </message>
    <message>
        <source>The station has no lane %1.</source>
        <translation>この工程にレーン%1はありません。</translation>
    </message>
    <message>
        <source>A station has no lanes, or 2 to %1, not %2.</source>
        <translation>工程のレーンは、なしか 2～%1本です。%2本にはできません。</translation>
    </message>
    <message>
        <source>A lane needs an id of 1 to %L1 characters.</source>
        <translation>レーンの ID は 1～%L1文字にしてください。</translation>
    </message>
    <message>
        <source>Lane %1 is listed twice.</source>
        <translation>レーン%1が重複しています。</translation>
    </message>
    <message>
        <source>Station %1 has a lane %2 too. Only neighbours with exactly the same lanes can share them, so give this lane another id.</source>
        <translation>工程%1にもレーン%2があります。共有できるのはレーンがまったく同じ隣の工程だけなので、別の ID にしてください。</translation>
    </message>
    <message>
        <source>No station has a lane %1.</source>
        <translation>レーン%1を持つ工程がありません。</translation>
    </message>
    <message>
        <source>its own lanes</source>
        <translation>ブロック自身のレーン</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>ルール%1</translation>
    </message>
    <message>
        <source>team %1, pinned at %2</source>
        <translation>%2に固定された作業班%1</translation>
    </message>
    <message>
        <source>the teams at %1</source>
        <translation>%1の作業班</translation>
    </message>
    <message>
        <source>only %1 by %2</source>
        <extracomment>As in &quot;only A by its own lanes&quot; or &quot;only B by rule R1&quot;.</extracomment>
        <translation>%2により%1のみ</translation>
    </message>
    <message>
        <source>No lane at %1 can take it: %2.</source>
        <translation>%1で通れるレーンがありません: %2。</translation>
    </message>
    <message>
        <source>The blocks have %L1 attributes; the limit is %L2.</source>
        <translation>ブロックの属性が%L1個あります。上限は%L2個です。</translation>
    </message>
    <message>
        <source>It names no lane, so it has no effect.</source>
        <translation>レーンが指定されていないため、効果がありません。</translation>
    </message>
    <message>
        <source>It does not say which blocks to keep apart.</source>
        <translation>どのブロックの間隔をあけるか指定されていません。</translation>
    </message>
    <message>
        <source>It must allow a whole number of blocks, 1 or more.</source>
        <translation>許可するブロック数は 1 以上の整数にしてください。</translation>
    </message>
    <message>
        <source>The row must be longer than the number of blocks allowed in it.</source>
        <translation>連続するブロック数は、許可する数より大きくしてください。</translation>
    </message>
    <message>
        <source>It names no attribute.</source>
        <translation>属性が指定されていません。</translation>
    </message>
    <message>
        <source>No block has the attribute %1.</source>
        <translation>属性%1を持つブロックがありません。</translation>
    </message>
    <message>
        <source>It needs values or a range by which to pick blocks.</source>
        <translation>ブロックを選ぶための値か範囲が必要です。</translation>
    </message>
    <message>
        <source>It has both values and a range. Only the values count.</source>
        <translation>値と範囲の両方があります。値だけが使われます。</translation>
    </message>
    <message>
        <source>Its range ends before it begins, so it picks no block.</source>
        <translation>範囲の上限が下限より小さいため、該当するブロックがありません。</translation>
    </message>
    <message>
        <source>Limits for single days need a calendar.</source>
        <translation>日ごとの上限にはカレンダーが必要です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a weekday such as sat nor a date such as 2027-04-05.</source>
        <translation>「%1」は sat のような曜日でも 2027-04-05 のような日付でもありません。</translation>
    </message>
    <message>
        <source>Rule %1 adds this up, so it must be from 0 to %3, not %2.</source>
        <translation>ルール%1が合計するため、%2ではなく 0～%3にしてください。</translation>
    </message>
    <message>
        <source>Rule %1 adds this up, so it must be a number, not the text &quot;%2&quot;.</source>
        <translation>ルール%1が合計するため、文字列「%2」ではなく数値にしてください。</translation>
    </message>
    <message>
        <source>It counts %1, and rule %2 allows at most %3 on any day of a usual week.</source>
        <translation>値は%1ですが、ルール%2は通常の週のどの日も最大%3までです。</translation>
    </message>
    <message>
        <source>No day of a usual week can take it under all of these rules: %1.</source>
        <translation>通常の週には、次のルールをすべて満たす日がありません: %1。</translation>
    </message>
    <message>
        <source>Other shifts on single dates need usual shifts of the team&apos;s own.</source>
        <translation>日付ごとのシフトには、作業班の通常の個別シフトが必要です。</translation>
    </message>
    <message>
        <source>Shifts need a calendar. Add one, or remove the team&apos;s shifts.</source>
        <translation>シフトにはカレンダーが必要です。追加するか、作業班のシフトを削除してください。</translation>
    </message>
    <message>
        <source>They never overlap the line&apos;s usual shifts, so the team would never work.</source>
        <translation>ラインの通常のシフトと重ならないため、作業班は作業できません。</translation>
    </message>
    <message>
        <source>%1 lies too far ahead. With teams&apos; shifts or daily limits, the last date can be %2.</source>
        <translation>%1は先すぎます。作業班のシフトや 1 日の上限がある場合、指定できるのは%2までです。</translation>
    </message>
    <message>
        <source>Rule number %1 has no id.</source>
        <translation>%1番目のルールに ID がありません。</translation>
    </message>
    <message>
        <source>Two rules have the id %1.</source>
        <translation>ID が%1のルールが 2 つあります。</translation>
    </message>
    <message>
        <source>It must be above 0 and at most %1, not %2.</source>
        <translation>0 より大きく%1以下にしてください。%2は使えません。</translation>
    </message>
    <message>
        <source>There are %L1 rules; the limit is %L2.</source>
        <translation>ルールが%L1個あります。上限は%L2個です。</translation>
    </message>
    <message>
        <source>Team %1: %2</source>
        <extracomment>A team&apos;s id, then a sentence about its shifts.</extracomment>
        <translation>作業班%1: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2027-04-05.</source>
        <translation>「%1」は 2027-04-05 のような日付ではありません。</translation>
    </message>
    <message>
        <source>Team %1 has shifts, which need a calendar.</source>
        <translation>作業班%1のシフトにはカレンダーが必要です。</translation>
    </message>
    <message>
        <source>The shifts of team %1 never overlap those of the line&apos;s usual week.</source>
        <translation>作業班%1のシフトは、ラインの通常のシフトとまったく重なりません。</translation>
    </message>
    <message>
        <source>No block has hours at any station, so the plan will hold no work.</source>
        <translation>どのブロックにも工程の作業時間がないため、計画に作業は入りません。</translation>
    </message>
    <message>
        <source>Block %1 has no hours at any station, so it passes the line in no time.</source>
        <translation>ブロック%1はどの工程にも作業時間がないため、所要時間なしでラインを通過します。</translation>
    </message>
    <message>
        <source>%1 h is far more than the usual %2 h there. Is it a typo, or in minutes?</source>
        <translation>%1時間は、この工程の通常の%2時間を大きく上回ります。入力ミスや分単位での入力でないか確認してください。</translation>
    </message>
    <message>
        <source>%1 means %1 times the normal pace. If you mean per cent, enter %2.</source>
        <translation>%1は通常の%1倍の速さを意味します。パーセントのつもりなら%2と入力してください。</translation>
    </message>
    <message>
        <source>The %1 h of block %2 fit in no gap between this and the next outages. Work is never planned across an outage, so it waits until they are over. If work only pauses then, take that time out of the shifts in the calendar instead.</source>
        <translation>ブロック%2の%1時間の作業は、この停止期間と後続の停止期間のどの合間にも収まりません。作業は停止期間をまたいで計画されないため、すべて終わるまで待ちます。作業を中断するだけなら、代わりにカレンダーのシフトからその時間を除いてください。</translation>
    </message>
    <message>
        <source>The %1 h of block %2 fit in no gap between this and the next absences. Work is never planned across an absence, so the team cannot do it until they are over. If work only pauses then, give the team shifts of its own instead.</source>
        <translation>ブロック%2の%1時間の作業は、この不在と後続の不在のどの合間にも収まりません。作業は不在をまたいで計画されないため、すべて終わるまでこの作業班は担当できません。作業を中断するだけなら、代わりに作業班に専用のシフトを設定してください。</translation>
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
        <translation>「%1」を%2として読み込みました。</translation>
    </message>
    <message>
        <source>Efficiencies such as “%1” were read as percentages.</source>
        <translation>「%1」などの能率はパーセントとして読み込みました。</translation>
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
        <translation>日付「%1」を%2として読み込みました。</translation>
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
    <message>
        <source>Work must be given in hours or minutes.</source>
        <translation>作業時間は時間または分で指定してください。</translation>
    </message>
    <message>
        <source>A merged cell counts in full for each of the cells that it spans.</source>
        <translation>結合セルの値は、またがるすべてのセルにそのまま適用されます。</translation>
    </message>
    <message>
        <source>“%1” was kept as text: its mark could set off decimals or thousands.</source>
        <translation>「%1」は記号が小数点か桁区切りか分からないため、文字のままにしました。</translation>
    </message>
    <message>
        <source>Every due date carries the time 00:00, so they were read as whole days.</source>
        <translation>すべての納期の時刻が 00:00 のため、日付として読みました。</translation>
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
        <translation>%1は不在
%2</translation>
    </message>
    <message>
        <source>%1 is down
%2</source>
        <translation>%1は停止中
%2</translation>
    </message>
    <message>
        <source>Queued in front of %1: %2</source>
        <translation>%1の手前で待機：%2</translation>
    </message>
    <message>
        <source>%1 is off shift</source>
        <translation>%1は勤務時間外</translation>
    </message>
</context>
<context>
    <name>WeekFigures</name>
    <message>
        <source>Hours by station</source>
        <translation>工程別の作業時間</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Hours by team</source>
        <translation>作業班別の作業時間</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Blocks finished</source>
        <translation>完了ブロック</translation>
    </message>
    <message>
        <source>%L1 of the %L2 planned</source>
        <translation>計画%L2個のうち%L1個</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>納期内</translation>
    </message>
    <message>
        <source>%L1 late</source>
        <translation>遅れ%L1個</translation>
    </message>
    <message>
        <source>Hours worked</source>
        <translation>実績作業時間</translation>
    </message>
    <message>
        <source>%1 planned</source>
        <translation>計画%1</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>記録済みの割合</translation>
    </message>
    <message>
        <source>The rest is assumed.</source>
        <translation>残りは推定です。</translation>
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
        <source>Planned finish</source>
        <translation>計画上の完了</translation>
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
        <source>Late by (working time)</source>
        <translation>納期遅れ（稼働時間）</translation>
    </message>
    <message>
        <source>not in the plan</source>
        <translation>計画外</translation>
    </message>
    <message>
        <source>not finished</source>
        <translation>未完了</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>実績</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差</translation>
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
        <translation>稼働時間で%1後</translation>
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
        <translation>%1早い</translation>
    </message>
    <message>
        <source>%1 less than %2</source>
        <translation>%2より%1短い</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1遅い</translation>
    </message>
    <message>
        <source>%1 more than %2</source>
        <translation>%2より%1長い</translation>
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
        <translation>最大%1</translation>
    </message>
    <message>
        <source>no plan can finish in under %1</source>
        <translation>%1未満で完了する計画はありません</translation>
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
        <translation>遅れは合計%1</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1分</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1時間</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1時間%2分</translation>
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
    <message>
        <source>%1 late in all, %2 weighted by priority</source>
        <translation>遅れ合計%1、優先度で加重すると%2</translation>
    </message>
    <message>
        <source>Early in all</source>
        <translation>早期完了の合計</translation>
    </message>
    <message>
        <source>%1 in the order as entered</source>
        <translation>入力順では%1</translation>
    </message>
    <message>
        <source>that finished blocks wait until they are due</source>
        <translation>完了したブロックが納期まで待つ時間</translation>
    </message>
    <message>
        <source>every rule is kept</source>
        <translation>すべてのルールを守っています</translation>
    </message>
    <message>
        <source>of rules on the order of entry</source>
        <translation>投入順のルールに対して</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>違反</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>%1 less late</source>
        <translation>納期遅れが%1減少</translation>
    </message>
    <message>
        <source>%1 more late</source>
        <translation>納期遅れが%1増加</translation>
    </message>
    <message>
        <source>%1 instead of %2, weighted by priority</source>
        <translation>%2から%1に（優先度で重み付け）</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>%2から%1に</translation>
    </message>
    <message>
        <source>%1 working hours</source>
        <translation>%1稼働時間</translation>
    </message>
    <message>
        <source>%1 of working time</source>
        <translation>稼働時間で%1</translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>The workbook could not be put together in %1. Is the disk full?</source>
        <translation>%1でブックを作成できませんでした。ディスクの空きを確認してください。</translation>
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
        <translation>ブックのシート数が上限の%1を超えています。</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %L1 rows.</source>
        <translation>ブックの行数が上限の%L1を超えています。</translation>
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
        <translation>ブックを展開すると上限の%1 MB を超えます。</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 cannot be read.</source>
        <translation>ブックが壊れています。構成要素%1を読み込めません。</translation>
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
        <translation>ブックのセル数が上限の%L1を超えています。</translation>
    </message>
</context>
<context>
    <name>panelplan::ActualsDialog</name>
    <message>
        <source>Import actuals</source>
        <translation>実績のインポート</translation>
    </message>
    <message>
        <source>What each column holds</source>
        <translation>各列の内容</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Time to go is in:</source>
        <translation>残り時間の単位:</translation>
    </message>
    <message>
        <source>Check what each column holds</source>
        <translation>各列の内容を確認してください</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>使用しない</translation>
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
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>Time to go</source>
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
        <source>Lane</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>In a waiting place</source>
        <translation>待機場所</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>報告時点</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部材</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>実数</translation>
    </message>
    <message>
        <source>Late until</source>
        <translation>遅延の期限</translation>
    </message>
    <message>
        <source>Records to import: %L1.</source>
        <translation>取り込む記録: %L1件。</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.csv *.tsv *.txt);;All files (*)</source>
        <translation>表 (*.xlsx *.csv *.tsv *.txt);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Records imported: %L1.</source>
        <translation>インポートした記録：%L1件。</translation>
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
    <message>
        <source>Queued</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>In a waiting place</source>
        <translation>待機場所</translation>
    </message>
    <message>
        <source>Work outside the shifts is kept in the calendar as overtime of the line: %1.</source>
        <translation>シフト外の作業をラインの残業としてカレンダーに入れました：%1。</translation>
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
    <message>
        <source>Panelplan tries larger buffers, faster fabrication, teaching a team another station, one more team, waiting place or lane, and a day of overtime. It optimizes the plan again for each. Your data stays as it is.</source>
        <translation>Panelplan は、バッファの拡大、加工の高速化、作業班への別工程の習得、作業班・待機場所・レーンの追加、1 日の残業を試し、それぞれについて計画を最適化し直します。データは変更されません。</translation>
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
    <name>panelplan::BranchDialog</name>
    <message>
        <source>Branches</source>
        <translation>分岐</translation>
    </message>
    <message>
        <source>First station</source>
        <translation>最初の工程</translation>
    </message>
    <message>
        <source>Last station</source>
        <translation>最後の工程</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>From %1 to %2 the line runs in %3 lanes</source>
        <translation>%1から%2まで%3本のレーンにする</translation>
    </message>
    <message>
        <source>Each block takes one lane and stays in it. Lanes at a single station are bays side by side; at all stations, they are separate lines.</source>
        <translation>各ブロックは 1 本のレーンを通り続けます。1 工程だけのレーンは並んだベイ、全工程のレーンは別々のラインです。</translation>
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
        <translation>%1：%2 / %3個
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
        <source>Date and time</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>%1 working hours a week</source>
        <translation>週の稼働時間%1時間</translation>
    </message>
    <message>
        <source>Switch calendar on</source>
        <translation>カレンダーをオン</translation>
    </message>
    <message>
        <source>Dates need the calendar, and the project has %L1 of them.

You can turn them into the working hours that they stand for now. If you keep them, they are marked as problems until the calendar is on again. Its shifts and holidays are kept either way.</source>
        <translation>日付にはカレンダーが必要で、プロジェクトには日付が%L1件あります。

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
    <message>
        <source>Shifts &amp;of</source>
        <translation>シフトの対象(&amp;O)</translation>
    </message>
    <message>
        <source>Give it shifts of its own</source>
        <translation>個別のシフトを設定</translation>
    </message>
    <message>
        <source>Add own shifts</source>
        <translation>個別シフトを追加</translation>
    </message>
    <message>
        <source>This team works whenever the line does</source>
        <translation>この作業班はラインと同じ時間に働きます</translation>
    </message>
    <message>
        <source>Give it shifts of its own if it works only part of that time, as a day crew does on a line that runs in two shifts.</source>
        <translation>2 交替のラインの日勤班のように一部の時間だけ働く場合は、個別のシフトを設定してください。</translation>
    </message>
    <message>
        <source>The whole line</source>
        <translation>ライン全体</translation>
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
    <message>
        <source>What the colours show</source>
        <translation>色分けの基準</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>色：%1</translation>
    </message>
    <message>
        <source>Coming days</source>
        <translation>今後数日</translation>
    </message>
    <message>
        <source>Show the coming days (1)</source>
        <translation>今後数日を表示 (1)</translation>
    </message>
</context>
<context>
    <name>panelplan::ColumnCommands</name>
    <message>
        <source>Add column</source>
        <translation>列を追加</translation>
    </message>
    <message>
        <source>Attribute, such as hull or width…</source>
        <translation>属性 (船番や幅など)…</translation>
    </message>
    <message>
        <source>Rename attribute…</source>
        <translation>属性の名前を変更…</translation>
    </message>
    <message>
        <source>Remove attribute</source>
        <translation>属性を削除</translation>
    </message>
    <message>
        <source>Blocks can have at most %1 attributes.</source>
        <translation>ブロックの属性は最大%1個です。</translation>
    </message>
    <message>
        <source>Add attribute</source>
        <translation>属性を追加</translation>
    </message>
    <message>
        <source>Rename attribute</source>
        <translation>属性の名前を変更</translation>
    </message>
    <message>
        <source>The attribute&apos;s name, such as Hull, Pair, Width or Seams:</source>
        <translation>属性の名前 (船番、ペア、幅、シーム数など):</translation>
    </message>
    <message>
        <source>Another attribute has this name. Choose a new one:</source>
        <translation>同じ名前の属性があります。別の名前を入力してください:</translation>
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
    <message>
        <source>Open sample with &amp;branches</source>
        <translation>分岐のあるサンプルを開く(&amp;B)</translation>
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
        <translation>合計で最大%1秒</translation>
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
    <message>
        <source>Late and early</source>
        <translation>遅れと早期完了</translation>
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
        <translation>%1～%2：%3</translation>
    </message>
</context>
<context>
    <name>panelplan::IdListEdit</name>
    <message>
        <source>Choose from the list</source>
        <translation>一覧から選択</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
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
    <message>
        <source>If another column tells the rows apart, click its header and add it to the id.</source>
        <translation>別の列で行を区別できる場合は、その見出しをクリックして ID に追加してください。</translation>
    </message>
    <message>
        <source>Choose the unit above.</source>
        <translation>上で単位を選んでください。</translation>
    </message>
    <message>
        <source>Say above whether the rows are stations.</source>
        <translation>行が工程かどうかを上で指定してください。</translation>
    </message>
    <message>
        <source>Change this under “Hours from quantities”.</source>
        <translation>「物量から時間を計算」で変更してください。</translation>
    </message>
    <message>
        <source>Ro&amp;ws are stations</source>
        <translation>行が工程(&amp;W)</translation>
    </message>
    <message>
        <source>Uni&amp;t</source>
        <translation>単位(&amp;T)</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>The unit of durations whose header and cells name none.</source>
        <translation>見出しにもセルにも単位がない時間の単位です。</translation>
    </message>
    <message>
        <source>Hours from &amp;quantities…</source>
        <translation>物量から時間を計算(&amp;Q)…</translation>
    </message>
    <message>
        <source>… and %L1 more</source>
        <translation>… ほか%L1件</translation>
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
        <translation>%2件中%1番目に固定。</translation>
    </message>
    <message>
        <source>Place %1 of %2.</source>
        <translation>%2件中%1番目。</translation>
    </message>
    <message>
        <source>Released %1.</source>
        <translation>投入可能日%1。</translation>
    </message>
    <message>
        <source>Must come after %1.</source>
        <translation>%1の後でなければなりません。</translation>
    </message>
    <message>
        <source>On the critical path: a delay here delays the finish.</source>
        <translation>クリティカルパス上にあります。ここが遅れると完了も遅れます。</translation>
    </message>
    <message>
        <source>Drag its bars to move it in the order, or to another lane.</source>
        <translation>バーをドラッグして順序やレーンを変更します。</translation>
    </message>
    <message>
        <source>Priority %1.</source>
        <translation>優先度%1。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>panelplan::LayoutPanel</name>
    <message>
        <source>Add branch…</source>
        <translation>分岐を追加…</translation>
    </message>
    <message>
        <source>Click a station for waiting places and more.</source>
        <translation>工程をクリックして待機場所などを設定します。</translation>
    </message>
    <message>
        <source>Change branches</source>
        <translation>分岐を変更</translation>
    </message>
    <message>
        <source>Add a waiting place in front</source>
        <translation>手前に待機場所を追加</translation>
    </message>
    <message>
        <source>Let any number of blocks wait in front</source>
        <translation>手前で無制限に待機できるようにする</translation>
    </message>
    <message>
        <source>Remove the waiting places</source>
        <translation>待機場所を削除</translation>
    </message>
    <message>
        <source>Remove a waiting place</source>
        <translation>待機場所を 1 つ削除</translation>
    </message>
    <message>
        <source>Let a team do the work</source>
        <translation>作業班が作業する</translation>
    </message>
    <message>
        <source>Run it unmanned, without a team</source>
        <translation>作業班なしで無人運転する</translation>
    </message>
    <message>
        <source>Change station</source>
        <translation>工程を変更</translation>
    </message>
    <message>
        <source>Branch from here…</source>
        <translation>ここから分岐…</translation>
    </message>
    <message>
        <source>Add or change lanes…</source>
        <translation>レーンを追加・変更…</translation>
    </message>
    <message>
        <source>Add a second bay at this station</source>
        <translation>この工程に 2 つ目のベイを追加</translation>
    </message>
    <message>
        <source>Add bay</source>
        <translation>ベイを追加</translation>
    </message>
    <message>
        <source>Rename lane</source>
        <translation>レーンの名前を変更</translation>
    </message>
    <message>
        <source>Remove lane</source>
        <translation>レーンを削除</translation>
    </message>
    <message>
        <source>The lane&apos;s ID:</source>
        <translation>レーンの ID:</translation>
    </message>
    <message>
        <source>Another lane already has the ID %1.</source>
        <translation>ID %1は別のレーンで使われています。</translation>
    </message>
    <message>
        <source>A lane&apos;s ID cannot hold the sign %1, which stands between lanes.</source>
        <translation>レーンの ID には区切り記号%1を使えません。</translation>
    </message>
</context>
<context>
    <name>panelplan::LayoutView</name>
    <message>
        <source>Drawing of the line</source>
        <translation>ラインの図</translation>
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
        <translation>%1待ち</translation>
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
        <translation>%1にエクスポートしました</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>エクスポートしています…</translation>
    </message>
    <message>
        <source>The export was cancelled. No file was changed.</source>
        <translation>エクスポートをキャンセルしました。ファイルは変更されていません。</translation>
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
    <name>panelplan::MonthView</name>
    <message>
        <source>Working hours by date</source>
        <translation>日付ごとの稼働時間</translation>
    </message>
    <message>
        <source>Previous month</source>
        <translation>前の月</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>次の月</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1時間</translation>
    </message>
    <message>
        <source>The line does not work on this day</source>
        <translation>この日はラインが稼働しません</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>休日</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>休み</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>通常どおり</translation>
    </message>
    <message>
        <source>Work two hours longer: %1</source>
        <translation>2 時間延長: %1</translation>
    </message>
    <message>
        <source>Work %1</source>
        <translation>%1に稼働</translation>
    </message>
    <message>
        <source>Work only %1</source>
        <translation>%1のみ稼働</translation>
    </message>
    <message>
        <source>Other hours…</source>
        <translation>その他の時間…</translation>
    </message>
    <message>
        <source>Change working day</source>
        <translation>稼働日を変更</translation>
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
    <name>panelplan::OpeningView</name>
    <message>
        <source>What stands on the line?</source>
        <translation>ライン上にあるブロックは？</translation>
    </message>
    <message>
        <source>Start from an empty line</source>
        <translation>空のラインから開始</translation>
    </message>
    <message>
        <source>Drops what you entered here. Undo brings it back.</source>
        <translation>ここで入力した内容を破棄します。「元に戻す」で復元できます。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>表から取り込む…</translation>
    </message>
    <message>
        <source>A table of actuals: a row for each block on the line, with its station and the hours to go.</source>
        <translation>実績の表：ライン上のブロックごとに 1 行で、工程と残り時間を記入します。</translation>
    </message>
    <message>
        <source>Count stocks…</source>
        <translation>在庫の棚卸…</translation>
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
        <source>2  Place the blocks</source>
        <translation>2  ブロックを配置</translation>
    </message>
    <message>
        <source>3  Count the stocks</source>
        <translation>3  在庫を棚卸</translation>
    </message>
    <message>
        <source>4  Plan the rest</source>
        <translation>4  残りを計画</translation>
    </message>
    <message>
        <source>1  It is now</source>
        <translation>1  現在の時刻</translation>
    </message>
    <message>
        <source>Find a block</source>
        <translation>ブロックを検索</translation>
    </message>
    <message>
        <source>Not on the line yet</source>
        <translation>未投入</translation>
    </message>
    <message>
        <source>Record work</source>
        <translation>実績の記録</translation>
    </message>
    <message>
        <source>Optimizing… The best finish so far is %1.</source>
        <translation>最適化しています…これまでの最良の完了は%1です。</translation>
    </message>
    <message>
        <source>From here the line finishes %1. Look the plan over on the Plan page, then release it.</source>
        <translation>この状態からの完了は%1です。「計画」ページで計画を確認してから発行してください。</translation>
    </message>
    <message>
        <source>Drag each block to where it stands, or choose it in the list and click its place. Then say how much is left.</source>
        <translation>各ブロックを現在の場所へドラッグするか、リストで選んで場所をクリックします。その後、残り時間を入力してください。</translation>
    </message>
    <message>
        <source>Place a block</source>
        <translation>ブロックの配置</translation>
    </message>
    <message>
        <source>Take a block off the line</source>
        <translation>ブロックをラインから外す</translation>
    </message>
    <message>
        <source>Move now</source>
        <translation>現在時刻の移動</translation>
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
        <translation>新しい計画は前より納期遅れが%1少なくなりました。</translation>
    </message>
    <message>
        <source>The new plan is %1 shorter than the one before.</source>
        <translation>新しい計画は前より%1短くなりました。</translation>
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
    <message>
        <source>The new plan has fewer breaches than the one before: %L1 instead of %L2.</source>
        <translation>新しい計画は違反が減りました：%L2件から%L1件に。</translation>
    </message>
    <message>
        <source>In the new plan, blocks are finished %1 less early than before.</source>
        <translation>新しい計画では、ブロックの早期完了が以前より%1少なくなります。</translation>
    </message>
    <message>
        <source>The best plan so far cannot be shown: %1</source>
        <translation>これまでの最良の計画を表示できません：%1</translation>
    </message>
</context>
<context>
    <name>panelplan::OverviewStrip</name>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>Date formats in the notation of QDate::toString.</extracomment>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>Overview of the whole plan</source>
        <translation>計画全体の概観</translation>
    </message>
    <message>
        <source>Click or drag to move along the plan (Page Up, Page Down)</source>
        <translation>クリックまたはドラッグで表示範囲を移動（Page Up、Page Down）</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>計画全体</translation>
    </message>
</context>
<context>
    <name>panelplan::PeriodPicker</name>
    <message>
        <source>From:</source>
        <translation>開始：</translation>
    </message>
    <message>
        <source>To:</source>
        <translation>終了：</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>Tomorrow</source>
        <translation>明日</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>今週</translation>
    </message>
    <message>
        <source>Everything left</source>
        <translation>残りすべて</translation>
    </message>
    <message>
        <source>From … to …</source>
        <translation>期間を指定…</translation>
    </message>
    <message>
        <source> h</source>
        <translation> 時間</translation>
    </message>
</context>
<context>
    <name>panelplan::PlacementsTable</name>
    <message>
        <source>On the line</source>
        <translation>ライン上のブロック</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>残り時間</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>作業班</translation>
    </message>
    <message>
        <source>For work under way: what is left now, in the hours of the Blocks table.</source>
        <translation>作業中のものの現在の残りです。「ブロック」表の作業時間と同じ基準で入力します。</translation>
    </message>
    <message>
        <source>Take it off the line</source>
        <translation>ラインから外す</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>指定なし</translation>
    </message>
</context>
<context>
    <name>panelplan::PlacingBoard</name>
    <message>
        <source>The line</source>
        <translation>ライン</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>待機場所</translation>
    </message>
    <message>
        <source>up to %L1</source>
        <translation>最大%L1個</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>ほか%L1個</translation>
    </message>
    <message>
        <source>%L1 h left</source>
        <translation>残り%L1時間</translation>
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
        <translation>%1を%2番目へ移動</translation>
    </message>
    <message>
        <source>Give %1 at %2 to team %3</source>
        <translation>%1（%2）を作業班%3に割り当て</translation>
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
    <message>
        <source>Move to la&amp;ne</source>
        <translation>レーンへ移動(&amp;N)</translation>
    </message>
    <message>
        <source>Move %1 to lane %2</source>
        <translation>%1をレーン%2へ移動</translation>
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
    <message>
        <source>This is the plan as it was released. The Replan page shows where the line stands now.</source>
        <translation>これは発行時の計画です。ラインの現状は「再計画」ページに表示されます。</translation>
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
        <translation>%1の代わりに、復元した内容を開きました。</translation>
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
        <translation>%1は、開いた後にほかの人または別のプログラムによって変更されています。</translation>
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
        <translation>「%1」を保存する前に Panelplan が終了しました。%2までの変更を復元できます。</translation>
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
        <translation>%1に保存しました</translation>
    </message>
    <message>
        <source>Saved to %1, but the previous version was not kept</source>
        <translation>%1に保存しましたが、前のバージョンは残せませんでした</translation>
    </message>
    <message>
        <source>%1 has changed on the disk. This window shows your version.</source>
        <translation>ディスク上の%1が変更されました。このウィンドウには手元の版を表示しています。</translation>
    </message>
    <message>
        <source>%1 is also open in another window, on the computer “%2”. Save under another name to keep both versions.</source>
        <translation>%1はコンピューター「%2」の別のウィンドウでも開かれています。両方の版を残すには別の名前で保存してください。</translation>
    </message>
    <message>
        <source>Autosave failed, so save your work soon. %1</source>
        <translation>自動保存に失敗しました。早めに保存してください。%1</translation>
    </message>
    <message>
        <source>Open the sample with branches</source>
        <translation>分岐のあるサンプルを開く</translation>
    </message>
    <message>
        <source>Open the sample with one lane</source>
        <translation>1 レーンのサンプルを開く</translation>
    </message>
    <message>
        <source>This is a synthetic sample: one lane, with teams and parts.</source>
        <translation>これは架空のサンプルです: 1 レーン、作業班と部材あり。</translation>
    </message>
    <message>
        <source>This is a synthetic sample: two branches, pairs and a daily limit.</source>
        <translation>これは架空のサンプルです: 2 本の分岐、ペア投入、1 日の上限。</translation>
    </message>
</context>
<context>
    <name>panelplan::QuantitiesDialog</name>
    <message>
        <source>Hours from quantities</source>
        <translation>物量から時間を計算</translation>
    </message>
    <message>
        <source>The name of a new station</source>
        <translation>新しい工程の名前</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>工程(&amp;S)</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分</translation>
    </message>
    <message>
        <source>For each block</source>
        <translation>ブロックごとに</translation>
    </message>
    <message>
        <source>Plus %1 ×</source>
        <translation>＋%1 ×</translation>
    </message>
    <message>
        <source>The table&apos;s blocks that have no hours at the station get this sum. The project remembers it for the next import.</source>
        <translation>表のブロックのうち、この工程の作業時間がないものにこの合計を入れます。プロジェクトは次回のインポートのためにこれを記憶します。</translation>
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
    <message>
        <source>The &amp;line is already running…</source>
        <translation>ラインはすでに稼働中(&amp;L)…</translation>
    </message>
    <message>
        <source>Close the &amp;week…</source>
        <translation>週次締め(&amp;W)…</translation>
    </message>
    <message>
        <source>The line is already running…</source>
        <translation>ラインはすでに稼働中…</translation>
    </message>
    <message>
        <source>Say which block stands where, and plan from there.</source>
        <translation>どのブロックがどこにあるかを入力し、そこから計画します。</translation>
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
        <translation>%1（旧%2）</translation>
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
        <translation>%1遅れ</translation>
    </message>
    <message>
        <source>not late</source>
        <translation>遅れなし</translation>
    </message>
    <message>
        <source>Other lanes</source>
        <translation>変更後のレーン</translation>
    </message>
    <message>
        <source>%1, lane %2</source>
        <translation>%1、レーン%2</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>チャート</translation>
    </message>
    <message>
        <source>Thin bars show the released plan where it differs. Drag the line to move now.</source>
        <translation>細いバーは、発行済みの計画のうち異なる部分を示します。線をドラッグすると現在時刻が動きます。</translation>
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
    <name>panelplan::RoundView</name>
    <message>
        <source>Replan</source>
        <translation>再計画</translation>
    </message>
    <message>
        <source>Close the week…</source>
        <translation>週次締め…</translation>
    </message>
    <message>
        <source>Compare the week with its plan, and move the finished blocks to the archive.</source>
        <translation>今週の実績を計画と比べ、完了ブロックをアーカイブに移します。</translation>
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
        <source>The line follows revision %1.</source>
        <translation>ラインは第%1版に従っています。</translation>
    </message>
    <message>
        <source>The line follows revision %1, released %2.</source>
        <translation>ラインは第%1版（%2発行）に従っています。</translation>
    </message>
    <message>
        <source>Print draft sheets…</source>
        <translation>指示書のドラフトを印刷…</translation>
    </message>
    <message>
        <source>Print new sheets…</source>
        <translation>新しい指示書を印刷…</translation>
    </message>
    <message>
        <source>Print today&apos;s sheets…</source>
        <translation>今日の指示書を印刷…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Replanning… The best finish so far is %1.</source>
        <translation>再計画しています…これまでの最良の完了は%1です。</translation>
    </message>
    <message>
        <source>The new plan finishes %1. Release it before you move on; until then the line is taken to follow the old one.</source>
        <translation>新しい計画の完了は%1です。先へ進む前に発行してください。それまでラインは旧計画に従うものとします。</translation>
    </message>
    <message>
        <source>The new plan is released. It finishes %1.</source>
        <translation>新しい計画を発行しました。完了は%1です。</translation>
    </message>
    <message>
        <source>Carrying on as released, the line finishes %1. Replan looks for a better way.</source>
        <translation>発行済みの計画のまま進めると、完了は%1です。「再計画」でより良い方法を探せます。</translation>
    </message>
    <message>
        <source>The line is on plan, and finishes %1. Record what went differently; if nothing did, print today&apos;s sheets.</source>
        <translation>ラインは計画どおりで、完了は%1です。計画と違った点を記録し、なければ今日の指示書を印刷してください。</translation>
    </message>
    <message>
        <source>The line is on plan, and finishes %1.</source>
        <translation>ラインは計画どおりで、完了は%1です。</translation>
    </message>
    <message>
        <source>Move now</source>
        <translation>現在時刻の移動</translation>
    </message>
</context>
<context>
    <name>panelplan::RuleCard</name>
    <message>
        <source>Choice of lane</source>
        <translation>レーン指定</translation>
    </message>
    <message>
        <source>Daily limit</source>
        <translation>1 日の上限</translation>
    </message>
    <message>
        <source>Keep together</source>
        <translation>続けて投入</translation>
    </message>
    <message>
        <source>Keep apart</source>
        <translation>間隔をあける</translation>
    </message>
    <message>
        <source>A rule that is switched off is kept, but has no effect.</source>
        <translation>オフにしたルールは残りますが、適用されません。</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>名前 (任意)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Picks %L1 of %L2 blocks</source>
        <translation>%L2個中%L1個が該当</translation>
    </message>
    <message>
        <source>Remove rule</source>
        <translation>ルールを削除</translation>
    </message>
</context>
<context>
    <name>panelplan::RuleFields</name>
    <message>
        <source>Enter a number.</source>
        <translation>数値を入力してください。</translation>
    </message>
    <message>
        <source>Edit rule</source>
        <translation>ルールを編集</translation>
    </message>
</context>
<context>
    <name>panelplan::RulesEditor</name>
    <message>
        <source>Add attribute…</source>
        <translation>属性を追加…</translation>
    </message>
    <message>
        <source>Go to the stations</source>
        <translation>工程へ移動</translation>
    </message>
    <message>
        <source>Blocks may enter in any order and at any pace</source>
        <translation>ブロックは任意の順序とペースで投入できます</translation>
    </message>
    <message>
        <source>Add a rule if your yard limits what enters in a day, sends port and starboard in together, keeps heavy blocks apart or has blocks that fit only one lane.</source>
        <translation>1 日の投入量の制限、左舷と右舷の連続投入、重いブロックの間隔、特定のレーンしか通れないブロックがある場合は、ルールを追加してください。</translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation>ルールを追加</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A kind of rule, then an example.</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>at most 56 seams enter a day</source>
        <translation>1 日のシームは最大 56 本</translation>
    </message>
    <message>
        <source>port and starboard enter as a pair</source>
        <translation>左舷と右舷をペアで投入</translation>
    </message>
    <message>
        <source>at most one heavy block in three</source>
        <translation>重いブロックは 3 個に 1 個まで</translation>
    </message>
    <message>
        <source>wide panels take lane B</source>
        <translation>幅広のパネルはレーン B を通る</translation>
    </message>
    <message>
        <source>The line has a single lane. Add a branch first.</source>
        <translation>ラインのレーンは 1 本です。先に分岐を追加してください。</translation>
    </message>
    <message>
        <source>This rule tells blocks apart by an attribute, such as Pair or Width. Add one as a column of the Blocks table first, and fill it in.</source>
        <translation>このルールはペアや幅などの属性でブロックを区別します。先にブロックの表に属性の列を追加して入力してください。</translation>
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
        <translation>シナリオ%1</translation>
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
        <translation>採用しました。以前のメインデータはシナリオ%1として残っています。</translation>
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
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>A &amp;copy of</source>
        <translation>コピー元(&amp;C)</translation>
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
        <translation>探索中… %L1秒</translation>
    </message>
    <message>
        <source>Change the search settings</source>
        <translation>探索設定の変更</translation>
    </message>
    <message>
        <source>Just in time</source>
        <translation>ジャストインタイム</translation>
    </message>
    <message>
        <source>Meet the due dates, and finish blocks no earlier than needed</source>
        <translation>納期を守り、必要以上に早く完了させません</translation>
    </message>
</context>
<context>
    <name>panelplan::SearchCourse</name>
    <message>
        <source>Earliest finish</source>
        <translation>最も早い完了</translation>
    </message>
    <message>
        <source>Least lateness</source>
        <translation>最小の納期遅れ</translation>
    </message>
    <message>
        <source>Late and early</source>
        <translation>遅れと早期完了</translation>
    </message>
    <message>
        <source>Pack mean</source>
        <translation>個体の平均</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>%1: from %2 to %3.</source>
        <translation>%1：%2から%3に。</translation>
    </message>
    <message>
        <source>Breaches fell from %L1 to %L2. They count first, so the curve may rise.</source>
        <translation>違反は%L1件から%L2件に減りました。違反を最優先で比べるため、曲線が上がることがあります。</translation>
    </message>
    <message>
        <source>The best plan was found after %L1 s of %L2 s.</source>
        <translation>最良の計画は、全%L2秒のうち%L1秒の時点で見つかりました。</translation>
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
        <source>The wheel zooms, also into the steep start. A double click zooms out again.</source>
        <translation>ホイールでズームでき、序盤の急な部分も拡大できます。ダブルクリックで元に戻ります。</translation>
    </message>
    <message>
        <source>Back to the plan (Esc)</source>
        <translation>計画に戻る (Esc)</translation>
    </message>
    <message>
        <source>Open the full view</source>
        <translation>大きく表示</translation>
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
</context>
<context>
    <name>panelplan::SheetModel</name>
    <message>
        <source>The clipboard holds too many rows. A project has at most %L1 blocks.</source>
        <translation>クリップボードの行が多すぎます。プロジェクトのブロック数は最大%L1です。</translation>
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
        <translation>クリップボードには%L1列ありますが、ここから入るのは%L2列です。</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1の編集</translation>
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
    <message>
        <source>Work in hours</source>
        <translation>作業時間（時間）</translation>
    </message>
    <message>
        <source>Work in minutes</source>
        <translation>作業時間（分）</translation>
    </message>
    <message>
        <source>Work in seconds</source>
        <translation>作業時間（秒）</translation>
    </message>
    <message>
        <source>Work in the row&apos;s unit</source>
        <translation>作業時間（行の単位）</translation>
    </message>
    <message>
        <source>Id, part %1</source>
        <translation>ID の%1番目</translation>
    </message>
    <message>
        <source>Add to the id</source>
        <translation>ID に追加</translation>
    </message>
    <message>
        <source>With a row for each operation</source>
        <translation>作業ごとに 1 行の場合</translation>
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
        <translation>ラインの最後に工程%1を追加</translation>
    </message>
    <message>
        <source>Add part %1</source>
        <translation>部材%1を追加</translation>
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
    <name>panelplan::ShiftsEditor</name>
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
        <source>Special days</source>
        <translation>特別な日</translation>
    </message>
    <message>
        <source>Add day</source>
        <translation>日を追加</translation>
    </message>
    <message>
        <source>Remove the team&apos;s own shifts</source>
        <translation>作業班の個別シフトを削除</translation>
    </message>
    <message>
        <source>Remove own shifts</source>
        <translation>個別シフトを削除</translation>
    </message>
    <message>
        <source>The team works where these shifts overlap those of the line. A job that it has begun pauses while it is off, and the block waits for it.</source>
        <translation>作業班は、このシフトがラインのシフトと重なる時間に働きます。着手した作業は勤務外の間中断し、ブロックは待ちます。</translation>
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
        <source>Overtime</source>
        <translation>残業</translation>
    </message>
    <message>
        <source>Click a date to work longer, shorter or not at all.</source>
        <translation>日付をクリックして延長、短縮、休みにします。</translation>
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
<context>
    <name>panelplan::StepCard</name>
    <message>
        <source>Next step</source>
        <translation>次のステップ</translation>
    </message>
</context>
</TS>
