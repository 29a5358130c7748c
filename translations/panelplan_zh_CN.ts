<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>ActualsReader</name>
    <message>
        <source>%1 has no table of actuals. It needs the columns &quot;block&quot; and &quot;station&quot; with &quot;start&quot;, &quot;end&quot;, &quot;team&quot; or &quot;hours to go&quot;, or the columns &quot;part&quot; and &quot;counted&quot;.</source>
        <translation>%1中没有实绩表。实绩表需要“block”和“station”列，并配以“start”“end”“team”或“hours to go”列；或者需要“part”和“counted”列。</translation>
    </message>
    <message>
        <source>The text was read as %1.</source>
        <translation>文本已按%1读取。</translation>
    </message>
    <message>
        <source>%1 is too large to read.</source>
        <translation>%1太大，无法读取。</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>以下列未使用：%1。</translation>
    </message>
    <message>
        <source>%1 was skipped as a remark or a total.</source>
        <translation>%1被视为备注或合计，已跳过。</translation>
    </message>
    <message>
        <source>The project has no such block.</source>
        <translation>项目中没有此分段。</translation>
    </message>
    <message>
        <source>The line has no such station.</source>
        <translation>流水线上没有此工位。</translation>
    </message>
    <message>
        <source>%1 and row %2 say different things of %3 at %4.</source>
        <translation>%1与第%2行对%3在%4的记录不一致。</translation>
    </message>
    <message>
        <source>The project has no such part type.</source>
        <translation>项目中没有此类零件。</translation>
    </message>
    <message>
        <source>An earlier row has another count of this part type.</source>
        <translation>前面的行中此类零件的盘点数量不同。</translation>
    </message>
    <message>
        <source>That time has already come.</source>
        <translation>该时间已过。</translation>
    </message>
    <message>
        <source>%1: the columns &quot;%2&quot; and &quot;%3&quot; mean the same. Keep one of them.</source>
        <translation>%1：“%2”列与“%3”列含义相同。请只保留一列。</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1，第%2行</translation>
    </message>
    <message>
        <source>%1, column &quot;%2&quot;, &quot;%3&quot;: %4</source>
        <translation>%1，“%2”列，“%3”：%4</translation>
    </message>
    <message>
        <source>This cell must be filled.</source>
        <translation>此单元格必须填写。</translation>
    </message>
    <message>
        <source>The project has no such team.</source>
        <translation>项目中没有此班组。</translation>
    </message>
    <message>
        <source>Write yes, or leave the cell empty.</source>
        <translation>请填写 yes，或将单元格留空。</translation>
    </message>
    <message>
        <source>The mark could be for decimals or for thousands. Write 1234, or 1.2340.</source>
        <translation>该符号可能是小数点，也可能是千位分隔符。请写成 1234 或 1.2340。</translation>
    </message>
    <message>
        <source>This is not a usable number from 0 up.</source>
        <translation>这不是大于或等于 0 的有效数字。</translation>
    </message>
    <message>
        <source>Give a date and time such as 2027-03-22 07:30, or working hours.</source>
        <translation>请输入日期和时间（如 2027-03-22 07:30）或工作小时数。</translation>
    </message>
    <message>
        <source>Dates need a calendar. Add one to the project, or give working hours.</source>
        <translation>使用日期需要日历。请为项目添加日历，或输入工作小时数。</translation>
    </message>
    <message>
        <source>Day and month could be either way round. Write it as in 2027-03-22 07:30.</source>
        <translation>无法区分日和月。请按 2027-03-22 07:30 的格式填写。</translation>
    </message>
    <message>
        <source>The time of day is missing.</source>
        <translation>缺少时刻。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for the blocks, as it holds their ids.</source>
        <translation>“%1”列含有分段编号，因此被视为分段列。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for the stations, as it holds their ids.</source>
        <translation>“%1”列含有工位编号，因此被视为工位列。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for hours to go, though it may be in another unit.</source>
        <translation>“%1”列被视为剩余工时，但它可能使用其他单位。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds times but is not used. It could be a start or an end.</source>
        <translation>“%1”列含有时间但未被使用。它可能是开始或结束时间。</translation>
    </message>
    <message>
        <source>These columns hold what was planned, and are not used: %1.</source>
        <translation>以下列是计划值，未予使用：%1。</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>另有%L1项</translation>
    </message>
    <message>
        <source>Work that paused and resumed counts from its first start to its last end: %1.</source>
        <translation>暂停后恢复的作业按最早开始到最晚结束计算：%1。</translation>
    </message>
    <message>
        <source>Rows of one job overlap, and count from the first start to the last end: %1.</source>
        <translation>同一作业的多行时间重叠，按最早开始到最晚结束计算：%1。</translation>
    </message>
    <message>
        <source>The hours to go are the job&apos;s hours less those worked: %1.</source>
        <translation>剩余工时按作业工时减去已做工时计算：%1。</translation>
    </message>
    <message>
        <source>The hours to go of these jobs under way are a guess: %1. Give them in a column &quot;hours to go&quot;.</source>
        <translation>以下进行中作业的剩余工时为估计值：%1。请在“剩余工时”列中填写。</translation>
    </message>
    <message>
        <source>With a start and no end, these jobs count as ended after their planned hours: %1. If one is still running, give its hours to go or the status &quot;running&quot;.</source>
        <translation>以下作业有开始而无结束，视为按计划工时结束：%1。如仍在进行，请填写剩余工时或状态“进行中”。</translation>
    </message>
    <message>
        <source>The team did other work in between, and is not recorded: %1.</source>
        <translation>班组其间做过其他作业，因此未记录班组：%1。</translation>
    </message>
    <message>
        <source>Work outside the shifts is kept in the calendar as overtime of the line: %1.</source>
        <translation>班次之外的作业已作为流水线的加班记入日历：%1。</translation>
    </message>
    <message>
        <source>The numbers in the column &quot;%1&quot; were read as working hours from the plan&apos;s start, which do not fall on their rows&apos; dates. Write a time of day as in 07:30.</source>
        <translation>“%1”列中的数字按自计划开始的工作小时读取，但与所在行的日期不符。时刻请写成 07:30 的形式。</translation>
    </message>
    <message>
        <source>Times with a zone were turned into this computer&apos;s, UTC%1.</source>
        <translation>带时区的时间已转换为本机时区 UTC%1。</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;.</source>
        <translation>%1没有“%2”列。</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1，工作表%2</translation>
    </message>
    <message>
        <source>%1 has no table of actuals. The column &quot;%2&quot; holds what was planned.</source>
        <translation>%1中没有实绩表。“%2”列是计划值。</translation>
    </message>
    <message>
        <source>The rows of %1 were skipped, as it is no longer in the project.</source>
        <translation>%1已不在项目中，其行已跳过。</translation>
    </message>
    <message>
        <source>Hidden rows were read like the others.</source>
        <translation>隐藏的行已和其他行一样读取。</translation>
    </message>
    <message>
        <source>Cancelled rows were skipped.</source>
        <translation>已跳过已取消的行。</translation>
    </message>
    <message>
        <source>The times of jobs that have not started were taken as planned, and are not used.</source>
        <translation>未开始作业的时间被视为计划值，未予使用。</translation>
    </message>
    <message>
        <source>The station has no such lane.</source>
        <translation>该工位没有这条线道。</translation>
    </message>
    <message>
        <source>The status &quot;%1&quot; is not known, so its rows count by their times alone. Known are &quot;not started&quot;, &quot;running&quot;, &quot;paused&quot; and &quot;done&quot;.</source>
        <translation>无法识别状态“%1”，这些行仅按时间计算。可识别的有“未开始”“进行中”“暂停”和“完成”。</translation>
    </message>
    <message>
        <source>%1: %2 is later than now (%3).</source>
        <translation>%1：%2晚于当前时间（%3）。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was converted to hours.</source>
        <translation>“%1”列已换算为小时。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as hours, but has far more to go than whole jobs take. It could be in minutes.</source>
        <translation>“%1”列按小时读取，但剩余量远超整项作业的工时。其单位可能是分钟。</translation>
    </message>
    <message>
        <source>Give a time of day such as 07:30, or a date and time such as 2027-03-22 07:30.</source>
        <translation>请输入时刻（如 07:30），或日期和时间（如 2027-03-22 07:30）。</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>Smaller buffers</source>
        <translation>缩小缓存区</translation>
    </message>
    <message>
        <source>Enlarge the buffer for %1</source>
        <translation>扩大%1的缓存区</translation>
    </message>
    <message>
        <source>Room for %1 pieces instead of %2</source>
        <translation>容量由%2件增至%1件</translation>
    </message>
    <message>
        <source>Fabricate %1 faster</source>
        <translation>加快%1的加工</translation>
    </message>
    <message>
        <source>%1 pieces an hour instead of %2</source>
        <translation>每小时由%2件增至%1件</translation>
    </message>
    <message>
        <source>Teach %1 to work at %2</source>
        <translation>培训%1承担%2的作业</translation>
    </message>
    <message>
        <source>At efficiency %1, like the slowest team there</source>
        <translation>效率为%1，与该工位最慢的班组相同</translation>
    </message>
    <message>
        <source>Add a team like %1</source>
        <translation>增加一个与%1相同的班组</translation>
    </message>
    <message>
        <source>Qualified for %1</source>
        <translation>可承担%1</translation>
    </message>
    <message>
        <source>%1 lanes instead of %2</source>
        <translation>线道由%2条增至%1条</translation>
    </message>
    <message>
        <source>%1 lanes instead of %2, with new teams like those of the last</source>
        <translation>线道由%2条增至%1条，并按最后一条线道增配班组</translation>
    </message>
    <message>
        <source>Add a lane at %1</source>
        <translation>在%1增加一条线道</translation>
    </message>
    <message>
        <source>Add a lane from %1 to %2</source>
        <translation>从%1到%2增加一条线道</translation>
    </message>
    <message>
        <source>Work overtime on %1</source>
        <translation>%1加班</translation>
    </message>
    <message>
        <source>%1, as on the day before</source>
        <translation>%1，与前一天相同</translation>
    </message>
    <message>
        <source>Add a waiting place in front of %1</source>
        <translation>在%1前增加一个等待位</translation>
    </message>
    <message>
        <source>Waiting places: %1 instead of %2</source>
        <translation>等待位由%2个增至%1个</translation>
    </message>
    <message>
        <source>Without “%1”</source>
        <translation>不含“%1”</translation>
    </message>
</context>
<context>
    <name>AdviceWording</name>
    <message>
        <source>Stopped early, so there may be more to gain.</source>
        <translation>已提前停止，可能还有改进空间。</translation>
    </message>
    <message>
        <source>Changes tried: %1.</source>
        <translation>已尝试的调整：%1项。</translation>
    </message>
    <message>
        <source>With no change and the same effort, blocks are %1 late in all.</source>
        <translation>不作调整且搜索量相同时，分段共拖期%1。</translation>
    </message>
    <message>
        <source>With no change and the same effort, the line finishes after %1.</source>
        <translation>不作调整且搜索量相同时，流水线在%1后完工。</translation>
    </message>
    <message>
        <source>Gains of up to %1 may be luck and are left out.</source>
        <translation>不超过%1的收益可能出于偶然，未予列出。</translation>
    </message>
    <message>
        <source>“Change little” is on, so jobs keep their teams.</source>
        <translation>已启用“尽量少改”，各作业保持原班组。</translation>
    </message>
    <message>
        <source>Changes that pay</source>
        <translation>有效的调整</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>调整</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Lateness saved</source>
        <translation>减少的拖期</translation>
    </message>
    <message>
        <source>Time saved</source>
        <translation>节省的时间</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>New finish</source>
        <translation>新完工时间</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan with %1 less lateness than yours.</source>
        <translation>即使不作调整，也有比当前计划少拖期%1的计划。</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan that finishes %1 sooner than yours.</source>
        <translation>即使不作调整，也有比当前计划提前%1完工的计划。</translation>
    </message>
    <message>
        <source>%1 from %2 to %3 pieces</source>
        <translation>%1由%2件减至%3件</translation>
    </message>
    <message>
        <source>These buffers could shrink at no cost to the plan: %1.</source>
        <translation>以下缓存区可以缩小而不影响计划：%1。</translation>
    </message>
    <message>
        <source>No single change to the line, its teams or its shifts was found to help.</source>
        <translation>未发现对流水线、班组或班次的任何单项改动有帮助。</translation>
    </message>
    <message>
        <source>With no change and the same effort, blocks are %1 early or late in all.</source>
        <translation>不作改动且搜索量相同时，分段提前或拖期合计%1。</translation>
    </message>
    <message>
        <source>Lateness is weighted by priority.</source>
        <translation>拖期按优先级加权。</translation>
    </message>
    <message>
        <source>Closer to due</source>
        <translation>更接近交期</translation>
    </message>
    <message>
        <source>Keeping “%1” costs %2.</source>
        <translation>遵守“%1”需多花%2。</translation>
    </message>
    <message>
        <source>Keeping “%1” costs %2 of lateness.</source>
        <translation>遵守“%1”使拖期增加%2。</translation>
    </message>
    <message>
        <source>Keeping “%1” costs %2 of earliness or lateness.</source>
        <translation>遵守“%1”使提前或拖期增加%2。</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>No cost could be measured for %1.</source>
        <translation>未测出%1有任何代价。</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan with fewer breaches than yours.</source>
        <translation>即使不作改动，也有一个计划的违规比您的少。</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan with %1 less earliness than yours.</source>
        <translation>即使不作改动，也有一个计划的提前量比您的少%1。</translation>
    </message>
</context>
<context>
    <name>AmountTable</name>
    <message>
        <source>This cannot be negative.</source>
        <translation>不能为负数。</translation>
    </message>
</context>
<context>
    <name>AnalysisReports</name>
    <message>
        <source>Panel line</source>
        <translation>平面分段流水线</translation>
    </message>
    <message>
        <source>The plans on one time axis</source>
        <translation>同一时间轴上的各计划</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Stations and teams</source>
        <translation>工位与班组</translation>
    </message>
    <message>
        <source>What would shorten this plan?</source>
        <translation>怎样能缩短此计划？</translation>
    </message>
    <message>
        <source>How sure is this plan?</source>
        <translation>此计划有多大把握？</translation>
    </message>
    <message>
        <source>Share of the runs by finish</source>
        <translation>各完工时间的模拟次数占比</translation>
    </message>
    <message>
        <source>What the rules cost</source>
        <translation>规则的代价</translation>
    </message>
</context>
<context>
    <name>Archive</name>
    <message>
        <source>The name of an archive must end in .csv or .xlsx.</source>
        <translation>归档文件名必须以 .csv 或 .xlsx 结尾。</translation>
    </message>
    <message>
        <source>The workbook has other sheets beside the archive, and adding to it would damage them. Move them to a workbook of their own, or choose a new file.</source>
        <translation>此工作簿中除归档外还有其他工作表，追加内容会损坏它们。请将它们移到单独的工作簿，或选择新文件。</translation>
    </message>
    <message>
        <source>The archive is full. Choose a new file.</source>
        <translation>归档文件已满。请选择新文件。</translation>
    </message>
    <message>
        <source>This file is not an archive of finished blocks, so it is left as it is. Choose another file.</source>
        <translation>此文件不是完工分段的归档文件，因此未作改动。请选择其他文件。</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>归档</translation>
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
        <translation>旧计划中%1在%2出现了两次。</translation>
    </message>
    <message>
        <source>In the old plan, the arrival, start and end of %1 at %2 are not in this order.</source>
        <translation>旧计划中%1在%2的到达、开始、结束时间先后顺序有误。</translation>
    </message>
    <message>
        <source>The old plan has none of this project&apos;s blocks at any of its stations.</source>
        <translation>旧计划中没有本项目任何分段在任何工位的作业。</translation>
    </message>
    <message>
        <source>The old plan has no row for block %1 at station %2.</source>
        <translation>旧计划中没有分段%1在工位%2的行。</translation>
    </message>
    <message>
        <source>Row %1 has it at &quot;%2&quot;, which the line lacks.</source>
        <translation>第%1行写的是“%2”，但流水线没有该工位。</translation>
    </message>
    <message>
        <source>The old plan has stations that the project lacks, whose rows are left out: %1.</source>
        <translation>旧计划含有项目中没有的工位，其行已略去：%1。</translation>
    </message>
    <message>
        <source>The old plan lacks these stations, so its blocks passed them in no time: %1.</source>
        <translation>旧计划没有以下工位，因此其分段视为不耗时通过：%1。</translation>
    </message>
    <message>
        <source>The old plan has teams that the project lacks: %1.</source>
        <translation>旧计划含有项目中没有的班组：%1。</translation>
    </message>
    <message>
        <source>Row %1 of the old plan names no station, and is left out.</source>
        <translation>旧计划第%1行没有工位，已略去。</translation>
    </message>
    <message>
        <source>The old plan has no rows, so all blocks are new.</source>
        <translation>旧计划没有任何行，因此所有分段都视为新分段。</translation>
    </message>
    <message>
        <source>The old plan&apos;s rows were put back in order of arrival.</source>
        <translation>旧计划的行已恢复为到达顺序。</translation>
    </message>
</context>
<context>
    <name>BlockSheet</name>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Hours of work at this station for a team of efficiency 1, as 2.5 or 2:30.</source>
        <translation>效率为 1 的班组在此工位所需的工时，如 2.5 或 2:30。</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>件</translation>
    </message>
    <message>
        <source>The pieces of this part that the block needs.</source>
        <translation>该分段所需此零件的件数。</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>最早上线</translation>
    </message>
    <message>
        <source>The block enters the line no earlier than this.</source>
        <translation>分段不得早于此时间上线。</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>The block is late if it is finished after this.</source>
        <translation>分段晚于此时间完工即为拖期。</translation>
    </message>
    <message>
        <source>date or h</source>
        <translation>日期或小时</translation>
    </message>
    <message>
        <source>After</source>
        <translation>前置分段</translation>
    </message>
    <message>
        <source>The IDs of blocks that must enter the line before this one, as in B101 | B102.</source>
        <translation>必须先于此分段上线的分段编号，如 B101 | B102。</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>顺位</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Keeps the block at this place in the order, counted from 1.</source>
        <translation>将分段固定在此顺位，从 1 起算。</translation>
    </message>
    <message>
        <source>pinned team</source>
        <translation>固定班组</translation>
    </message>
    <message>
        <source>Only this team may work on the block at this station. If empty, any qualified team.</source>
        <translation>该分段在此工位只能由此班组施工。留空则任何具备资质的班组均可。</translation>
    </message>
    <message>
        <source>The block takes only these lanes, as in A | B. If empty, any.</source>
        <translation>分段只走这些线道，如 A | B。留空则不限。</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Multiplies the block&apos;s lateness: with 3, an hour late counts as three. If empty, 1.</source>
        <translation>分段拖期的倍数：为 3 时，拖期 1 小时按 3 小时计。留空为 1。</translation>
    </message>
    <message>
        <source>An attribute: a text or a number that rules can use. Right-click to rename or remove it.</source>
        <translation>属性：可供规则使用的文本或数字。右键单击可重命名或删除。</translation>
    </message>
</context>
<context>
    <name>Cbc</name>
    <message>
        <source>The exact method (milp) needs the program cbc, which was not found. Install it (on Debian and Ubuntu, the package coinor-cbc), or choose the hybrid algorithm.</source>
        <translation>精确算法（milp）需要 cbc 程序，但未找到。请安装该程序（在 Debian 和 Ubuntu 上为 coinor-cbc 软件包），或选择混合算法。</translation>
    </message>
    <message>
        <source>There is no place for the files of cbc in %1: %2</source>
        <translation>无法在%1中存放 cbc 的文件：%2</translation>
    </message>
    <message>
        <source>The program %1 could not be started: %2</source>
        <translation>无法启动程序%1：%2</translation>
    </message>
    <message>
        <source>The program cbc ended without a result. Choose the hybrid algorithm instead. Its last message was: %1</source>
        <translation>cbc 程序已结束，但没有结果。请改用混合算法。其最后一条消息为：%1</translation>
    </message>
</context>
<context>
    <name>CellReader</name>
    <message>
        <source>“%1” is not a number of hours.</source>
        <translation>“%1”不是小时数。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>“%1” is not a place in the order, such as 1 or 12.</source>
        <translation>“%1”不是有效的顺位（如 1 或 12）。</translation>
    </message>
    <message>
        <source>“%1” is not an efficiency, such as 1 or 120%.</source>
        <translation>“%1”不是有效的效率（如 1 或 120%）。</translation>
    </message>
    <message>
        <source>“%1” is not a date, such as 2027-03-22.</source>
        <translation>“%1”不是有效的日期（如 2027-03-22）。</translation>
    </message>
    <message>
        <source>“%1” is neither a date, such as 2027-03-22 07:30, nor a number of working hours.</source>
        <translation>“%1”既不是日期（如 2027-03-22 07:30），也不是工作小时数。</translation>
    </message>
    <message>
        <source>A date needs the calendar. Switch it on in the Calendar page, or enter working hours.</source>
        <translation>使用日期需要日历。请在“日历”页启用日历，或输入工作小时数。</translation>
    </message>
    <message>
        <source>“%1” is not in the list. Choose from the list, or enter an ID.</source>
        <translation>“%1”不在列表中。请从列表中选择，或输入编号。</translation>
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
        <translation>分段：%1。</translation>
    </message>
    <message>
        <source>New blocks: %1.</source>
        <translation>新增分段：%1。</translation>
    </message>
    <message>
        <source>Block %1: %2.</source>
        <translation>分段%1：%2。</translation>
    </message>
    <message>
        <source>Stations: %1.</source>
        <translation>工位：%1。</translation>
    </message>
    <message>
        <source>New stations: %1.</source>
        <translation>新增工位：%1。</translation>
    </message>
    <message>
        <source>Station %1: %2.</source>
        <translation>工位%1：%2。</translation>
    </message>
    <message>
        <source>Teams: %1.</source>
        <translation>班组：%1。</translation>
    </message>
    <message>
        <source>New teams: %1.</source>
        <translation>新增班组：%1。</translation>
    </message>
    <message>
        <source>Team %1: %2.</source>
        <translation>班组%1：%2。</translation>
    </message>
    <message>
        <source>Parts: %1.</source>
        <translation>零件：%1。</translation>
    </message>
    <message>
        <source>New parts: %1.</source>
        <translation>新增零件：%1。</translation>
    </message>
    <message>
        <source>Part %1: %2.</source>
        <translation>零件%1：%2。</translation>
    </message>
    <message>
        <source>A calendar is added.</source>
        <translation>将添加日历。</translation>
    </message>
    <message>
        <source>Nothing changed.</source>
        <translation>没有变化。</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>%L1 new</source>
        <translation>新增%L1</translation>
    </message>
    <message>
        <source>%L1 changed</source>
        <translation>更改%L1</translation>
    </message>
    <message>
        <source>%L1 removed</source>
        <translation>删除%L1</translation>
    </message>
    <message>
        <source>Removed: %1.</source>
        <translation>已删除：%1。</translation>
    </message>
    <message>
        <source>release</source>
        <translation>最早上线</translation>
    </message>
    <message>
        <source>due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>after</source>
        <translation>前置分段</translation>
    </message>
    <message>
        <source>station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>加工速率</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>lanes</source>
        <translation>线道</translation>
    </message>
</context>
<context>
    <name>ChangeWording</name>
    <message>
        <source>%1 is pinned to position %2, which the past has ruled out. It is at position %3.</source>
        <translation>%1固定在第%2位，但已发生的实绩使其无法实现。现排在第%3位。</translation>
    </message>
    <message>
        <source>%1 should come after %2, but has already entered the line.</source>
        <translation>%1应排在%2之后，但已经上线。</translation>
    </message>
    <message>
        <source>%1 entered the line before its release. If it did not, record it as not started.</source>
        <translation>%1在最早上线时间之前已上线。如非实情，请记录为未开始。</translation>
    </message>
    <message>
        <source>By the records, %1 entered the line ahead of %2.</source>
        <translation>根据记录，%1先于%2上线。</translation>
    </message>
    <message>
        <source>The records name %1, which the project does not have.</source>
        <translation>记录中提到%1，但项目中没有此项。</translation>
    </message>
    <message>
        <source>More of %1 was counted than its buffer holds. The plan uses a full buffer.</source>
        <translation>%1的盘点数量超过缓存区容量。计划按缓存区已满计算。</translation>
    </message>
    <message>
        <source>No longer in the project: %1.</source>
        <translation>已不在项目中：%1。</translation>
    </message>
    <message>
        <source>The parts that removed blocks took count as unused. Count the stocks.</source>
        <translation>已删除分段领用的零件按未使用计算。请盘点库存。</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>不变</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>推迟%1</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>提前%1</translation>
    </message>
    <message>
        <source>Team %1 works on %2 at %3, where it has no efficiency. The plan assumes 1.</source>
        <translation>班组%1在%3施工%2，但未设定其在该工位的效率。计划按效率 1 计算。</translation>
    </message>
</context>
<context>
    <name>ChartImage</name>
    <message>
        <source>The chart is too large for a picture. Export a PDF.</source>
        <translation>图表太大，无法生成图片。请导出 PDF。</translation>
    </message>
</context>
<context>
    <name>Checker</name>
    <message>
        <source>The plan must hold each block at each station exactly once.</source>
        <translation>计划中每个分段在每个工位必须恰好出现一次。</translation>
    </message>
    <message>
        <source>%1 must come after %2.</source>
        <translation>%1必须排在%2之后。</translation>
    </message>
    <message>
        <source>%1 is pinned to position %2.</source>
        <translation>%1已固定在第%2位。</translation>
    </message>
    <message>
        <source>%1 at %2: arrival, start, end and leaving are not in this order.</source>
        <translation>%1在%2：到达、开始、结束、离开的先后顺序有误。</translation>
    </message>
    <message>
        <source>%1 enters the line before its release.</source>
        <translation>%1早于最早上线时间上线。</translation>
    </message>
    <message>
        <source>%1 leaves %2 at another time than it reaches %3.</source>
        <translation>%1离开%2的时间与到达%3的时间不一致。</translation>
    </message>
    <message>
        <source>%1 reaches %2 before %3 has left it.</source>
        <translation>%1到达%2时，%3尚未离开。</translation>
    </message>
    <message>
        <source>%1 at %2 has no team that is qualified there.</source>
        <translation>%1在%2没有具备资质的班组。</translation>
    </message>
    <message>
        <source>%1 at %2 is pinned to team %3.</source>
        <translation>%1在%2已固定由班组%3施工。</translation>
    </message>
    <message>
        <source>%1 at %2: team %3 is absent.</source>
        <translation>%1在%2：班组%3缺勤。</translation>
    </message>
    <message>
        <source>%1 at %2: the station is out of service.</source>
        <translation>%1在%2：工位停机。</translation>
    </message>
    <message>
        <source>%1 at %2 lasts %3 min, not %4.</source>
        <translation>%1在%2历时%3分钟，而应为%4分钟。</translation>
    </message>
    <message>
        <source>%1 at %2 differs from what was recorded.</source>
        <translation>%1在%2与记录不符。</translation>
    </message>
    <message>
        <source>Team %1 works on %2 at %3 and on %4 at %5 at once.</source>
        <translation>班组%1同时在%3施工%2和在%5施工%4。</translation>
    </message>
    <message>
        <source>%1 at %2 starts before its parts (%3) are there.</source>
        <translation>%1在%2于零件（%3）到齐之前开工。</translation>
    </message>
    <message>
        <source>%1 may not take the lane that it has at %2.</source>
        <translation>%1不得使用它在%2所在的线道。</translation>
    </message>
    <message>
        <source>%1 changes lanes on its way to %2.</source>
        <translation>%1在前往%2的途中更换了线道。</translation>
    </message>
    <message>
        <source>%1 is listed behind %2 but enters before it.</source>
        <translation>%1排在%2之后，却先上线。</translation>
    </message>
    <message>
        <source>%1 finds no free waiting place in front of %2.</source>
        <translation>%1在%2前没有空闲的等待位。</translation>
    </message>
    <message>
        <source>%1 at %2 takes no team.</source>
        <translation>%1在%2不需要班组。</translation>
    </message>
    <message>
        <source>%1 at %2: team %3 does not work in that lane.</source>
        <translation>%1在%2：班组%3不在该线道作业。</translation>
    </message>
    <message>
        <source>%1 at %2 begins or ends while team %3 is off shift.</source>
        <translation>%1在%2的开始或结束时间不在班组%3的班次内。</translation>
    </message>
    <message>
        <source>%1 enters on a day that is full by the rule “%2”.</source>
        <translation>%1上线当天已达到规则“%2”的上限。</translation>
    </message>
</context>
<context>
    <name>ClosingDialog</name>
    <message>
        <source>Close the week</source>
        <translation>周结</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>%1至%2</translation>
    </message>
    <message>
        <source>The week against its plan</source>
        <translation>本周实绩与计划对比</translation>
    </message>
    <message>
        <source>The week is closed. Blocks moved to the archive: %L1.</source>
        <translation>周结已完成。已归档分段：%L1个。</translation>
    </message>
    <message>
        <source>The archive keeps values only. The file as it was is now %1.</source>
        <translation>归档文件只保留单元格的值。原文件已另存为%1。</translation>
    </message>
    <message>
        <source>&amp;Add the finished blocks to:</source>
        <translation>将完工分段追加到(&amp;A)：</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>归档</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.csv)</source>
        <translation>表格 (*.xlsx *.csv)</translation>
    </message>
    <message>
        <source>Choose a file for the archive.</source>
        <translation>请选择归档文件。</translation>
    </message>
    <message>
        <source>Then &amp;import the next table of blocks</source>
        <translation>随后导入下一份分段表(&amp;I)</translation>
    </message>
</context>
<context>
    <name>ClueGatherer</name>
    <message>
        <source>Its header says so.</source>
        <translation>其表头如此标明。</translation>
    </message>
    <message>
        <source>It was read so the last time.</source>
        <translation>上次就是这样读取的。</translation>
    </message>
    <message>
        <source>The line has a station of this name.</source>
        <translation>流水线有同名工位。</translation>
    </message>
    <message>
        <source>The line has lanes.</source>
        <translation>流水线设有线道。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>它是空的。</translation>
    </message>
    <message>
        <source>No station has lanes yet, so it has no effect on the plan.</source>
        <translation>还没有工位设有线道，因此它不影响计划。</translation>
    </message>
    <message>
        <source>Skipped as a column of totals.</source>
        <translation>合计列，已跳过。</translation>
    </message>
    <message>
        <source>Skipped, as it holds numbering or remarks.</source>
        <translation>内容为序号或备注，已跳过。</translation>
    </message>
    <message>
        <source>Skipped as a heading or a note.</source>
        <translation>已作为标题或注释跳过。</translation>
    </message>
    <message>
        <source>Skipped, as it is hidden.</source>
        <translation>处于隐藏状态，已跳过。</translation>
    </message>
    <message>
        <source>Its header speaks of being due.</source>
        <translation>其表头提到交期。</translation>
    </message>
    <message>
        <source>Its header speaks of a release.</source>
        <translation>其表头提到最早上线。</translation>
    </message>
    <message>
        <source>It holds dates.</source>
        <translation>其中是日期。</translation>
    </message>
    <message>
        <source>No other column holds due dates.</source>
        <translation>没有其他列是交期。</translation>
    </message>
    <message>
        <source>The project has an attribute of this name.</source>
        <translation>项目有同名属性。</translation>
    </message>
    <message>
        <source>Hours are worked out from it.</source>
        <translation>工时由它算出。</translation>
    </message>
    <message>
        <source>It gives the unit of each row&apos;s durations.</source>
        <translation>它给出每行时长的单位。</translation>
    </message>
    <message>
        <source>A priority multiplies the block&apos;s lateness, so 2 counts twice as much as 1.</source>
        <translation>优先级与分段的拖期相乘，因此 2 的分量是 1 的两倍。</translation>
    </message>
    <message>
        <source>Priorities are numbers above 0, so these have no effect on the plan.</source>
        <translation>优先级须为大于 0 的数字，因此这些值不影响计划。</translation>
    </message>
    <message>
        <source>It holds text such as “%1”.</source>
        <translation>其中是“%1”之类的文字。</translation>
    </message>
    <message>
        <source>There is a part type of this name.</source>
        <translation>有同名的零件类型。</translation>
    </message>
    <message>
        <source>Its unit is pieces.</source>
        <translation>其单位是件。</translation>
    </message>
    <message>
        <source>Skipped, as it does not seem to be a station.</source>
        <translation>似乎不是工位，已跳过。</translation>
    </message>
    <message>
        <source>The line has no such station.</source>
        <translation>流水线上没有此工位。</translation>
    </message>
    <message>
        <source>It has a unit of time.</source>
        <translation>它带有时间单位。</translation>
    </message>
    <message>
        <source>Skipped, as it is none of station, rate, capacity and stock.</source>
        <translation>不是工位、加工速率、容量或库存，已跳过。</translation>
    </message>
</context>
<context>
    <name>ColorWords</name>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>船号</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>拖期</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>No team</source>
        <translation>无班组</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>按期</translation>
    </message>
    <message>
        <source>Up to %1 late</source>
        <translation>拖期%1以内</translation>
    </message>
    <message>
        <source>Over %1 late</source>
        <translation>拖期超过%1</translation>
    </message>
    <message>
        <source>No due date</source>
        <translation>无交期</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1至%2</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未填写</translation>
    </message>
</context>
<context>
    <name>ColumnAssigner</name>
    <message>
        <source>No column is left for the ids.</source>
        <translation>没有可用作编号的列。</translation>
    </message>
    <message>
        <source>The table seems to have no header. Add a row that names its columns.</source>
        <translation>此表似乎没有表头。请添加一行列名。</translation>
    </message>
    <message>
        <source>The rate must be given in pieces an hour.</source>
        <translation>加工速率必须以件/小时为单位。</translation>
    </message>
    <message>
        <source>Work must be given in hours or minutes.</source>
        <translation>工时必须以小时或分钟为单位。</translation>
    </message>
    <message>
        <source>It holds no hours. It was kept as a station without work.</source>
        <translation>没有工时，已保留为无作业的工位。</translation>
    </message>
    <message>
        <source>Skipped, as it is the sum of the columns before it.</source>
        <translation>是前面各列之和，已跳过。</translation>
    </message>
    <message>
        <source>This kind of table has no such column.</source>
        <translation>此类表没有这种列。</translation>
    </message>
    <message>
        <source>It holds numbers but has no header. If a row has slipped, a comma may be both decimal mark and separator.</source>
        <translation>有数字但没有表头。如果某行错位，可能是逗号同时用作了小数点和分隔符。</translation>
    </message>
    <message>
        <source>It stands for the same as column %1.</source>
        <translation>与%1列含义相同。</translation>
    </message>
    <message>
        <source>Read as “%1”, but it may be “%2”. %3</source>
        <translation>已读作“%1”，但也可能是“%2”。%3</translation>
    </message>
    <message>
        <source>It is hidden, but was read.</source>
        <translation>它是隐藏的，但已读取。</translation>
    </message>
    <message>
        <source>Skipped, as a project has at most %1 attributes.</source>
        <translation>已跳过，因为一个项目最多有%1个属性。</translation>
    </message>
    <message>
        <source>The stations come in the order of the alphabet, not of their numbers. Check their order.</source>
        <translation>工位按字母而非编号排序，请检查其顺序。</translation>
    </message>
    <message>
        <source>No column holds ids, so the blocks were numbered.</source>
        <translation>没有编号列，因此已为分段依次编号。</translation>
    </message>
    <message>
        <source>The ids are joined from %1, as in “%2”.</source>
        <translation>编号由%1连接而成，如“%2”。</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>Algorithm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最好</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>最差</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>运行次数</translation>
    </message>
    <message>
        <source>Time a run</source>
        <translation>每次用时</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1秒</translation>
    </message>
    <message>
        <source>No run has finished.</source>
        <translation>尚无已完成的运行。</translation>
    </message>
    <message>
        <source>%1 found the plan with the least lateness: %2.</source>
        <translation>%1找到了拖期最少的计划：%2。</translation>
    </message>
    <message>
        <source>%1 found the shortest plan: %2.</source>
        <translation>%1找到了最短的计划：%2。</translation>
    </message>
    <message>
        <source>It is your current plan.</source>
        <translation>这就是当前计划。</translation>
    </message>
    <message>
        <source>Your current plan is at least as good.</source>
        <translation>当前计划不比它差。</translation>
    </message>
    <message>
        <source>That is %1 less than your current plan.</source>
        <translation>比当前计划少%1。</translation>
    </message>
    <message>
        <source>%1 found the plan closest to the due dates: %2 late and early in all.</source>
        <translation>%1找到了最贴近交期的计划：拖期与提前共%2。</translation>
    </message>
    <message>
        <source>Its breaches, which count first: %L1.</source>
        <translation>其违规数（优先比较）：%L1。</translation>
    </message>
</context>
<context>
    <name>Csv</name>
    <message>
        <source>Row %1 has more than the limit of %2 columns.</source>
        <translation>第%1行超过%2列的上限。</translation>
    </message>
    <message>
        <source>Row %1 opens a quotation mark that is never closed.</source>
        <translation>第%1行的引号没有闭合。</translation>
    </message>
</context>
<context>
    <name>CsvExport</name>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Schedule as &amp;CSV…</source>
        <translation>日程表 CSV(&amp;C)…</translation>
    </message>
    <message>
        <source>Schedule as CSV with semicolons and decimal commas…</source>
        <translation>日程表 CSV（分号分隔，逗号作小数点）…</translation>
    </message>
</context>
<context>
    <name>DataPages</name>
    <message>
        <source>Calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>When the line works. It turns working hours into dates.</source>
        <translation>流水线的工作时间，用于把工作小时换算为日期。</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Add block</source>
        <translation>添加分段</translation>
    </message>
    <message>
        <source>No blocks yet</source>
        <translation>还没有分段</translation>
    </message>
    <message>
        <source>Add a block, paste rows from a spreadsheet, or import your tables. Each station on the Stations page gets a column for its hours.</source>
        <translation>请添加分段、从电子表格粘贴行，或导入表格。“工位”页中的每个工位都有一列用于填写工时。</translation>
    </message>
    <message>
        <source>What is to be built: hours at each station, parts and dates.</source>
        <translation>要建造的分段：各工位工时、零件和日期。</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Add station</source>
        <translation>添加工位</translation>
    </message>
    <message>
        <source>No stations yet</source>
        <translation>还没有工位</translation>
    </message>
    <message>
        <source>Add the stations of your line in the order in which a block passes them.</source>
        <translation>请按分段经过的顺序添加流水线的工位。</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>停机</translation>
    </message>
    <message>
        <source>Add outage</source>
        <translation>添加停机</translation>
    </message>
    <message>
        <source>No outages. Add one for each time that a station cannot work, as for maintenance.</source>
        <translation>没有停机。工位因检修等无法作业时，请逐段添加。</translation>
    </message>
    <message>
        <source>The line, in the order in which every block passes it.</source>
        <translation>流水线的工位，按每个分段经过的顺序排列。</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Add team</source>
        <translation>添加班组</translation>
    </message>
    <message>
        <source>Each station has its own crew</source>
        <translation>每个工位都有专属人员</translation>
    </message>
    <message>
        <source>Add teams if people work at several stations, or at different speeds.</source>
        <translation>如果人员跨工位作业或速度不同，请添加班组。</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>Add absence</source>
        <translation>添加缺勤</translation>
    </message>
    <message>
        <source>No absences. Add one for each time that a team is away, as for training or leave.</source>
        <translation>没有缺勤。班组因培训、休假等不在岗时，请逐段添加。</translation>
    </message>
    <message>
        <source>Who can work where, and how fast: 1 is the normal pace, an empty cell means not qualified.</source>
        <translation>谁能在哪个工位作业、速度如何：1 为正常速度，空白表示不具备资质。</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Add part</source>
        <translation>添加零件</translation>
    </message>
    <message>
        <source>Parts never hold up this line</source>
        <translation>此流水线不会因零件而等待</translation>
    </message>
    <message>
        <source>Add a part, such as frames, if blocks may have to wait for it. The Blocks page then gets a column for the pieces that each block needs.</source>
        <translation>如果分段可能要等待某种零件（如肋骨），请添加该零件。“分段”页随后会增加一列，用于填写各分段所需件数。</translation>
    </message>
    <message>
        <source>What fabrication delivers to the buffers beside the line.</source>
        <translation>加工车间送往线边缓存区的零件。</translation>
    </message>
    <message>
        <source>Shown on reports</source>
        <translation>显示在报表上</translation>
    </message>
    <message>
        <source>Rename project</source>
        <translation>重命名项目</translation>
    </message>
    <message>
        <source>Project &amp;name</source>
        <translation>项目名称(&amp;N)</translation>
    </message>
    <message>
        <source>Next pro&amp;blem</source>
        <translation>下一个问题(&amp;B)</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Waiting places</source>
        <translation>等待位</translation>
    </message>
    <message>
        <source>Unmanned</source>
        <translation>无人</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Your yard&apos;s own rules. Lanes and daily limits always hold; the others, wherever they can.</source>
        <translation>船厂自己的规则。线道和每日上限始终遵守，其余尽量遵守。</translation>
    </message>
    <message>
        <source>Own shifts</source>
        <translation>专用班次</translation>
    </message>
    <message>
        <source>Shows when the selected team works, on the Calendar page.</source>
        <translation>在日历页显示所选班组的工作时间。</translation>
    </message>
</context>
<context>
    <name>DateMarks</name>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>yyyy年M月d日 ddd</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>ddd d</source>
        <translation>d ddd</translation>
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
        <translation>此计划已过时：未包含最新的更改。</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>仍然使用</translation>
    </message>
    <message>
        <source>… and %L1 more.</source>
        <translation>…另有%L1项。</translation>
    </message>
</context>
<context>
    <name>Differences</name>
    <message>
        <source>Station %1</source>
        <translation>工位%1</translation>
    </message>
    <message>
        <source>Stations in another order</source>
        <translation>工位顺序不同</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>班组%1</translation>
    </message>
    <message>
        <source>Teams in another order</source>
        <translation>班组顺序不同</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>零件%1</translation>
    </message>
    <message>
        <source>Parts in another order</source>
        <translation>零件顺序不同</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>分段%1</translation>
    </message>
    <message>
        <source>Blocks in another order</source>
        <translation>分段顺序不同</translation>
    </message>
    <message>
        <source>Another calendar</source>
        <translation>日历不同</translation>
    </message>
    <message>
        <source>Nothing that affects the plan</source>
        <translation>没有影响计划的更改</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>…另有%1项</translation>
    </message>
    <message>
        <source>added</source>
        <translation>已添加</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>已删除</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>outages</source>
        <translation>停机</translation>
    </message>
    <message>
        <source>efficiency at %1</source>
        <translation>在%1的效率</translation>
    </message>
    <message>
        <source>absences</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>加工速率</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>hours at %1</source>
        <translation>在%1的工时</translation>
    </message>
    <message>
        <source>pieces of %1</source>
        <translation>%1的件数</translation>
    </message>
    <message>
        <source>release date</source>
        <translation>最早上线</translation>
    </message>
    <message>
        <source>due date</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>the blocks that it follows</source>
        <translation>前置分段</translation>
    </message>
    <message>
        <source>pins</source>
        <translation>固定项</translation>
    </message>
    <message>
        <source>%1 %2 → %3</source>
        <translation>%1 %2 → %3</translation>
    </message>
    <message>
        <source>Rule “%1”</source>
        <translation>规则“%1”</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>waiting places</source>
        <translation>等待位</translation>
    </message>
    <message>
        <source>unmanned</source>
        <translation>无人</translation>
    </message>
    <message>
        <source>needs a team</source>
        <translation>需要班组</translation>
    </message>
    <message>
        <source>any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>switched on</source>
        <translation>已开启</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>was “%1”</source>
        <translation>原为“%1”</translation>
    </message>
    <message>
        <source>priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>%1 as usual</source>
        <translation>%1照常</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>%1休息</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message>
        <source>%1 would have two values for %2. Clear one first.</source>
        <translation>%1的%2将有两个值。请先清除一个。</translation>
    </message>
    <message>
        <source>An ID cannot be empty.</source>
        <translation>编号不能为空。</translation>
    </message>
    <message>
        <source>Another row already has the ID %1.</source>
        <translation>已有另一行使用编号%1。</translation>
    </message>
    <message>
        <source>An attribute needs a name.</source>
        <translation>属性需要名称。</translation>
    </message>
    <message>
        <source>There already is an attribute named %1.</source>
        <translation>已有名为%1的属性。</translation>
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
        <translation>工位%1</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>班组%1</translation>
    </message>
    <message>
        <source>Supply of %1</source>
        <translation>%1的供应</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>无法读取%1：%2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>无法写入%1：%2</translation>
    </message>
    <message>
        <source>The file name is empty.</source>
        <translation>文件名为空。</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>这是一个文件夹。</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>所在文件夹不存在。</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>该文件为只读。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>文件超过%1 MB 的上限。</translation>
    </message>
</context>
<context>
    <name>FloorSheets</name>
    <message>
        <source>Work list of team %1</source>
        <translation>班组%1派工单</translation>
    </message>
    <message>
        <source>Away: %1.</source>
        <translation>缺勤：%1。</translation>
    </message>
    <message>
        <source>Work list of station %1</source>
        <translation>工位%1派工单</translation>
    </message>
    <message>
        <source>Down: %1.</source>
        <translation>停机：%1。</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>新增作业</translation>
    </message>
    <message>
        <source>Was team %1</source>
        <translation>原为班组%1</translation>
    </message>
    <message>
        <source>Was lane %1</source>
        <translation>原为线道%1</translation>
    </message>
    <message>
        <source>Start was %1</source>
        <translation>原定%1开始</translation>
    </message>
    <message>
        <source>End was %1</source>
        <translation>原定%1结束</translation>
    </message>
    <message>
        <source>Moved to %1</source>
        <translation>改至%1</translation>
    </message>
    <message>
        <source>Now team %1</source>
        <translation>改由班组%1施工</translation>
    </message>
    <message>
        <source>Now lane %1</source>
        <translation>改至线道%1</translation>
    </message>
    <message>
        <source>Taken off</source>
        <translation>已撤下</translation>
    </message>
    <message>
        <source>DRAFT, not released</source>
        <translation>草稿，未下达</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>第%1版</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy HH:mm</source>
        <extracomment>A date and time in the notation of QDateTime::toString, as in &quot;Tue 20 Apr 2027 15:10&quot;.</extracomment>
        <translation>yyyy/M/d ddd HH:mm</translation>
    </message>
    <message>
        <source>Revision %1, released %2</source>
        <translation>第%1版，%2下达</translation>
    </message>
    <message>
        <source>Out of date: the data has changed since this plan was made.</source>
        <translation>已过时：此计划编排后数据已更改。</translation>
    </message>
    <message>
        <source>Write the time of day, and the date if it was another day.</source>
        <translation>请填写时刻；如不在当天，请加上日期。</translation>
    </message>
    <message>
        <source>Times are working hours from the start.</source>
        <translation>时间为自开始起的工作小时数。</translation>
    </message>
    <message>
        <source>If a job is not finished, leave its end empty and give the hours to go.</source>
        <translation>作业未完成时，结束栏留空，并填写剩余工时。</translation>
    </message>
    <message>
        <source>No work is planned in this period.</source>
        <translation>此期间没有计划作业。</translation>
    </message>
</context>
<context>
    <name>FlowShop</name>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number of 0 or more.</source>
        <translation>第%1行：“%2”不是大于或等于 0 的数字。</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 numbers.</source>
        <translation>文件中的数字超过%L1个的上限。</translation>
    </message>
    <message>
        <source>Line %1 should begin an instance with its numbers of jobs and machines.</source>
        <translation>第%1行应以工件数和机器数开始一个算例。</translation>
    </message>
    <message>
        <source>Line %1 does not visit the machines in order, so this is not a flow shop.</source>
        <translation>第%1行未按顺序经过各机器，因此不是流水车间问题。</translation>
    </message>
    <message>
        <source>Line %1: the instance ends with %2 times, but its header calls for %3.</source>
        <translation>第%1行：算例在%2个时间值后结束，但其首行要求%3个。</translation>
    </message>
    <message>
        <source>Line %1 has too many or too few numbers for %2 jobs on %3 machines.</source>
        <translation>对于%2个工件、%3台机器，第%1行的数字过多或过少。</translation>
    </message>
    <message>
        <source>The file ends after line %1, before all times of %2 jobs on %3 machines are given.</source>
        <translation>文件在第%1行后结束，%2个工件在%3台机器上的时间尚未给全。</translation>
    </message>
    <message>
        <source>Line %1: the matrix is square, so it is ambiguous whether a row is a job or a machine. Say which with --rows jobs or --rows machines.</source>
        <translation>第%1行：矩阵为方阵，无法确定每行是工件还是机器。请用 --rows jobs 或 --rows machines 指明。</translation>
    </message>
    <message>
        <source>Line %1: the rows lie the other way round than --rows says.</source>
        <translation>第%1行：行的方向与 --rows 指定的相反。</translation>
    </message>
    <message>
        <source>The file holds no line of numbers, so it is not a flow shop benchmark.</source>
        <translation>文件中没有数字行，因此不是流水车间基准算例。</translation>
    </message>
    <message>
        <source>There is no instance %1: the file holds %2.</source>
        <translation>没有第%1个算例：文件中共有%2个。</translation>
    </message>
    <message>
        <source>The file holds %1 instances. The first was read; --instance picks another.</source>
        <translation>文件中有%1个算例。已读取第一个；可用 --instance 选择其他算例。</translation>
    </message>
    <message>
        <source>The file does not begin with its numbers of jobs and machines, so it is ambiguous whether a row is a job or a machine. Say which with --rows jobs or --rows machines.</source>
        <translation>文件开头没有工件数和机器数，无法确定一行是工件还是机器。请用 --rows jobs 或 --rows machines 指明。</translation>
    </message>
</context>
<context>
    <name>GanttFrame</name>
    <message>
        <source>Now</source>
        <translation>现在</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Panelplan %1

Plans the order of blocks and the work of teams on a shipyard&apos;s panel line. It builds on Scientific Reports 2024, article s41598-024-80785-5.

Free software under the GNU General Public License, version 3, with no warranty. It runs on Qt %2. The translations are model-written.</source>
        <translation>Panelplan %1

用于编排船厂平面分段流水线的分段顺序和班组作业。基于 Scientific Reports 2024 的论文 s41598-024-80785-5。

本软件是依据 GNU 通用公共许可证第 3 版发布的自由软件，不提供任何担保。运行于 Qt %2。译文由 AI 模型生成。</translation>
    </message>
    <message>
        <source>About Panelplan</source>
        <translation>关于 Panelplan</translation>
    </message>
    <message>
        <source>User &amp;guide</source>
        <translation>用户指南(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;About Panelplan</source>
        <translation>关于 Panelplan(&amp;A)</translation>
    </message>
</context>
<context>
    <name>HolidaySheet</name>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>No shift opens on this day.</source>
        <translation>当天没有班次开班。</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>星期</translation>
    </message>
    <message>
        <source>Switch the calendar on first.</source>
        <translation>请先启用日历。</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>The file has more than the limit of %L1 cells.</source>
        <translation>文件超过%L1个单元格的上限。</translation>
    </message>
    <message>
        <source>This is neither a CSV file nor an .xlsx workbook.</source>
        <translation>这既不是 CSV 文件，也不是 .xlsx 工作簿。</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>%1列</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1及另外%2项</translation>
    </message>
    <message>
        <source>The id is missing.</source>
        <translation>缺少编号。</translation>
    </message>
    <message>
        <source>The id “%1” is already in row %2.</source>
        <translation>编号“%1”已出现在第%2行。</translation>
    </message>
    <message>
        <source>There is no block “%1”.</source>
        <translation>没有分段“%1”。</translation>
    </message>
    <message>
        <source>A parts table has to give the station, rate and capacity of: %1.</source>
        <translation>需要零件表给出以下零件的工位、加工速率和容量：%1。</translation>
    </message>
    <message>
        <source>No column gives the pieces of: %1.</source>
        <translation>没有列给出以下零件的件数：%1。</translation>
    </message>
    <message>
        <source>No column gives the parts&apos; station.</source>
        <translation>没有列给出零件的工位。</translation>
    </message>
    <message>
        <source>No column gives the parts&apos; rate.</source>
        <translation>没有列给出零件的加工速率。</translation>
    </message>
    <message>
        <source>No column gives the parts&apos; capacity.</source>
        <translation>没有列给出零件的容量。</translation>
    </message>
    <message>
        <source>The stations come in another order than in the project, whose order was kept.</source>
        <translation>工位顺序与项目中的不同，已保留项目的顺序。</translation>
    </message>
    <message>
        <source>The line has no station “%1”.</source>
        <translation>流水线上没有工位“%1”。</translation>
    </message>
    <message>
        <source>These blocks have no hours: %1.</source>
        <translation>以下分段没有工时：%1。</translation>
    </message>
    <message>
        <source>These blocks are not in the table and were kept: %1.</source>
        <translation>以下分段不在表中，已予保留：%1。</translation>
    </message>
    <message>
        <source>This looks like the same kind of table as “%1”, and only one of them can be read.</source>
        <translation>此表似乎与“%1”属于同一类，只能读取其中一个。</translation>
    </message>
    <message>
        <source>Skipped, as it is hidden.</source>
        <translation>处于隐藏状态，已跳过。</translation>
    </message>
    <message>
        <source>Not used.</source>
        <translation>未使用。</translation>
    </message>
    <message>
        <source>The workbook is encrypted. Save a copy without a password.</source>
        <translation>工作簿已加密。请另存一份不带密码的副本。</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or an encrypted one. Save it as .xlsx without a password, or as CSV.</source>
        <translation>这是旧版 .xls 工作簿或已加密的工作簿。请另存为不带密码的 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>The encoding “%1” is not known. Common ones are %2.</source>
        <translation>无法识别编码“%1”。常用编码有%2。</translation>
    </message>
    <message>
        <source>This is a web page or a web archive, not a table. Open it in your spreadsheet program and save it as .xlsx or as CSV.</source>
        <translation>这是网页或网页存档，不是表格。请用电子表格程序打开，并另存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>The line has no lane “%1”.</source>
        <translation>流水线没有线道“%1”。</translation>
    </message>
    <message>
        <source>“%1” is not of the form “Welding=10 min + 8 min * Seams”.</source>
        <translation>“%1”不符合“Welding=10 min + 8 min * Seams”的形式。</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1分钟</translation>
    </message>
    <message>
        <source>The hours of %1 need the attribute “%2”, which no block has.</source>
        <translation>%1的工时需要属性“%2”，但没有分段具有该属性。</translation>
    </message>
    <message>
        <source>%1 takes %2. Blocks that got their hours so: %L3.</source>
        <translation>%1的工时为%2。按此得到工时的分段：%L3个。</translation>
    </message>
    <message>
        <source>For the hours of %1, these blocks lack a quantity, which was taken to be 0: %2.</source>
        <translation>计算%1的工时时，这些分段缺少物量，已按 0 计：%2。</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第%1行</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1, %2, %3</source>
        <translation>%1，%2，%3</translation>
    </message>
    <message>
        <source>1 block</source>
        <translation>1 个分段</translation>
    </message>
    <message>
        <source>%L1 blocks</source>
        <translation>%L1个分段</translation>
    </message>
    <message>
        <source>1 station</source>
        <translation>1 个工位</translation>
    </message>
    <message>
        <source>%L1 stations</source>
        <translation>%L1个工位</translation>
    </message>
    <message>
        <source>%1, %2 to %3 h a visit</source>
        <translation>%1，每道作业%2至%3小时</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>1 attribute</source>
        <translation>1 个属性</translation>
    </message>
    <message>
        <source>%L1 attributes</source>
        <translation>%L1个属性</translation>
    </message>
    <message>
        <source>Some rows would have the same id, so it was extended by: %1.</source>
        <translation>有些行的编号会重复，因此编号中加入了：%1。</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>最早上线</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>After</source>
        <translation>前置分段</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>效率</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>加工速率</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>作业顺序</translation>
    </message>
    <message>
        <source>The rows were taken for stations, so the table was turned.</source>
        <translation>各行被视为工位，因此已将表格转置。</translation>
    </message>
    <message>
        <source>These blocks are not in the table, but on the line, so they stay: %1.</source>
        <translation>以下分段不在表中，但已上线，因此予以保留：%1。</translation>
    </message>
    <message>
        <source>These blocks have been finished and taken out, so they were left out: %1.</source>
        <translation>以下分段已完工并移出项目，因此未导入：%1。</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Reading the tables…</source>
        <translation>正在读取表格…</translation>
    </message>
    <message>
        <source>Import tables</source>
        <translation>导入表格</translation>
    </message>
</context>
<context>
    <name>ImportFeature</name>
    <message>
        <source>&amp;Tables from a workbook or CSV…</source>
        <translation>工作簿或 CSV 中的表格(&amp;T)…</translation>
    </message>
    <message>
        <source>Save an e&amp;xample workbook to fill in…</source>
        <translation>保存供填写的示例工作簿(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Tables as a workbook…</source>
        <translation>数据表工作簿(&amp;T)…</translation>
    </message>
    <message>
        <source>Show changes</source>
        <translation>显示更改</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>Import tables</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>The tables were imported. %1</source>
        <translation>表格已导入。%1</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>%1: encoding %2, separator %3.</source>
        <translation>%1：编码%2，分隔符%3。</translation>
    </message>
    <message>
        <source>%1: some characters are not valid in %2.</source>
        <translation>%1：部分字符在%2中无效。</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1，工作表%2</translation>
    </message>
    <message>
        <source>The table is too large. The limit is %1 blocks, %2 stations, %3 teams and %4 part types.</source>
        <translation>表格太大。上限为%1个分段、%2个工位、%3个班组和%4类零件。</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>表格为空。</translation>
    </message>
    <message>
        <source>The table has only one column.</source>
        <translation>表格只有一列。</translation>
    </message>
    <message>
        <source>No table of blocks was found. It has a row for each block and a column of hours for each station.</source>
        <translation>未找到分段表。分段表中每个分段占一行，每个工位有一列工时。</translation>
    </message>
    <message>
        <source>There are %1 blocks; the limit is %2.</source>
        <translation>共有%1个分段，上限为%2。</translation>
    </message>
    <message>
        <source>There are %1 stations; the limit is %2.</source>
        <translation>共有%1个工位，上限为%2。</translation>
    </message>
    <message>
        <source>There are %1 teams; the limit is %2.</source>
        <translation>共有%1个班组，上限为%2。</translation>
    </message>
    <message>
        <source>There are %1 part types; the limit is %2.</source>
        <translation>共有%1类零件，上限为%2。</translation>
    </message>
    <message>
        <source>The table lists no blocks.</source>
        <translation>表中没有分段。</translation>
    </message>
    <message>
        <source>Stations: %1.</source>
        <translation>工位：%1。</translation>
    </message>
    <message>
        <source>Parts: %1.</source>
        <translation>零件：%1。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The table holds dates, so the project&apos;s calendar was switched on.</source>
        <translation>表中含有日期，因此已启用项目的日历。</translation>
    </message>
    <message>
        <source>The table holds dates, so a calendar was added: Monday to Friday, 08:00–12:00 and 13:00–17:00, from %1. Check it against your shifts.</source>
        <translation>表中含有日期，因此已添加日历：自%1起，周一至周五 08:00–12:00 和 13:00–17:00。请与实际班次核对。</translation>
    </message>
    <message>
        <source>Another table seems to begin in column %1. It was left out.</source>
        <translation>从%1列起似乎是另一个表，未读取。</translation>
    </message>
    <message>
        <source>These rows are hidden, but were read: %1.</source>
        <translation>这些行是隐藏的，但已读取：%1。</translation>
    </message>
    <message>
        <source>Attributes: %1.</source>
        <translation>属性：%1。</translation>
    </message>
    <message>
        <source>No column holds a station&apos;s hours. A station needs a column that says how long its work takes, not when it starts or ends.</source>
        <translation>没有一列是工位的工时。每个工位需要一列表示作业用时，而不是何时开始或结束。</translation>
    </message>
</context>
<context>
    <name>JsonDocument</name>
    <message>
        <source>Line %1: a text is longer than the limit of %L2 bytes.</source>
        <translation>第%1行：文本超过%L2字节的上限。</translation>
    </message>
    <message>
        <source>Line %1: a record has more than the limit of %L2 keys.</source>
        <translation>第%1行：记录超过%L2个键的上限。</translation>
    </message>
    <message>
        <source>Line %1: lists and records are nested deeper than the limit of %2.</source>
        <translation>第%1行：列表和记录的嵌套超过%2层的上限。</translation>
    </message>
    <message>
        <source>Line %1: the key &quot;%2&quot; appears twice in one record.</source>
        <translation>第%1行：键“%2”在同一记录中出现两次。</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 values.</source>
        <translation>文件中的值超过%L1个的上限。</translation>
    </message>
    <message>
        <source>a comma, a quotation mark or a closing bracket is missing</source>
        <translation>缺少逗号、引号或右括号</translation>
    </message>
    <message>
        <source>a colon is missing</source>
        <translation>缺少冒号</translation>
    </message>
    <message>
        <source>there is a comma too many</source>
        <translation>多了一个逗号</translation>
    </message>
    <message>
        <source>a backslash must be written twice</source>
        <translation>反斜杠必须写两次</translation>
    </message>
    <message>
        <source>there is more text after the end</source>
        <translation>结尾之后还有文本</translation>
    </message>
    <message>
        <source>a value is neither a finite number nor text in quotation marks</source>
        <translation>某个值既不是有限数字，也不是带引号的文本</translation>
    </message>
    <message>
        <source>Line %1: the JSON ends early. The file is cut short, or a closing bracket is missing.</source>
        <translation>第%1行：JSON 提前结束。文件不完整，或缺少右括号。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>第%1行不是有效的 JSON：%2。</translation>
    </message>
</context>
<context>
    <name>JsonReader</name>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>带引号的文本</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>用 [ ] 括起的列表</translation>
    </message>
    <message>
        <source>a record in { }</source>
        <translation>用 { } 括起的记录</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>缺少%1。</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1到%2之间的整数</translation>
    </message>
    <message>
        <source>a number of hours or a date in quotation marks</source>
        <translation>小时数或带引号的日期</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3.</source>
        <translation>%1必须是%2，而不是%3。</translation>
    </message>
</context>
<context>
    <name>JsonWriter</name>
    <message>
        <source>A number is infinite or undefined, and cannot be saved.</source>
        <translation>某个数字为无穷大或未定义，无法保存。</translation>
    </message>
</context>
<context>
    <name>LatePartsForm</name>
    <message>
        <source>Late parts</source>
        <translation>零件延误</translation>
    </message>
    <message>
        <source>Fabrication delivers none of them in this time. What lies in the buffer is still used.</source>
        <translation>此期间加工车间不供应该零件。缓存区中已有的仍可使用。</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>零件(&amp;P)</translation>
    </message>
    <message>
        <source>Late parts count from now or earlier. Record a later stop once it has begun.</source>
        <translation>零件延误须从现在或更早开始。以后的停供请在发生后再记录。</translation>
    </message>
</context>
<context>
    <name>LayoutDrawing</name>
    <message>
        <source>unmanned</source>
        <translation>无人</translation>
    </message>
</context>
<context>
    <name>LeadFinder</name>
    <message>
        <source>Taken for the ids.</source>
        <translation>已用作编号。</translation>
    </message>
    <message>
        <source>It may hold the ids, but was taken for a station.</source>
        <translation>它可能是编号，但被当作工位。</translation>
    </message>
    <message>
        <source>It may hold a station&apos;s hours, but was taken for the ids.</source>
        <translation>它可能是某工位的工时，但被当作编号。</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Work</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>等待零件</translation>
    </message>
    <message>
        <source>Waits for team</source>
        <translation>等待班组</translation>
    </message>
    <message>
        <source>Other wait</source>
        <translation>其他等待</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>阻塞</translation>
    </message>
    <message>
        <source>Down or away</source>
        <translation>停机或缺勤</translation>
    </message>
    <message>
        <source>Time off</source>
        <translation>非工作时间</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基准计划</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>拖期</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>已固定</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>关键路径</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>排队</translation>
    </message>
    <message>
        <source>Held back</source>
        <translation>暂缓上线</translation>
    </message>
    <message>
        <source>Off shift</source>
        <translation>不当班</translation>
    </message>
    <message>
        <source>Breach</source>
        <translation>违规</translation>
    </message>
    <message>
        <source>Day&apos;s load and limit</source>
        <translation>当日上线量与上限</translation>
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
        <translation>单击分段后拖动即可移动</translation>
    </message>
    <message>
        <source>Drag to pan, wheel to zoom</source>
        <translation>拖动平移，滚轮缩放</translation>
    </message>
</context>
<context>
    <name>Loads</name>
    <message>
        <source>Station %1 limits the line most: it holds %2 of the critical path and works %3 of the time.</source>
        <translation>工位%1是流水线的最大瓶颈：占关键路径的%2，作业时间占比%3。</translation>
    </message>
    <message>
        <source>Team %1 limits the line most: it holds %2 of the critical path and works %3 of the time.</source>
        <translation>班组%1是流水线的最大瓶颈：占关键路径的%2，作业时间占比%3。</translation>
    </message>
    <message>
        <source>The supply of %1 limits the line most: it holds %2 of the critical path, and blocks wait %3 for it.</source>
        <translation>%1的供应是流水线的最大瓶颈：占关键路径的%2，分段为此等待%3。</translation>
    </message>
    <message>
        <source>The due dates set the finish: blocks are held back to be just in time.</source>
        <translation>完工时间由交期决定：分段被暂缓以便准时完工。</translation>
    </message>
    <message>
        <source>The rule “%1” limits the line most: it holds %2 of the critical path.</source>
        <translation>规则“%1”对流水线限制最大：占关键路径的%2。</translation>
    </message>
</context>
<context>
    <name>Milp</name>
    <message>
        <source>The exact model of %1 blocks on %2 stations is too large to write. Write one for fewer blocks, or plan with the hybrid algorithm.</source>
        <translation>%1个分段、%2个工位的精确模型太大，无法写出。请减少分段，或使用混合算法编排计划。</translation>
    </message>
    <message>
        <source>A line of %1 blocks on %2 stations is too large for the exact method (milp), which suits up to about 6 blocks on 4 stations. Choose the hybrid algorithm, or plan fewer blocks.</source>
        <translation>%1个分段、%2个工位的流水线对精确算法（milp）而言太大，该算法约适用于 6 个分段、4 个工位以内。请选择混合算法，或减少分段。</translation>
    </message>
    <message>
        <source>lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>waiting places</source>
        <translation>等待位</translation>
    </message>
    <message>
        <source>teams&apos; own shifts</source>
        <translation>班组自己的班次</translation>
    </message>
    <message>
        <source>daily limits</source>
        <translation>每日上限</translation>
    </message>
    <message>
        <source>rules that keep blocks together or apart</source>
        <translation>使分段相邻或间隔的规则</translation>
    </message>
    <message>
        <source>priorities</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>just in time</source>
        <translation>准时完工</translation>
    </message>
    <message>
        <source>The exact method (milp) cannot plan a line with %1. Choose the hybrid algorithm.</source>
        <translation>精确算法 (milp) 无法排定含有%1的流水线。请选择混合算法。</translation>
    </message>
</context>
<context>
    <name>Moves</name>
    <message>
        <source>%1 is pinned to place %2.</source>
        <translation>%1已固定在第%2位。</translation>
    </message>
    <message>
        <source>%1 must come after %2.</source>
        <translation>%1必须排在%2之后。</translation>
    </message>
    <message>
        <source>%1 needs no team at %2.</source>
        <translation>%1在%2不需要班组。</translation>
    </message>
    <message>
        <source>Team %1 is not qualified for %2.</source>
        <translation>班组%1不具备%2的资质。</translation>
    </message>
    <message>
        <source>Finish %1, unchanged</source>
        <translation>完工%1，不变</translation>
    </message>
    <message>
        <source>Finish %1, %2 sooner</source>
        <translation>完工%1，提前%2</translation>
    </message>
    <message>
        <source>Finish %1, %2 later</source>
        <translation>完工%1，推迟%2</translation>
    </message>
    <message>
        <source>%1 less lateness</source>
        <translation>拖期减少%1</translation>
    </message>
    <message>
        <source>%1 more lateness</source>
        <translation>拖期增加%1</translation>
    </message>
    <message>
        <source>Team %1 works in no lane that %2 may take.</source>
        <translation>班组%1不在%2可走的任何线道作业。</translation>
    </message>
    <message>
        <source>Breaches: %1 instead of %2</source>
        <translation>违规：由%2处变为%1处</translation>
    </message>
    <message>
        <source>%1 less weighted lateness</source>
        <translation>加权拖期减少%1</translation>
    </message>
    <message>
        <source>%1 more weighted lateness</source>
        <translation>加权拖期增加%1</translation>
    </message>
    <message>
        <source>%1 less earliness</source>
        <translation>提前量减少%1</translation>
    </message>
    <message>
        <source>%1 more earliness</source>
        <translation>提前量增加%1</translation>
    </message>
    <message>
        <source>Lateness unchanged</source>
        <translation>拖期不变</translation>
    </message>
</context>
<context>
    <name>MspdiWriter</name>
    <message>
        <source>Panel line</source>
        <translation>平面分段流水线</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>Other shifts</source>
        <translation>特殊班次</translation>
    </message>
</context>
<context>
    <name>NewProject</name>
    <message>
        <source>Plate joining</source>
        <translation>拼板</translation>
    </message>
    <message>
        <source>Marking and cutting</source>
        <translation>划线切割</translation>
    </message>
    <message>
        <source>Stiffener fitting</source>
        <translation>纵骨装配</translation>
    </message>
    <message>
        <source>Stiffener welding</source>
        <translation>纵骨焊接</translation>
    </message>
    <message>
        <source>Web fitting</source>
        <translation>肋板装配</translation>
    </message>
    <message>
        <source>Web welding</source>
        <translation>肋板焊接</translation>
    </message>
</context>
<context>
    <name>NotesBanner</name>
    <message>
        <source>Show all</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>NumberWeigher</name>
    <message>
        <source>It stands between stations.</source>
        <translation>它位于工位之间。</translation>
    </message>
    <message>
        <source>It has a unit of time.</source>
        <translation>它带有时间单位。</translation>
    </message>
    <message>
        <source>It looks like a station, but its cells are no hours.</source>
        <translation>它像是工位，但单元格中不是工时。</translation>
    </message>
    <message>
        <source>Its header names a kind of work.</source>
        <translation>其表头是一种作业。</translation>
    </message>
    <message>
        <source>It is one of a numbered series.</source>
        <translation>它属于一组带编号的列。</translation>
    </message>
    <message>
        <source>Its header names a time that is not the work to be planned.</source>
        <translation>其表头所指的时间不是要安排的作业。</translation>
    </message>
    <message>
        <source>Its header speaks of a size, a count or a code.</source>
        <translation>其表头提到尺寸、数量或代码。</translation>
    </message>
    <message>
        <source>Its header names things that can be counted.</source>
        <translation>其表头是可计数的物件。</translation>
    </message>
    <message>
        <source>Man-hours for the whole block are not the time at one station.</source>
        <translation>整个分段的人工时不是某一工位的用时。</translation>
    </message>
    <message>
        <source>Its header names a size, a count or a code.</source>
        <translation>其表头是尺寸、数量或代码。</translation>
    </message>
    <message>
        <source>It says when work starts or ends, not how long it takes.</source>
        <translation>它表示作业何时开始或结束，而不是用时多久。</translation>
    </message>
    <message>
        <source>It is a rate and no duration, so it was kept as an attribute.</source>
        <translation>它是比率而非时长，因此保留为属性。</translation>
    </message>
    <message>
        <source>It counts days.</source>
        <translation>它以天计。</translation>
    </message>
    <message>
        <source>Its unit is not one of time.</source>
        <translation>其单位不是时间单位。</translation>
    </message>
    <message>
        <source>Its header speaks of time.</source>
        <translation>其表头提到时间。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>它是空的。</translation>
    </message>
    <message>
        <source>It holds numbers.</source>
        <translation>其中是数字。</translation>
    </message>
    <message>
        <source>Its cells are written as times.</source>
        <translation>其单元格按时间格式书写。</translation>
    </message>
    <message>
        <source>It holds percentages.</source>
        <translation>其中是百分数。</translation>
    </message>
    <message>
        <source>Its numbers have zeros in front, as codes do.</source>
        <translation>其数字像代码一样以零开头。</translation>
    </message>
    <message>
        <source>It numbers the rows.</source>
        <translation>它是行的序号。</translation>
    </message>
    <message>
        <source>It holds only 0 and 1.</source>
        <translation>其中只有 0 和 1。</translation>
    </message>
    <message>
        <source>Its header names no station, so it may be a total.</source>
        <translation>其表头未指明工位，可能是合计。</translation>
    </message>
    <message>
        <source>Its numbers are far larger than those of the stations.</source>
        <translation>其数字远大于各工位的数字。</translation>
    </message>
    <message>
        <source>The stations name a unit of time, and it does not.</source>
        <translation>各工位标有时间单位，而它没有。</translation>
    </message>
    <message>
        <source>It stands outside the group of hours.</source>
        <translation>它不在工时这一组列中。</translation>
    </message>
    <message>
        <source>The line has no such station yet.</source>
        <translation>流水线还没有这个工位。</translation>
    </message>
    <message>
        <source>Its header names no station.</source>
        <translation>其表头未指明工位。</translation>
    </message>
    <message>
        <source>A single letter often stands for a size.</source>
        <translation>单个字母常表示尺寸。</translation>
    </message>
    <message>
        <source>Other columns stand between it and the stations.</source>
        <translation>它与各工位之间隔着其他列。</translation>
    </message>
    <message>
        <source>The stations name kinds of work, and it does not.</source>
        <translation>各工位以作业命名，而它不是。</translation>
    </message>
    <message>
        <source>Unlike the stations, it holds only whole numbers.</source>
        <translation>与各工位不同，其中只有整数。</translation>
    </message>
</context>
<context>
    <name>OperationFinder</name>
    <message>
        <source>No column says how long the operations take.</source>
        <translation>没有一列表示各道作业的用时。</translation>
    </message>
    <message>
        <source>Each row was taken for one operation, at the station in this column.</source>
        <translation>每行被视为一道作业，其工位在此列中。</translation>
    </message>
    <message>
        <source>The setup was added to the operation&apos;s hours.</source>
        <translation>准备时间已计入该作业的工时。</translation>
    </message>
    <message>
        <source>It may hold hours too, but they were not added.</source>
        <translation>它可能也是工时，但未计入。</translation>
    </message>
    <message>
        <source>Skipped, as it differs between the operations of a block.</source>
        <translation>已跳过，因为它在同一分段的各道作业间不同。</translation>
    </message>
    <message>
        <source>The station is missing.</source>
        <translation>缺少工位。</translation>
    </message>
    <message>
        <source>Operations of one block at the same station were added up.</source>
        <translation>同一分段在同一工位的多道作业已合计。</translation>
    </message>
    <message>
        <source>The blocks pass these stations in different orders, which a line cannot do: %1.</source>
        <translation>各分段经过这些工位的顺序不同，流水线无法做到：%1。</translation>
    </message>
    <message>
        <source>The rows do not show the order of the stations. It was taken to be: %1.</source>
        <translation>从各行看不出工位的顺序，已按此顺序：%1。</translation>
    </message>
</context>
<context>
    <name>Outlook</name>
    <message>
        <source>“%1” lies outside the plan.</source>
        <translation>“%1”不在计划范围内。</translation>
    </message>
    <message>
        <source>(%L1 more)</source>
        <translation>（另有%L1项）</translation>
    </message>
    <message>
        <source>“%1” lies before the plan&apos;s start.</source>
        <translation>“%1”早于计划的开始时间。</translation>
    </message>
</context>
<context>
    <name>PartSheet</name>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Where the part is fitted.</source>
        <translation>安装该零件的工位。</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>加工速率</translation>
    </message>
    <message>
        <source>pcs/h</source>
        <translation>件/小时</translation>
    </message>
    <message>
        <source>How many pieces fabrication delivers in a working hour.</source>
        <translation>加工车间每个工作小时供应的件数。</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>件</translation>
    </message>
    <message>
        <source>How many pieces the buffer at the station holds.</source>
        <translation>该工位的缓存区可存放的件数。</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>The pieces in the buffer when the plan starts.</source>
        <translation>计划开始时缓存区中的件数。</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需求量</translation>
    </message>
    <message>
        <source>What all blocks need together. Set on the Blocks page.</source>
        <translation>所有分段的总需求量。在“分段”页设置。</translation>
    </message>
</context>
<context>
    <name>PastKeeper</name>
    <message>
        <source>The line is running, so the plan&apos;s start stays. It moves on when you close the week.</source>
        <translation>流水线正在运行，因此计划的开始时间保持不变。周结时它会向后推移。</translation>
    </message>
    <message>
        <source>Days that have passed keep their shifts. The change holds from now on.</source>
        <translation>已过去的日期保持原班次。更改从现在起生效。</translation>
    </message>
    <message>
        <source>These blocks have entered the line, so they stay: %1. If one has not, record it as not started at the first station.</source>
        <translation>以下分段已上线，因此予以保留：%1。若某个分段实际未上线，请在第一个工位将其记录为未开始。</translation>
    </message>
</context>
<context>
    <name>PeriodWording</name>
    <message>
        <source>Day %1</source>
        <translation>第%1天</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <extracomment>A date in the notation of QDate::toString, as in &quot;Tue 20 Apr 2027&quot;.</extracomment>
        <translation>yyyy年M月d日 ddd</translation>
    </message>
    <message>
        <source>The whole plan</source>
        <translation>整个计划</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>%1起</translation>
    </message>
    <message>
        <source>No working time</source>
        <translation>无工作时间</translation>
    </message>
    <message>
        <source>%1 to the end of the day</source>
        <translation>%1至当日结束</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1至%2</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <extracomment>A date in the notation of QDate::toString, as in &quot;Tue 20 Apr&quot;.</extracomment>
        <translation>M月d日 ddd</translation>
    </message>
</context>
<context>
    <name>Placing</name>
    <message>
        <source>%1 is already taken by %2.</source>
        <translation>%1已有%2，没有空位。</translation>
    </message>
    <message>
        <source>Has left the line</source>
        <translation>已下线</translation>
    </message>
    <message>
        <source>%1, lane %2</source>
        <translation>%1，线道%2</translation>
    </message>
    <message>
        <source>Waiting place before %1</source>
        <translation>%1前的等待位</translation>
    </message>
    <message>
        <source>Not begun</source>
        <translation>未开始</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>进行中</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
</context>
<context>
    <name>Plan</name>
    <message>
        <source>The plan breaks the rules of the line:
%1</source>
        <translation>计划违反了流水线的规则：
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
        <translation>分段</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>等待零件</translation>
    </message>
    <message>
        <source>Waits for team</source>
        <translation>等待班组</translation>
    </message>
    <message>
        <source>Other wait</source>
        <translation>其他等待</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>阻塞</translation>
    </message>
    <message>
        <source>from the buffer</source>
        <translation>取自缓存区</translation>
    </message>
    <message>
        <source>Call-off list of %1</source>
        <translation>%1配送清单</translation>
    </message>
    <message>
        <source>Deliver to %1. Fabrication makes %2 pieces an hour; the buffer holds %3 and starts with %4.</source>
        <translation>送至%1。每小时加工%2件；缓存区容量%3件，期初库存%4件。</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需用时间</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Pieces so far</source>
        <translation>累计件数</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>齐套</translation>
    </message>
    <message>
        <source>Block waits</source>
        <translation>分段等待</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>排队</translation>
    </message>
</context>
<context>
    <name>PlanReport</name>
    <message>
        <source>Gantt chart</source>
        <translation>甘特图</translation>
    </message>
    <message>
        <source>Panel line plan</source>
        <translation>平面分段流水线计划</translation>
    </message>
    <message>
        <source>Printed %1 with Panelplan</source>
        <translation>%1由 Panelplan 打印</translation>
    </message>
</context>
<context>
    <name>PlanSummary</name>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Blocks: %1. Stations: %2. Teams: %3. Part types: %4.</source>
        <translation>分段：%1。工位：%2。班组：%3。零件种类：%4。</translation>
    </message>
    <message>
        <source>The plan starts on %1.</source>
        <translation>计划于%1开始。</translation>
    </message>
    <message>
        <source>Times are working hours from the start.</source>
        <translation>时间为自开始起的工作小时数。</translation>
    </message>
    <message>
        <source>It was replanned at %1.</source>
        <translation>已于%1重排。</translation>
    </message>
    <message>
        <source>It was changed by hand.</source>
        <translation>经过手动调整。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>顺位</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Enters</source>
        <translation>上线</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>拖期</translation>
    </message>
    <message>
        <source>Order of the blocks</source>
        <translation>分段顺序</translation>
    </message>
    <message>
        <source>Load by station</source>
        <translation>各工位负荷</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负荷</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>等待零件</translation>
    </message>
    <message>
        <source>Waits for team</source>
        <translation>等待班组</translation>
    </message>
    <message>
        <source>Other waits</source>
        <translation>其他等待</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>阻塞</translation>
    </message>
    <message>
        <source>Load by team</source>
        <translation>各班组负荷</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>作业数</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>违规</translation>
    </message>
    <message>
        <source>Breach</source>
        <translation>违规</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Early by</source>
        <translation>提前</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Attributes of the blocks</source>
        <translation>分段属性</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>星期</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>排队</translation>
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
        <translation>分段</translation>
    </message>
    <message>
        <source>Block name</source>
        <translation>分段名称</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Station name</source>
        <translation>工位名称</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Team name</source>
        <translation>班组名称</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Arrival (h)</source>
        <translation>到达 (h)</translation>
    </message>
    <message>
        <source>Start (h)</source>
        <translation>开始 (h)</translation>
    </message>
    <message>
        <source>End (h)</source>
        <translation>结束 (h)</translation>
    </message>
    <message>
        <source>Departure (h)</source>
        <translation>离开 (h)</translation>
    </message>
    <message>
        <source>Work (h)</source>
        <translation>作业 (h)</translation>
    </message>
    <message>
        <source>Wait for parts (h)</source>
        <translation>等待零件 (h)</translation>
    </message>
    <message>
        <source>Wait for team (h)</source>
        <translation>等待班组 (h)</translation>
    </message>
    <message>
        <source>Other wait (h)</source>
        <translation>其他等待 (h)</translation>
    </message>
    <message>
        <source>Blocked (h)</source>
        <translation>阻塞 (h)</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>顺位</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Due (h)</source>
        <translation>交期 (h)</translation>
    </message>
    <message>
        <source>Late (h)</source>
        <translation>拖期 (h)</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Working time (h)</source>
        <translation>工作时间 (h)</translation>
    </message>
    <message>
        <source>Lower bound (h)</source>
        <translation>下界 (h)</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Paused off shift (h)</source>
        <translation>不当班暂停 (h)</translation>
    </message>
    <message>
        <source>Queued (h)</source>
        <translation>排队 (h)</translation>
    </message>
    <message>
        <source>Early (h)</source>
        <translation>提前 (h)</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Late times priority (h)</source>
        <translation>拖期×优先级 (h)</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>违规</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Breach</source>
        <translation>违规</translation>
    </message>
    <message>
        <source>Daily limits</source>
        <translation>每日上限</translation>
    </message>
    <message>
        <source>Entering</source>
        <translation>上线量</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Paused by outage or absence (h)</source>
        <translation>因停机或缺勤暂停 (h)</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>Restart Panelplan now to change the language?</source>
        <translation>是否立即重启 Panelplan 以切换语言？</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>外观(&amp;A)</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
</context>
<context>
    <name>ProjectFile</name>
    <message>
        <source>%1 is not a block of the plan&apos;s data, or appears twice.</source>
        <translation>%1不是该计划数据中的分段，或出现了两次。</translation>
    </message>
    <message>
        <source>Block %1 is missing from the schedule.</source>
        <translation>日程表中缺少分段%1。</translation>
    </message>
    <message>
        <source>a list with one entry for each station</source>
        <translation>每个工位各占一项的列表</translation>
    </message>
    <message>
        <source>a list of whole minutes</source>
        <translation>整数分钟的列表</translation>
    </message>
    <message>
        <source>The file is empty, or holds only zero bytes.</source>
        <translation>文件为空，或只含零字节。</translation>
    </message>
    <message>
        <source>This is a workbook or an archive, not a Panelplan project. A workbook can be imported.</source>
        <translation>这是工作簿或压缩包，不是 Panelplan 项目。工作簿可以导入。</translation>
    </message>
    <message>
        <source>The file is not in UTF-8 and was read as %1. Check the names.</source>
        <translation>文件不是 UTF-8 编码，已按%1读取。请检查名称。</translation>
    </message>
    <message>
        <source>Some characters are damaged. Check the names.</source>
        <translation>部分字符已损坏。请检查名称。</translation>
    </message>
    <message>
        <source>This is not a Panelplan project: it lacks &quot;format&quot;: &quot;panelplan&quot;.</source>
        <translation>这不是 Panelplan 项目：缺少 &quot;format&quot;: &quot;panelplan&quot;。</translation>
    </message>
    <message>
        <source>The file has format version %1, and this Panelplan reads up to version %2. Open it with a newer Panelplan.</source>
        <translation>文件格式版本为%1，而此 Panelplan 最高支持版本%2。请用更新的 Panelplan 打开。</translation>
    </message>
    <message>
        <source>The saved plan at %1 cannot be used and is kept in the file under &quot;%2&quot;. %3</source>
        <translation>保存在%1的计划无法使用，已保留在文件的“%2”下。%3</translation>
    </message>
    <message>
        <source>%1 is not used. The days are named %2.</source>
        <translation>%1未被使用。星期的名称应为%2。</translation>
    </message>
    <message>
        <source>%1 is not used. Was &quot;%2&quot; meant?</source>
        <translation>%1未被使用。是否应为“%2”？</translation>
    </message>
    <message>
        <source>a list of shifts such as [[&quot;07:30&quot;, &quot;12:00&quot;]]</source>
        <translation>班次列表，如 [[&quot;07:30&quot;, &quot;12:00&quot;]]</translation>
    </message>
    <message>
        <source>0 or more</source>
        <translation>大于或等于 0 的数</translation>
    </message>
    <message>
        <source>a known name such as &quot;%1&quot;</source>
        <translation>已知的名称，如“%1”</translation>
    </message>
    <message>
        <source>1 or %1</source>
        <translation>1 或%1</translation>
    </message>
    <message>
        <source>a whole number or &quot;%1&quot;</source>
        <translation>整数或 &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a text or a number</source>
        <translation>文本或数字</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1之一</translation>
    </message>
    <message>
        <source>%1 is not used by this kind of rule.</source>
        <translation>此类规则不使用%1。</translation>
    </message>
    <message>
        <source>%1 is kept but not used: attributes are texts or numbers under at most %2 names.</source>
        <translation>%1已保留但未使用：属性须为文本或数字，且名称最多%2个。</translation>
    </message>
    <message>
        <source>%1 is kept but not used, because the file does not say &quot;version&quot;: 2.</source>
        <translation>%1已保留但未使用，因为文件未写明 &quot;version&quot;: 2。</translation>
    </message>
</context>
<context>
    <name>Reasons</name>
    <message>
        <source>Waits %1 for parts: %2 is still being made.</source>
        <translation>等待零件%1：%2仍在加工。</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is on %3 at %4.</source>
        <translation>等待%1，因为班组%2正在%4施工%3。</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is away.</source>
        <translation>因班组%2缺勤，等待%1。</translation>
    </message>
    <message>
        <source>Passes through without work.</source>
        <translation>直接通过，无作业。</translation>
    </message>
    <message>
        <source>Work takes %1.</source>
        <translation>作业用时%1。</translation>
    </message>
    <message>
        <source>Team %1 works %2.</source>
        <translation>班组%1作业%2。</translation>
    </message>
    <message>
        <source>Stays %1 longer before it moves on.</source>
        <translation>再停留%1后移走。</translation>
    </message>
    <message>
        <source>Is blocked %1 by %2, which is still at %3.</source>
        <translation>因%2仍在%3，被阻塞%1。</translation>
    </message>
    <message>
        <source>Waits %1 because the work cannot be done before an outage of %2 is over.</source>
        <translation>等待%1，因为%2停机结束前无法完成此作业。</translation>
    </message>
    <message>
        <source>Waits %1 because team %2 could not finish before its absence.</source>
        <translation>等待%1，因为班组%2无法在缺勤前完成。</translation>
    </message>
    <message>
        <source>Waits %1; the work had not begun when the line was replanned.</source>
        <translation>等待%1；重排时此作业尚未开始。</translation>
    </message>
    <message>
        <source>Waits %1 while team %2 is kept free for a job that it does first.</source>
        <translation>等待%1，因为班组%2需留给先做的另一项作业。</translation>
    </message>
    <message>
        <source>Waits %1 for its planned start.</source>
        <translation>等待%1，直到计划开始时间。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1至%2</translation>
    </message>
    <message>
        <source>Due %1: late by %2.</source>
        <translation>交期%1：拖期%2。</translation>
    </message>
    <message>
        <source>Due %1: on time, with %2 to spare.</source>
        <translation>交期%1：按期，余量%2。</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is off shift.</source>
        <translation>等待不当班的班组%2 %1。</translation>
    </message>
    <message>
        <source>Is blocked %1 by %2, which goes first at %3.</source>
        <translation>被先进入%3的%2阻塞%1。</translation>
    </message>
    <message>
        <source>Is blocked %1: the waiting places in front of %2 are taken.</source>
        <translation>阻塞%1：%2前的等待位已满。</translation>
    </message>
    <message>
        <source>Is held back %1 behind %2, which enters first.</source>
        <translation>暂缓%1，等%2先上线。</translation>
    </message>
    <message>
        <source>Is held back %1, to be finished just in time.</source>
        <translation>暂缓%1，以便准时完工。</translation>
    </message>
    <message>
        <source>The work pauses %1 while team %2 is off shift.</source>
        <translation>班组%2不当班，作业暂停%1。</translation>
    </message>
    <message>
        <source>Queues %1 in front of %2.</source>
        <translation>在%2前排队%1。</translation>
    </message>
    <message>
        <source>Queues %1 in front of %2, behind %3.</source>
        <translation>在%2前排队%1，排在%3之后。</translation>
    </message>
    <message>
        <source>Is held back %1: the %2 %3 of %4 are used.</source>
        <extracomment>As in &quot;Is held back 3 h: the 56 Seams of Tue 23 Mar are used.&quot;</extracomment>
        <translation>暂缓%1：%4的%2 %3已用完。</translation>
    </message>
    <message>
        <source>Is held back %1: it needs %2 %3, and %4 has only %5 of its %6 left.</source>
        <extracomment>As in &quot;Is held back 3 h: it needs 8 Seams, and Tue 23 Mar has only 4 of its 56 left.&quot;</extracomment>
        <translation>暂缓%1：需要%2 %3，而%4的%6中只剩%5。</translation>
    </message>
    <message>
        <source>%1, lane %2</source>
        <translation>%1，线道%2</translation>
    </message>
</context>
<context>
    <name>RecordWording</name>
    <message>
        <source>%1 %2 Both cannot be true.</source>
        <translation>%1%2两者不可能同时成立。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 started at %3.</source>
        <translation>%1在%2的作业于%3开始。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 ended at %3.</source>
        <translation>%1在%2的作业于%3结束。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 was under way at %3.</source>
        <translation>%1在%2的作业于%3正在进行。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 had not started at %3.</source>
        <translation>%1在%2的作业于%3尚未开始。</translation>
    </message>
    <message>
        <source>%1 That is later than now (%2).</source>
        <translation>%1该时间晚于现在（%2）。</translation>
    </message>
    <message>
        <source>%1 at %2 is handed to team %3, but its hours to go are missing.</source>
        <translation>%1在%2的作业已移交班组%3，但缺少剩余工时。</translation>
    </message>
    <message>
        <source>%1 at %2 is handed to team %3, but it has no hours there.</source>
        <translation>%1在%2的作业已移交班组%3，但它在该工位没有工时。</translation>
    </message>
    <message>
        <source>%1 was counted at %2. That is later than now (%3).</source>
        <translation>%1的盘点时间为%2，晚于现在（%3）。</translation>
    </message>
    <message>
        <source>%1 at %2 is recorded twice.</source>
        <translation>%1在%2被记录了两次。</translation>
    </message>
    <message>
        <source>%1 at %2 is under way without a team that is qualified there. Record its end, or hand it to another team.</source>
        <translation>%1在%2的作业正在进行，但没有具备资质的班组。请记录其结束，或移交其他班组。</translation>
    </message>
    <message>
        <source>Team %1 cannot work on %2 at %3 and on %4 at %5 at once (%6). Correct a start, an end or a team.</source>
        <translation>班组%1不能同时在%3施工%2和在%5施工%4（%6）。请更正开始、结束或班组。</translation>
    </message>
    <message>
        <source>%1 was in a waiting place in front of %2 at %3.</source>
        <translation>%3时，%1在%2前的等待位。</translation>
    </message>
    <message>
        <source>%1 is recorded in lane %2, but at %3 in lane %4. It cannot change lanes there.</source>
        <translation>记录显示%1在线道%2，但在%3却是线道%4。该处不能换线道。</translation>
    </message>
    <message>
        <source>%1 took lane %2 at %3, which the line no longer has. Put the lane back, and close it with an outage instead.</source>
        <translation>%1在%3走过线道%2，但流水线已没有该线道。请恢复该线道，改用停机将其关闭。</translation>
    </message>
    <message>
        <source>%1 is waiting in front of %2, which has no waiting place.</source>
        <translation>%1正在%2前等待，但那里没有等待位。</translation>
    </message>
    <message>
        <source>%1 is in lane %2, where no team may do its work at %3.</source>
        <translation>%1位于线道%2，该线道没有班组能完成它在%3的作业。</translation>
    </message>
    <message>
        <source>%1 stood at %2 at %3.</source>
        <translation>%3时，%1位于%2。</translation>
    </message>
</context>
<context>
    <name>Release</name>
    <message>
        <source>Only a plan that is up to date can be released.</source>
        <translation>计划已过时则无法下达。</translation>
    </message>
</context>
<context>
    <name>Replanning</name>
    <message>
        <source>What was recorded cannot all be true:</source>
        <translation>所记录的内容相互矛盾：</translation>
    </message>
    <message>
        <source>Behind the blocks that have entered the line, no order keeps the pins and the &quot;after&quot; of %1. Move or remove a pin.</source>
        <translation>在已上线的分段之后，没有任何顺序能同时满足%1的固定顺位和前置分段。请移动或取消某项固定。</translation>
    </message>
    <message>
        <source>No plan has been released yet.</source>
        <translation>尚未下达任何计划。</translation>
    </message>
    <message>
        <source>%1 has already entered the line.</source>
        <translation>%1已经上线。</translation>
    </message>
    <message>
        <source>Work on %1 at %2 has already begun.</source>
        <translation>%1在%2的作业已经开始。</translation>
    </message>
    <message>
        <source>%1 at %2 is pinned to team %3.</source>
        <translation>%1在%2已固定由班组%3施工。</translation>
    </message>
    <message>
        <source>That team is not qualified for %1 at %2.</source>
        <translation>该班组不具备在%2施工%1的资质。</translation>
    </message>
    <message>
        <source>%1 has already taken lane %2.</source>
        <translation>%1已进入线道%2。</translation>
    </message>
    <message>
        <source>%1 may not take lane %2.</source>
        <translation>%1不能走线道%2。</translation>
    </message>
    <message>
        <source>No team that may work on %1 works in lane %2.</source>
        <translation>可承担%1的班组都不在线道%2作业。</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>第%1页，共%2页</translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>无法打印这些页面。</translation>
    </message>
    <message>
        <source>Page %1 of %2 of this list</source>
        <translation>本单第%1页，共%2页</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Print or save as PDF</source>
        <translation>打印或另存为 PDF</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>所有人</translation>
    </message>
    <message>
        <source>Team %1 only</source>
        <translation>仅班组%1</translation>
    </message>
    <message>
        <source>&amp;For:</source>
        <translation>对象(&amp;F)：</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>S&amp;ummary</source>
        <translation>摘要(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Gantt chart</source>
        <translation>甘特图(&amp;G)</translation>
    </message>
    <message>
        <source>Sc&amp;hedule table</source>
        <translation>日程表(&amp;H)</translation>
    </message>
    <message>
        <source>Ca&amp;ll-off list for each part type</source>
        <translation>各类零件配送清单(&amp;L)</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>&amp;Rows:</source>
        <translation>行(&amp;R)：</translation>
    </message>
    <message>
        <source>&amp;Axis:</source>
        <translation>时间轴(&amp;A)：</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Full days</source>
        <translation>全天</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>Si&amp;ze:</source>
        <translation>大小(&amp;Z)：</translation>
    </message>
    <message>
        <source>&amp;Orientation:</source>
        <translation>方向(&amp;O)：</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>横向</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>纵向</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>另存为 PDF(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>页数：%1</translation>
    </message>
    <message>
        <source>Choose at least one section.</source>
        <translation>请至少选择一项内容。</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Foremen&apos;s sheets</source>
        <translation>班组长派工单</translation>
    </message>
    <message>
        <source>P&amp;eriod:</source>
        <translation>期间(&amp;E)：</translation>
    </message>
    <message>
        <source>Sheets &amp;by:</source>
        <translation>分单方式(&amp;B)：</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Those with changes</source>
        <translation>有变更者</translation>
    </message>
    <message>
        <source>Station %1 only</source>
        <translation>仅工位%1</translation>
    </message>
    <message>
        <source>Foremen&apos;s shee&amp;ts</source>
        <translation>班组长派工单(&amp;T)</translation>
    </message>
    <message>
        <source>Save as &amp;workbook…</source>
        <translation>另存为工作簿(&amp;W)…</translation>
    </message>
    <message>
        <source>Filled in, the workbook is imported as the actuals on the Replan page.</source>
        <translation>工作簿填好后，可在“重排”页作为实绩导入。</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
</context>
<context>
    <name>ReportPrinting</name>
    <message>
        <source>No printer is set up on this computer. Save the pages as a PDF instead.</source>
        <translation>此计算机未设置打印机。请改为另存为 PDF。</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>正在打印…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>已发送到打印机。</translation>
    </message>
    <message>
        <source>Printing was stopped. The first pages may still come out.</source>
        <translation>打印已停止。前几页可能仍会印出。</translation>
    </message>
    <message>
        <source>The pages to print could not be read. Type them as in 1-3,5.</source>
        <translation>无法识别要打印的页码。请按 1-3,5 的形式输入。</translation>
    </message>
</context>
<context>
    <name>Reports</name>
    <message>
        <source>Plan as E&amp;xcel workbook…</source>
        <translation>计划 Excel 工作簿(&amp;X)…</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>Plan for &amp;MS Project…</source>
        <translation>计划 MS Project 文件(&amp;M)…</translation>
    </message>
    <message>
        <source>MS Project XML files (*.xml)</source>
        <translation>MS Project XML 文件 (*.xml)</translation>
    </message>
    <message>
        <source>Chart as P&amp;NG picture…</source>
        <translation>图表 PNG 图片(&amp;N)…</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Chart as S&amp;VG drawing…</source>
        <translation>图表 SVG 矢量图(&amp;V)…</translation>
    </message>
    <message>
        <source>SVG drawings (*.svg)</source>
        <translation>SVG 矢量图 (*.svg)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>Plan and work lists as &amp;PDF…</source>
        <translation>计划和派工单 PDF(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Foremen&apos;s sheets…</source>
        <translation>班组长派工单(&amp;F)…</translation>
    </message>
</context>
<context>
    <name>Risk</name>
    <message>
        <source>The risk setting “%1” is %2, but must be from %3 to %4.</source>
        <translation>风险设置“%1”为%2，但必须在%3到%4之间。</translation>
    </message>
    <message>
        <source>Spread of work hours</source>
        <translation>工时波动</translation>
    </message>
    <message>
        <source>Breakdowns</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Length of a breakdown</source>
        <translation>故障时长</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>Length of an absence</source>
        <translation>缺勤时长</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>运行次数</translation>
    </message>
</context>
<context>
    <name>RiskWording</name>
    <message>
        <source>under %1</source>
        <translation>低于%1</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>高于%1</translation>
    </message>
    <message>
        <source>Planned finish</source>
        <translation>计划完工</translation>
    </message>
    <message>
        <source>met in %1 of the runs</source>
        <translation>在%1的模拟中达成</translation>
    </message>
    <message>
        <source>as planned</source>
        <translation>与计划一致</translation>
    </message>
    <message>
        <source>%1 after the plan</source>
        <translation>比计划晚%1</translation>
    </message>
    <message>
        <source>%1 before the plan</source>
        <translation>比计划早%1</translation>
    </message>
    <message>
        <source>%1 sure</source>
        <translation>%1把握</translation>
    </message>
    <message>
        <source>%1 runs with seed %2, in which work hours spread by %3.</source>
        <translation>共模拟%1次，随机种子%2，工时波动%3。</translation>
    </message>
    <message>
        <source>Breakdowns: %1 in 100 hours of work, %2 h on average.</source>
        <translation>故障：每作业 100 小时%1次，平均%2小时。</translation>
    </message>
    <message>
        <source>Absences: %1 in 100 hours of work, %2 h on average.</source>
        <translation>缺勤：每作业 100 小时%1次，平均%2小时。</translation>
    </message>
    <message>
        <source>Nobody replans: a job keeps its place and its team, even if it slips into an absence.</source>
        <translation>不进行重排：即使作业顺延到缺勤时段，其顺位和班组也不变。</translation>
    </message>
    <message>
        <source>Only the time after %1 varies.</source>
        <translation>只有%1之后的时间会波动。</translation>
    </message>
    <message>
        <source>No plan was found that is safer than yours.</source>
        <translation>未找到比当前计划更稳妥的计划。</translation>
    </message>
    <message>
        <source>A robust plan is %1 sure to finish in %2 instead of %3, measured on runs that the search never saw. If nothing goes wrong it takes %4 instead of %5.</source>
        <translation>稳健计划有%1的把握在%2内完工（原为%3），此结果由搜索未使用过的模拟测得。若一切顺利，用时%4（原为%5）。</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Chance of being late</source>
        <translation>拖期概率</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation>计划结束</translation>
    </message>
    <message>
        <source>What holds up the finish</source>
        <translation>制约完工的因素</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>资源</translation>
    </message>
    <message>
        <source>Most critical in</source>
        <translation>成为最大瓶颈的比例</translation>
    </message>
    <message>
        <source>Share of critical path</source>
        <translation>关键路径占比</translation>
    </message>
    <message>
        <source>%1 of runs</source>
        <translation>%1的模拟</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>No block enters the line before its planned time.</source>
        <translation>任何分段都不会早于计划时间上线。</translation>
    </message>
    <message>
        <source>Lateness and delays are averages, in working time.</source>
        <translation>拖期和延后均为平均值，按工作时间计。</translation>
    </message>
    <message>
        <source>If late, by</source>
        <translation>若拖期，时长</translation>
    </message>
    <message>
        <source>Behind the plan</source>
        <translation>比计划延后</translation>
    </message>
</context>
<context>
    <name>RowSorter</name>
    <message>
        <source>Skipped as a row of totals.</source>
        <translation>合计行，已跳过。</translation>
    </message>
    <message>
        <source>“%1” was skipped as a heading or a note.</source>
        <translation>“%1”被视为标题或注释，已跳过。</translation>
    </message>
</context>
<context>
    <name>RuleFigures</name>
    <message>
        <source>%1 breaches “%2”, with blocks that entered before this plan.</source>
        <translation>%1与本计划之前上线的分段一起违反了“%2”。</translation>
    </message>
    <message>
        <source>%1 enters apart from %2, against “%3”.</source>
        <translation>%1未紧接%2上线，违反“%3”。</translation>
    </message>
    <message>
        <source>%1 enters too soon after %2, against “%3”.</source>
        <translation>%1与%2的上线间隔过近，违反“%3”。</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>每日%1</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>day %1</source>
        <translation>第%1天</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <extracomment>A date in the notation of QDate::toString, as in &quot;Tue 20 Apr&quot;.</extracomment>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>%1 entering on %2: %3 of at most %4.</source>
        <extracomment>As in &quot;Seams entering on Tue 23 Mar: 52 of at most 56.&quot;</extracomment>
        <translation>%2上线的%1：%3，上限%4。</translation>
    </message>
</context>
<context>
    <name>RuleSentence</name>
    <message>
        <source>Send %1 through lane %2</source>
        <extracomment>%1 is as in &quot;blocks whose Width is at least 21&quot;.</extracomment>
        <translation>%1走线道%2</translation>
    </message>
    <message>
        <source>At most %1 %2 enter a day, counting %3</source>
        <extracomment>As in &quot;At most 56 Seams enter a day, counting all blocks&quot;.</extracomment>
        <translation>每天上线的%2最多%1，统计范围：%3</translation>
    </message>
    <message>
        <source>Blocks with the same %1 enter one directly behind the other</source>
        <translation>%1相同的分段紧接着上线</translation>
    </message>
    <message>
        <source>Of any %1 blocks in a row, at most %2 may be %3</source>
        <extracomment>%3 is as in &quot;blocks whose Weight is at least 135&quot;.</extracomment>
        <translation>任意连续%1个分段中最多%2个，适用于：%3</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>最多</translation>
    </message>
    <message>
        <source>Enter a whole number of blocks, up to %L1.</source>
        <translation>请输入不超过%L1的整数分段数。</translation>
    </message>
    <message>
        <source>Blocks in a row</source>
        <translation>连续分段数</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>What is added up</source>
        <translation>求和对象</translation>
    </message>
    <message>
        <source>blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>取值</translation>
    </message>
    <message>
        <source>Which blocks</source>
        <translation>哪些分段</translation>
    </message>
    <message>
        <source>all blocks</source>
        <translation>所有分段</translation>
    </message>
    <message>
        <source>blocks whose %1</source>
        <translation>分段的%1</translation>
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
        <translation>介于</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Lowest value</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Enter a date that has no limit of its own yet.</source>
        <translation>请输入尚未单独设置上限的日期。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Limit on that day</source>
        <translation>当天上限</translation>
    </message>
    <message>
        <source>Use the usual limit on that day</source>
        <translation>当天使用常规上限</translation>
    </message>
    <message>
        <source>On %1 at most %2</source>
        <extracomment>%1 is a weekday or a date, %2 the limit on that day.</extracomment>
        <translation>%1最多%2</translation>
    </message>
    <message>
        <source>… and %L1 more</source>
        <translation>…另有%L1个</translation>
    </message>
    <message>
        <source>Another limit on</source>
        <translation>另设上限的日子</translation>
    </message>
    <message>
        <source>A single date</source>
        <translation>某个日期</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message>
        <source>Blocks with %1 take lane %2</source>
        <translation>%1的分段走线道%2</translation>
    </message>
    <message>
        <source>All blocks take lane %1</source>
        <translation>所有分段走线道%1</translation>
    </message>
    <message>
        <source>Blocks with the same %1 enter together</source>
        <translation>%1相同的分段一起上线</translation>
    </message>
    <message>
        <source>At most %1 of any %2 blocks in a row have %3</source>
        <translation>任意连续%2个分段中，%3的最多%1个</translation>
    </message>
    <message>
        <source>At most %1 blocks with %2 enter a day</source>
        <translation>每天最多上线%1个%2的分段</translation>
    </message>
    <message>
        <source>At most %1 blocks enter a day</source>
        <translation>每天最多上线%1个分段</translation>
    </message>
    <message>
        <source>At most %1 %2 enter a day</source>
        <extracomment>%2 is an attribute that is added up, as in &quot;At most 56 Seams enter a day&quot;.</extracomment>
        <translation>每天上线的%2最多%1</translation>
    </message>
    <message>
        <source>At most %1 %2 of blocks with %3 enter a day</source>
        <translation>%3的分段每天上线的%2最多%1</translation>
    </message>
</context>
<context>
    <name>RushBlockForm</name>
    <message>
        <source>Rush block</source>
        <translation>加急分段</translation>
    </message>
    <message>
        <source>Start from a similar block and correct its hours.</source>
        <translation>以相似的分段为基础，修改其工时。</translation>
    </message>
    <message>
        <source>&amp;ID</source>
        <translation>编号(&amp;I)</translation>
    </message>
    <message>
        <source>Rush 0</source>
        <translation>加急 0</translation>
    </message>
    <message>
        <source>&amp;Like</source>
        <translation>参照(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Needs</source>
        <translation>需求(&amp;N)</translation>
    </message>
    <message>
        <source>Station or part</source>
        <translation>工位或零件</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>%1 (h)</source>
        <translation>%1（小时）</translation>
    </message>
    <message>
        <source>%1 (pcs)</source>
        <translation>%1（件）</translation>
    </message>
    <message>
        <source>&amp;Ready from</source>
        <translation>最早上线(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Due</source>
        <translation>交期(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Enters the line</source>
        <translation>上线时机(&amp;E)</translation>
    </message>
    <message>
        <source>next</source>
        <translation>下一个</translation>
    </message>
    <message>
        <source>in time, by planning for the least lateness</source>
        <translation>赶上交期（按拖期最少编排）</translation>
    </message>
    <message>
        <source>wherever it fits best</source>
        <translation>最合适的位置</translation>
    </message>
    <message>
        <source>The block needs an ID that no other block has.</source>
        <translation>该分段需要一个不与其他分段重复的编号。</translation>
    </message>
    <message>
        <source>Enter the date by which it is due.</source>
        <translation>请输入交期。</translation>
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
        <translation>示例船厂（合成数据）</translation>
    </message>
    <message>
        <source>Sample line with branches (synthetic)</source>
        <translation>带分支的示例流水线（合成数据）</translation>
    </message>
    <message>
        <source>Plate joining</source>
        <translation>拼板</translation>
    </message>
    <message>
        <source>Seam welding</source>
        <translation>拼缝焊接</translation>
    </message>
    <message>
        <source>Marking and cutting</source>
        <translation>划线切割</translation>
    </message>
    <message>
        <source>Stiffener fitting</source>
        <translation>纵骨装配</translation>
    </message>
    <message>
        <source>Stiffener welding</source>
        <translation>纵骨焊接</translation>
    </message>
    <message>
        <source>Web fitting</source>
        <translation>肋板装配</translation>
    </message>
    <message>
        <source>Web welding</source>
        <translation>肋板焊接</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translation>修整</translation>
    </message>
    <message>
        <source>Platers</source>
        <translation>拼板班</translation>
    </message>
    <message>
        <source>Seam welders</source>
        <translation>拼缝焊接班</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>划线班</translation>
    </message>
    <message>
        <source>Fitters A</source>
        <translation>装配A班</translation>
    </message>
    <message>
        <source>Fitters B</source>
        <translation>装配B班</translation>
    </message>
    <message>
        <source>Welders A</source>
        <translation>焊接A班</translation>
    </message>
    <message>
        <source>Welders B</source>
        <translation>焊接B班</translation>
    </message>
    <message>
        <source>Stiffener</source>
        <translation>纵骨</translation>
    </message>
    <message>
        <source>Web</source>
        <translation>肋板</translation>
    </message>
    <message>
        <source>Bracket</source>
        <translation>肘板</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>船底</translation>
    </message>
    <message>
        <source>Bulkhead</source>
        <translation>舱壁</translation>
    </message>
    <message>
        <source>Deck</source>
        <translation>甲板</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>舷侧</translation>
    </message>
    <message>
        <source>Side shell</source>
        <translation>舷侧外板</translation>
    </message>
    <message>
        <source>Tank top</source>
        <translation>内底</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>配对</translation>
    </message>
    <message>
        <source>Seams</source>
        <translation>拼缝数</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Port and starboard</source>
        <translation>左右舷</translation>
    </message>
</context>
<context>
    <name>ScenarioWording</name>
    <message>
        <source>%1 calendar days</source>
        <translation>%1个日历日</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>提前%1</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>推迟%1</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Finish date</source>
        <translation>完工日期</translation>
    </message>
    <message>
        <source>Against the main data</source>
        <translation>与主数据相比</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>尚无计划</translation>
    </message>
    <message>
        <source>%1, out of date</source>
        <translation>%1，已过时</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Late blocks</source>
        <translation>拖期分段</translation>
    </message>
    <message>
        <source>Lateness in all</source>
        <translation>总拖期</translation>
    </message>
    <message>
        <source>Waiting for parts</source>
        <translation>等待零件</translation>
    </message>
    <message>
        <source>Waiting for teams</source>
        <translation>等待班组</translation>
    </message>
    <message>
        <source>Other waiting</source>
        <translation>其他等待</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>阻塞</translation>
    </message>
    <message>
        <source>Mean station load</source>
        <translation>工位平均负荷</translation>
    </message>
    <message>
        <source>Limited most by</source>
        <translation>最大瓶颈</translation>
    </message>
    <message>
        <source>Changes to the data</source>
        <translation>数据的更改</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Load: the share of the time spent working</source>
        <translation>负荷：作业时间所占的比例</translation>
    </message>
    <message>
        <source>Weighted lateness</source>
        <translation>加权拖期</translation>
    </message>
    <message>
        <source>Earliness in all</source>
        <translation>提前量合计</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>违规</translation>
    </message>
</context>
<context>
    <name>Scenarios</name>
    <message>
        <source>Main data</source>
        <translation>主数据</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Before “%1”</source>
        <translation>“%1”之前</translation>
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
        <translation>第%1行：%2</translation>
    </message>
    <message>
        <source>The schedule has more than the limit of %L1 rows.</source>
        <translation>日程表超过%L1行的上限。</translation>
    </message>
    <message>
        <source>The schedule has more than the limit of %L1 cells.</source>
        <translation>日程表超过%L1个单元格的上限。</translation>
    </message>
    <message>
        <source>The schedule&apos;s first row has no column &quot;%1&quot;.</source>
        <translation>日程表的第一行没有“%1”列。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column %2 is not a number of hours.</source>
        <translation>%2列中的“%1”不是小时数。</translation>
    </message>
    <message>
        <source>%1 hours lie past the limit of the horizon, %L2 minutes.</source>
        <translation>%1小时超出了计划期上限（%L2分钟）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column %2 is not an id of the project.</source>
        <translation>%2列中的“%1”不是项目中的编号。</translation>
    </message>
    <message>
        <source>Block %1 at station %2 is already in row %3.</source>
        <translation>分段%1在工位%2的记录已出现在第%3行。</translation>
    </message>
    <message>
        <source>The schedule has no row for block %1 at station %2.</source>
        <translation>日程表中没有分段%1在工位%2的行。</translation>
    </message>
    <message>
        <source>The column lane must say which lane of station %1 is taken: %2.</source>
        <translation>lane 列必须写明走工位%1的哪条线道：%2。</translation>
    </message>
    <message>
        <source>Station %1 has no lane &quot;%2&quot;.</source>
        <translation>工位%1没有线道“%2”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; as %2</source>
        <translation>“%1”读作%2</translation>
    </message>
    <message>
        <source>In the column %1, ids were read as the project spells them: %2</source>
        <translation>%1列中的编号已按项目中的写法读取：%2</translation>
    </message>
    <message>
        <source>Row %1: &quot;%2&quot; in the column %3 could be any of %4. Write the id as the project does.</source>
        <translation>第%1行：%3列中的“%2”可能是%4中的任何一个。请按项目中的写法填写编号。</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>This cell cannot be empty.</source>
        <translation>此单元格不能为空。</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>第%1行，%2：%3</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Unique. If you change it, the other tables follow.</source>
        <translation>不可重复。更改后，其他表会随之更新。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>The project has nothing with this ID. Right-click the column to mend that.</source>
        <translation>项目中没有使用此编号的对象。右键单击该列可修正。</translation>
    </message>
    <message>
        <source>This table can hold at most %L1 rows.</source>
        <translation>此表最多可容纳%L1行。</translation>
    </message>
    <message>
        <source>“%1” is not a shift. Write shifts as 07:30-12:00, 13:00-17:30.</source>
        <translation>“%1”不是有效的班次。请按 07:30-12:00, 13:00-17:30 的格式填写。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>When work must stop.</source>
        <translation>作业必须停止的时间。</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>When work can go on again.</source>
        <translation>作业可以恢复的时间。</translation>
    </message>
    <message>
        <source>date or h</source>
        <translation>日期或小时</translation>
    </message>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Add a station first.</source>
        <translation>请先添加工位。</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Add a team first.</source>
        <translation>请先添加班组。</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>The one lane that stops. If empty, the whole station does.</source>
        <translation>停机的那条线道。留空则整个工位停机。</translation>
    </message>
</context>
<context>
    <name>SheetPages</name>
    <message>
        <source>Shaded: changed. Struck out: taken off this list.</source>
        <translation>底纹：有变更。删除线：已从本单撤下。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Actual start</source>
        <translation>实际开始</translation>
    </message>
    <message>
        <source>Actual end</source>
        <translation>实际结束</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>剩余工时</translation>
    </message>
    <message>
        <source>continued</source>
        <translation>接前</translation>
    </message>
    <message>
        <source>goes on</source>
        <translation>待续</translation>
    </message>
</context>
<context>
    <name>SheetsWorkbook</name>
    <message>
        <source>Work list</source>
        <translation>派工单</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Shift date</source>
        <translation>班次日期</translation>
    </message>
    <message>
        <source>Planned start</source>
        <translation>计划开始</translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation>计划结束</translation>
    </message>
    <message>
        <source>goes on</source>
        <translation>待续</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Planned lane</source>
        <translation>计划线道</translation>
    </message>
    <message>
        <source>Planned team</source>
        <translation>计划班组</translation>
    </message>
    <message>
        <source>Actual start</source>
        <translation>实际开始</translation>
    </message>
    <message>
        <source>Actual end</source>
        <translation>实际结束</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>剩余工时</translation>
    </message>
    <message>
        <source>Actual team</source>
        <translation>实际班组</translation>
    </message>
    <message>
        <source>Actual lane</source>
        <translation>实际线道</translation>
    </message>
    <message>
        <source>Work (h)</source>
        <translation>作业 (h)</translation>
    </message>
    <message>
        <source>Paused (h)</source>
        <translation>暂停 (h)</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
</context>
<context>
    <name>ShiftSheet</name>
    <message>
        <source>Day</source>
        <translation>星期</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>As in 07:30-12:00, 13:00-17:30. A night shift belongs to the day on which it opens.</source>
        <translation>如 07:30-12:00, 13:00-17:30。夜班归属于开班的那一天。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>工作时长</translation>
    </message>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>These rows reach past Sunday.</source>
        <translation>这些行超出了星期日。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>They replace the usual shifts of that date. If empty, it is a day off.</source>
        <translation>取代当天的常规班次。留空则为休息日。</translation>
    </message>
    <message>
        <source>Switch the calendar on first.</source>
        <translation>请先启用日历。</translation>
    </message>
    <message>
        <source>%1 is in the list already.</source>
        <translation>%1已在列表中。</translation>
    </message>
</context>
<context>
    <name>StationDownForm</name>
    <message>
        <source>Station down</source>
        <translation>工位停机</translation>
    </message>
    <message>
        <source>Work under way there pauses, and goes on when the station is back.</source>
        <translation>该工位正在进行的作业将暂停，工位恢复后继续。</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>工位(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Lane</source>
        <translation>线道(&amp;L)</translation>
    </message>
    <message>
        <source>all lanes</source>
        <translation>所有线道</translation>
    </message>
</context>
<context>
    <name>StationSheet</name>
    <message>
        <source>Work</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>The hours of all blocks at this station.</source>
        <translation>所有分段在此工位的工时合计。</translation>
    </message>
    <message>
        <source>Qualified teams</source>
        <translation>具备资质的班组</translation>
    </message>
    <message>
        <source>Set on the Teams page.</source>
        <translation>在“班组”页设置。</translation>
    </message>
    <message>
        <source>Its own crew</source>
        <translation>专属人员</translation>
    </message>
    <message>
        <source>None needed</source>
        <translation>不需要</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>As in A | B. Neighbouring stations with the same lanes form branches.</source>
        <translation>例如 A | B。线道相同的相邻工位构成分支。</translation>
    </message>
    <message>
        <source>Name two or more lanes, as in A | B, or none.</source>
        <translation>请列出两条或更多线道（如 A | B），或留空。</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>places</source>
        <translation>位</translation>
    </message>
    <message>
        <source>How many blocks can wait in front of the station: a number, or “%1”.</source>
        <translation>工位前可等待的分段数：数字或“%1”。</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Enter a whole number of places, or “%1”.</source>
        <translation>请输入整数或“%1”。</translation>
    </message>
    <message>
        <source>Unmanned</source>
        <translation>无人</translation>
    </message>
    <message>
        <source>The work takes the block&apos;s hours and needs no team.</source>
        <translation>作业按分段工时进行，不需要班组。</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
</context>
<context>
    <name>StockCountForm</name>
    <message>
        <source>Count stocks</source>
        <translation>盘点库存</translation>
    </message>
    <message>
        <source>What lies in the buffers now, without the parts of a block that stands at the station. Leave empty what you did not count.</source>
        <translation>缓存区中现有的数量，不含工位上分段已领用的零件。未盘点的请留空。</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>预计</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>实盘</translation>
    </message>
</context>
<context>
    <name>StoppageForm</name>
    <message>
        <source>&amp;From</source>
        <translation>开始(&amp;F)</translation>
    </message>
    <message>
        <source>F&amp;or</source>
        <translation>时长(&amp;O)</translation>
    </message>
    <message>
        <source> working hours</source>
        <translation> 工作小时</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>结束(&amp;U)</translation>
    </message>
    <message>
        <source>There is no working time between the two. The end must come after the start.</source>
        <translation>两者之间没有工作时间。结束必须晚于开始。</translation>
    </message>
    <message>
        <source>Enter when it begins and when it ends. A guess will do; it can be changed later.</source>
        <translation>请输入开始和结束时间。估计值即可，以后可以修改。</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>The study was stopped before its end, so it has no results.</source>
        <translation>实验在结束前被停止，因此没有结果。</translation>
    </message>
</context>
<context>
    <name>TablesWorkbook</name>
    <message>
        <source>Fitting</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>Welding</source>
        <translation>焊接</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>肋骨</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>最早上线</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>After</source>
        <translation>前置分段</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>件</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Rate (pcs/h)</source>
        <translation>加工速率 (件/h)</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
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
        <translation>正在停止…</translation>
    </message>
</context>
<context>
    <name>TeamAwayForm</name>
    <message>
        <source>Team away</source>
        <translation>班组缺勤</translation>
    </message>
    <message>
        <source>Replan gives its coming jobs to other teams where that helps.</source>
        <translation>如有帮助，重排会把其后续作业交给其他班组。</translation>
    </message>
    <message>
        <source>&amp;Team</source>
        <translation>班组(&amp;T)</translation>
    </message>
    <message>
        <source>The &amp;rest</source>
        <translation>剩余作业(&amp;R)</translation>
    </message>
    <message>
        <source>It is in the middle of %1 at %2, with %3 to go.</source>
        <translation>该班组正在%2施工%1，还剩%3。</translation>
    </message>
    <message>
        <source>waits until the team is back</source>
        <translation>等待班组返岗</translation>
    </message>
    <message>
        <source>goes to %1</source>
        <translation>移交给%1</translation>
    </message>
</context>
<context>
    <name>TeamSheet</name>
    <message>
        <source>Efficiency: 1 is the normal pace; 1.2 or 120% is faster. Empty means not qualified.</source>
        <translation>效率：1 为正常速度；1.2 或 120% 表示更快。空白表示不具备资质。</translation>
    </message>
    <message>
        <source>The team works only in these lanes, as in A | B. If empty, in any.</source>
        <translation>班组只在这些线道作业，如 A | B。留空则不限。</translation>
    </message>
    <message>
        <source>They are set on the Calendar page. Clear the cell to let the team work whenever the line does.</source>
        <translation>在日历页设置。清空单元格后，班组随流水线工作。</translation>
    </message>
    <message>
        <source>Own shifts</source>
        <translation>专用班次</translation>
    </message>
    <message>
        <source>%1 h a week</source>
        <translation>每周%1小时</translation>
    </message>
</context>
<context>
    <name>UnitSettler</name>
    <message>
        <source>Minutes were converted to hours: %1.</source>
        <translation>已将分钟换算为小时：%1。</translation>
    </message>
    <message>
        <source>Seconds were converted to hours: %1.</source>
        <translation>已将秒换算为小时：%1。</translation>
    </message>
    <message>
        <source>Visits of %1 hours are unlikely. Check whether these columns are in hours, minutes or seconds: %2.</source>
        <translation>每道作业%1小时不太可能。请检查这些列的单位是小时、分钟还是秒：%2。</translation>
    </message>
    <message>
        <source>The times are for one piece, and were not multiplied by this quantity.</source>
        <translation>时间是单件的，未乘以此数量。</translation>
    </message>
</context>
<context>
    <name>Validation</name>
    <message>
        <source>Further errors: %L1</source>
        <translation>其他错误：%L1</translation>
    </message>
    <message>
        <source>Block %1 must come after an unknown block: %2.</source>
        <translation>分段%1的前置分段未知：%2。</translation>
    </message>
    <message>
        <source>Block %1 is pinned to position %2, but positions run from 1 to %3.</source>
        <translation>分段%1固定在第%2位，但顺位范围是 1 到%3。</translation>
    </message>
    <message>
        <source>Blocks %1 and %2 are both pinned to position %3.</source>
        <translation>分段%1和%2都固定在第%3位。</translation>
    </message>
    <message>
        <source>Block %1 must come after itself, which is a circle.</source>
        <translation>分段%1以自身为前置分段，形成循环。</translation>
    </message>
    <message>
        <source>These blocks must each come after the next, which is a circle: %1.</source>
        <translation>以下分段各自都必须排在下一个之后，形成循环：%1。</translation>
    </message>
    <message>
        <source>%1 at position %2</source>
        <translation>%1在第%2位</translation>
    </message>
    <message>
        <source>The pins (%1) conflict with the order that &quot;after&quot; demands of blocks %2.</source>
        <translation>固定顺位（%1）与分段%2的前置关系所要求的顺序冲突。</translation>
    </message>
    <message>
        <source>The line has no stations.</source>
        <translation>流水线没有工位。</translation>
    </message>
    <message>
        <source>Station number %1 has no id.</source>
        <translation>第%1个工位没有编号。</translation>
    </message>
    <message>
        <source>Two stations have the id %1.</source>
        <translation>有两个工位的编号都是%1。</translation>
    </message>
    <message>
        <source>Team number %1 has no id.</source>
        <translation>第%1个班组没有编号。</translation>
    </message>
    <message>
        <source>Two teams have the id %1.</source>
        <translation>有两个班组的编号都是%1。</translation>
    </message>
    <message>
        <source>Part type number %1 has no id.</source>
        <translation>第%1类零件没有编号。</translation>
    </message>
    <message>
        <source>Two part types have the id %1.</source>
        <translation>有两类零件的编号都是%1。</translation>
    </message>
    <message>
        <source>Block number %1 has no id.</source>
        <translation>第%1个分段没有编号。</translation>
    </message>
    <message>
        <source>Two blocks have the id %1.</source>
        <translation>有两个分段的编号都是%1。</translation>
    </message>
    <message>
        <source>Station %1, outage %2</source>
        <translation>工位%1，停机%2</translation>
    </message>
    <message>
        <source>Team %1, absence %2</source>
        <translation>班组%1，缺勤%2</translation>
    </message>
    <message>
        <source>Team %1, efficiency at %2</source>
        <translation>班组%1，在%2的效率</translation>
    </message>
    <message>
        <source>Part %1, rate</source>
        <translation>零件%1，加工速率</translation>
    </message>
    <message>
        <source>Part %1, capacity</source>
        <translation>零件%1，容量</translation>
    </message>
    <message>
        <source>Part %1, stock</source>
        <translation>零件%1，库存</translation>
    </message>
    <message>
        <source>Block %1, hours at %2</source>
        <translation>分段%1，在%2的工时</translation>
    </message>
    <message>
        <source>Block %1, pieces of %2</source>
        <translation>分段%1，%2的件数</translation>
    </message>
    <message>
        <source>Block %1, release</source>
        <translation>分段%1，最早上线</translation>
    </message>
    <message>
        <source>Block %1, due date</source>
        <translation>分段%1，交期</translation>
    </message>
    <message>
        <source>Block %1, team pinned at %2</source>
        <translation>分段%1，在%2的固定班组</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A cell such as &quot;Block B1, release&quot;, then a sentence about it.</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>The number is missing.</source>
        <translation>缺少数值。</translation>
    </message>
    <message>
        <source>%1 is negative.</source>
        <translation>%1为负数。</translation>
    </message>
    <message>
        <source>%1 is above the limit of %2.</source>
        <translation>%1高于上限%2。</translation>
    </message>
    <message>
        <source>%1 hours lie past the limit of the horizon, %L2 minutes.</source>
        <translation>%1小时超出了计划期上限（%L2分钟）。</translation>
    </message>
    <message>
        <source>The station %1 is unknown.</source>
        <translation>工位%1未知。</translation>
    </message>
    <message>
        <source>The id that begins with &quot;%1&quot; is longer than the limit of %2 characters.</source>
        <translation>以“%1”开头的编号超过%2个字符的上限。</translation>
    </message>
    <message>
        <source>It ends before it begins.</source>
        <translation>结束早于开始。</translation>
    </message>
    <message>
        <source>It ends as it begins, so it has no effect.</source>
        <translation>结束与开始相同，因此不起作用。</translation>
    </message>
    <message>
        <source>Part %1 has no station.</source>
        <translation>零件%1没有工位。</translation>
    </message>
    <message>
        <source>Part %1 is used at an unknown station: %2.</source>
        <translation>零件%1用于未知的工位：%2。</translation>
    </message>
    <message>
        <source>The rate must be above 0, or the part is never made.</source>
        <translation>加工速率必须大于 0，否则该零件永远加工不出来。</translation>
    </message>
    <message>
        <source>%1 is below the limit of %2.</source>
        <translation>%1低于下限%2。</translation>
    </message>
    <message>
        <source>%1 is more than the capacity of %2.</source>
        <translation>%1超过容量%2。</translation>
    </message>
    <message>
        <source>The part type %1 is unknown, so it is never made.</source>
        <translation>零件%1未知，因此永远不会被加工。</translation>
    </message>
    <message>
        <source>The team %1 is unknown.</source>
        <translation>班组%1未知。</translation>
    </message>
    <message>
        <source>Team %1 is not qualified there.</source>
        <translation>班组%1不具备该工位的资质。</translation>
    </message>
    <message>
        <source>%1 is before the calendar&apos;s start and counts as 0.</source>
        <translation>%1早于日历的起点，按 0 计。</translation>
    </message>
    <message>
        <source>It is before the release, so the block will be late.</source>
        <translation>早于最早上线时间，该分段必然拖期。</translation>
    </message>
    <message>
        <source>No team is qualified at station %1, where block %2 has hours.</source>
        <translation>分段%2在工位%1有工时，但没有班组具备该工位的资质。</translation>
    </message>
    <message>
        <source>The plan could run past the limit of the horizon, %L1 minutes.</source>
        <translation>计划可能超出计划期上限（%L1分钟）。</translation>
    </message>
    <message>
        <source>A release, outage or absence lies too far ahead. %1</source>
        <translation>某个最早上线、停机或缺勤时间过于遥远。%1</translation>
    </message>
    <message>
        <source>There are %L1 stations; the limit is %L2.</source>
        <translation>共有%L1个工位，上限为%L2。</translation>
    </message>
    <message>
        <source>There are %L1 teams; the limit is %L2.</source>
        <translation>共有%L1个班组，上限为%L2。</translation>
    </message>
    <message>
        <source>There are %L1 part types; the limit is %L2.</source>
        <translation>共有%L1类零件，上限为%L2。</translation>
    </message>
    <message>
        <source>There are %L1 blocks; the limit is %L2.</source>
        <translation>共有%L1个分段，上限为%L2。</translation>
    </message>
    <message>
        <source>%L1 is not a usable number of hours.</source>
        <translation>%L1不是有效的小时数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time such as 2027-03-22T07:30.</source>
        <translation>“%1”不是有效的日期和时间（如 2027-03-22T07:30）。</translation>
    </message>
    <message>
        <source>The date %1 needs a calendar. Add one, or give working hours instead.</source>
        <translation>日期%1需要日历。请添加日历，或改用工作小时数。</translation>
    </message>
    <message>
        <source>The calendar has no start.</source>
        <translation>日历没有起点。</translation>
    </message>
    <message>
        <source>The calendar&apos;s start &quot;%1&quot; is not a date and time such as 2027-03-22T07:30.</source>
        <translation>日历的起点“%1”不是有效的日期和时间（如 2027-03-22T07:30）。</translation>
    </message>
    <message>
        <source>The calendar has no shifts.</source>
        <translation>日历没有班次。</translation>
    </message>
    <message>
        <source>The shift %1 needs two times of day such as 07:30.</source>
        <translation>班次%1需要两个时刻（如 07:30）。</translation>
    </message>
    <message>
        <source>The shifts %1 and %2 overlap.</source>
        <translation>班次%1与%2重叠。</translation>
    </message>
    <message>
        <source>The holiday &quot;%1&quot; is not a date such as 2027-04-05.</source>
        <translation>节假日“%1”不是有效的日期（如 2027-04-05）。</translation>
    </message>
    <message>
        <source>Block %1, priority</source>
        <translation>分段%1，优先级</translation>
    </message>
    <message>
        <source>Block %1, lanes</source>
        <translation>分段%1，线道</translation>
    </message>
    <message>
        <source>Block %1, %2</source>
        <extracomment>%2 is the name of an attribute, as in &quot;Block B1, Width&quot;.</extracomment>
        <translation>分段%1，%2</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>分段%1</translation>
    </message>
    <message>
        <source>Station %1, lanes</source>
        <translation>工位%1，线道</translation>
    </message>
    <message>
        <source>Station %1, waiting places</source>
        <translation>工位%1，等待位</translation>
    </message>
    <message>
        <source>Team %1, lanes</source>
        <translation>班组%1，线道</translation>
    </message>
    <message>
        <source>Team %1, shifts</source>
        <translation>班组%1，班次</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>规则%1</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>The first station has none, since blocks wait before the line anyway.</source>
        <translation>第一个工位不设等待位，因为分段本来就在线外等待。</translation>
    </message>
    <message>
        <source>The station has no lane %1.</source>
        <translation>该工位没有线道%1。</translation>
    </message>
    <message>
        <source>A station has no lanes, or 2 to %1, not %2.</source>
        <translation>工位要么不分线道，要么有 2 至%1条，不能是%2条。</translation>
    </message>
    <message>
        <source>A lane needs an id of 1 to %L1 characters.</source>
        <translation>线道的 ID 须为 1 至%L1个字符。</translation>
    </message>
    <message>
        <source>Lane %1 is listed twice.</source>
        <translation>线道%1列出了两次。</translation>
    </message>
    <message>
        <source>Station %1 has a lane %2 too. Only neighbours with exactly the same lanes can share them, so give this lane another id.</source>
        <translation>工位%1也有线道%2。只有线道完全相同的相邻工位才能共用，请为此线道另取 ID。</translation>
    </message>
    <message>
        <source>No station has a lane %1.</source>
        <translation>没有工位具有线道%1。</translation>
    </message>
    <message>
        <source>its own lanes</source>
        <translation>其自身的线道</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>规则%1</translation>
    </message>
    <message>
        <source>team %1, pinned at %2</source>
        <translation>固定在%2的班组%1</translation>
    </message>
    <message>
        <source>the teams at %1</source>
        <translation>%1的班组</translation>
    </message>
    <message>
        <source>only %1 by %2</source>
        <extracomment>As in &quot;only A by its own lanes&quot; or &quot;only B by rule R1&quot;.</extracomment>
        <translation>按%2只能走%1</translation>
    </message>
    <message>
        <source>No lane at %1 can take it: %2.</source>
        <translation>%1没有可供它使用的线道：%2。</translation>
    </message>
    <message>
        <source>The blocks have %L1 attributes; the limit is %L2.</source>
        <translation>分段共有%L1个属性；上限为%L2。</translation>
    </message>
    <message>
        <source>It names no lane, so it has no effect.</source>
        <translation>未指定线道，因此不起作用。</translation>
    </message>
    <message>
        <source>It does not say which blocks to keep apart.</source>
        <translation>未指明要间隔哪些分段。</translation>
    </message>
    <message>
        <source>It must allow a whole number of blocks, 1 or more.</source>
        <translation>允许的分段数须为 1 或更大的整数。</translation>
    </message>
    <message>
        <source>The row must be longer than the number of blocks allowed in it.</source>
        <translation>连续分段数须大于其中允许的分段数。</translation>
    </message>
    <message>
        <source>It names no attribute.</source>
        <translation>未指定属性。</translation>
    </message>
    <message>
        <source>No block has the attribute %1.</source>
        <translation>没有分段具有属性%1。</translation>
    </message>
    <message>
        <source>It needs values or a range by which to pick blocks.</source>
        <translation>需要用于选择分段的取值或范围。</translation>
    </message>
    <message>
        <source>It has both values and a range. Only the values count.</source>
        <translation>同时给出了取值和范围，仅取值有效。</translation>
    </message>
    <message>
        <source>Its range ends before it begins, so it picks no block.</source>
        <translation>范围的上限小于下限，因此选不到分段。</translation>
    </message>
    <message>
        <source>Limits for single days need a calendar.</source>
        <translation>为个别日子设置上限需要日历。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a weekday such as sat nor a date such as 2027-04-05.</source>
        <translation>“%1”既不是星期（如 sat），也不是日期（如 2027-04-05）。</translation>
    </message>
    <message>
        <source>Rule %1 adds this up, so it must be from 0 to %3, not %2.</source>
        <translation>规则%1要对其求和，因此须在 0 至%3之间，不能是%2。</translation>
    </message>
    <message>
        <source>Rule %1 adds this up, so it must be a number, not the text &quot;%2&quot;.</source>
        <translation>规则%1要对其求和，因此须为数字，不能是文本“%2”。</translation>
    </message>
    <message>
        <source>It counts %1, and rule %2 allows at most %3 on any day of a usual week.</source>
        <translation>它计为%1，而规则%2在平常一周的任何一天最多只允许%3。</translation>
    </message>
    <message>
        <source>No day of a usual week can take it under all of these rules: %1.</source>
        <translation>平常一周中没有一天能同时满足这些规则：%1。</translation>
    </message>
    <message>
        <source>Other shifts on single dates need usual shifts of the team&apos;s own.</source>
        <translation>要为个别日期设置班次，班组须先有自己的常规班次。</translation>
    </message>
    <message>
        <source>Shifts need a calendar. Add one, or remove the team&apos;s shifts.</source>
        <translation>班次需要日历。请添加日历，或删除该班组的班次。</translation>
    </message>
    <message>
        <source>They never overlap the line&apos;s usual shifts, so the team would never work.</source>
        <translation>它们与流水线的常规班次从不重叠，班组将永远无法工作。</translation>
    </message>
    <message>
        <source>%1 lies too far ahead. With teams&apos; shifts or daily limits, the last date can be %2.</source>
        <translation>%1过于遥远。使用班组班次或每日上限时，最晚日期为%2。</translation>
    </message>
    <message>
        <source>Rule number %1 has no id.</source>
        <translation>第%1条规则没有 ID。</translation>
    </message>
    <message>
        <source>Two rules have the id %1.</source>
        <translation>两条规则的 ID 都是%1。</translation>
    </message>
    <message>
        <source>It must be above 0 and at most %1, not %2.</source>
        <translation>须大于 0 且不超过%1，不能是%2。</translation>
    </message>
    <message>
        <source>There are %L1 rules; the limit is %L2.</source>
        <translation>共有%L1条规则；上限为%L2。</translation>
    </message>
    <message>
        <source>Team %1: %2</source>
        <extracomment>A team&apos;s id, then a sentence about its shifts.</extracomment>
        <translation>班组%1：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2027-04-05.</source>
        <translation>“%1”不是日期（如 2027-04-05）。</translation>
    </message>
    <message>
        <source>Team %1 has shifts, which need a calendar.</source>
        <translation>班组%1设有班次，这需要日历。</translation>
    </message>
    <message>
        <source>The shifts of team %1 never overlap those of the line&apos;s usual week.</source>
        <translation>班组%1的班次与流水线平常一周的班次从不重叠。</translation>
    </message>
    <message>
        <source>No block has hours at any station, so the plan will hold no work.</source>
        <translation>所有分段在各工位均无工时，因此计划中不会有作业。</translation>
    </message>
    <message>
        <source>Block %1 has no hours at any station, so it passes the line in no time.</source>
        <translation>分段%1在各工位均无工时，因此通过流水线不占用时间。</translation>
    </message>
    <message>
        <source>%1 h is far more than the usual %2 h there. Is it a typo, or in minutes?</source>
        <translation>%1小时远高于该工位通常的%2小时。请检查是否输错，或误按分钟填写。</translation>
    </message>
    <message>
        <source>%1 means %1 times the normal pace. If you mean per cent, enter %2.</source>
        <translation>%1表示正常速度的%1倍。如果指百分比，请输入%2。</translation>
    </message>
    <message>
        <source>The %1 h of block %2 fit in no gap between this and the next outages. Work is never planned across an outage, so it waits until they are over. If work only pauses then, take that time out of the shifts in the calendar instead.</source>
        <translation>分段%2的%1小时作业排不进本次与后续各次停机之间的任何空档。作业不会跨停机安排，因此要等到这些停机全部结束。如果届时只是暂停作业，请改为在日历的班次中扣除该时段。</translation>
    </message>
    <message>
        <source>The %1 h of block %2 fit in no gap between this and the next absences. Work is never planned across an absence, so the team cannot do it until they are over. If work only pauses then, give the team shifts of its own instead.</source>
        <translation>分段%2的%1小时作业排不进本次与后续各次缺勤之间的任何空档。作业不会跨缺勤安排，因此在这些缺勤全部结束前，该班组无法承担此作业。如果届时只是暂停作业，请改为给该班组单独设置班次。</translation>
    </message>
</context>
<context>
    <name>ValueReader</name>
    <message>
        <source>“%1” is not a number of hours.</source>
        <translation>“%1”不是小时数。</translation>
    </message>
    <message>
        <source>“%1” is not an efficiency such as 1.2 or 120%.</source>
        <translation>“%1”不是有效的效率（如 1.2 或 120%）。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>“%1” is negative.</source>
        <translation>“%1”为负数。</translation>
    </message>
    <message>
        <source>“%1” was read as %2.</source>
        <translation>“%1”已读作%2。</translation>
    </message>
    <message>
        <source>Efficiencies such as “%1” were read as percentages.</source>
        <translation>“%1”之类的效率已按百分数读取。</translation>
    </message>
    <message>
        <source>Numbers such as “%1” were read as a spreadsheet&apos;s dates.</source>
        <translation>“%1”之类的数字已按电子表格的日期读取。</translation>
    </message>
    <message>
        <source>In “%1”, either the day or the month could come first.</source>
        <translation>“%1”中无法确定日在前还是月在前。</translation>
    </message>
    <message>
        <source>“%1” is neither a date nor a number of working hours.</source>
        <translation>“%1”既不是日期，也不是工作小时数。</translation>
    </message>
    <message>
        <source>The date “%1” was read as %2.</source>
        <translation>日期“%1”已读作%2。</translation>
    </message>
    <message>
        <source>Due dates without a time mean the end of that day.</source>
        <translation>不带时刻的交期表示当天结束时。</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark could set off decimals or thousands.</source>
        <translation>“%1”有歧义：其中的符号可能是小数点，也可能是千位分隔符。</translation>
    </message>
    <message>
        <source>The formula “%1” has no result. Open the workbook in a spreadsheet program and save it again.</source>
        <translation>公式“%1”没有计算结果。请用电子表格程序打开工作簿并重新保存。</translation>
    </message>
    <message>
        <source>Work must be given in hours or minutes.</source>
        <translation>工时必须以小时或分钟为单位。</translation>
    </message>
    <message>
        <source>A merged cell counts in full for each of the cells that it spans.</source>
        <translation>合并单元格的值全额计入它所跨的每个单元格。</translation>
    </message>
    <message>
        <source>“%1” was kept as text: its mark could set off decimals or thousands.</source>
        <translation>“%1”已保留为文字：其中的符号可能是小数点，也可能是千位分隔符。</translation>
    </message>
    <message>
        <source>Every due date carries the time 00:00, so they were read as whole days.</source>
        <translation>所有交期的时间都是 00:00，因此按整天读取。</translation>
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
        <translation>其顺位已固定。</translation>
    </message>
    <message>
        <source>Its team here is pinned.</source>
        <translation>其在此工位的班组已固定。</translation>
    </message>
    <message>
        <source>Baseline: %1
%2</source>
        <translation>基准计划：%1
%2</translation>
    </message>
    <message>
        <source>%1 is away
%2</source>
        <translation>%1缺勤
%2</translation>
    </message>
    <message>
        <source>%1 is down
%2</source>
        <translation>%1停机
%2</translation>
    </message>
    <message>
        <source>Queued in front of %1: %2</source>
        <translation>在%1前排队：%2</translation>
    </message>
    <message>
        <source>%1 is off shift</source>
        <translation>%1不当班</translation>
    </message>
</context>
<context>
    <name>WeekFigures</name>
    <message>
        <source>Hours by station</source>
        <translation>各工位工时</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Hours by team</source>
        <translation>各班组工时</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Blocks finished</source>
        <translation>完工分段</translation>
    </message>
    <message>
        <source>%L1 of the %L2 planned</source>
        <translation>计划的%L2个中完成%L1个</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>按期</translation>
    </message>
    <message>
        <source>%L1 late</source>
        <translation>%L1个拖期</translation>
    </message>
    <message>
        <source>Hours worked</source>
        <translation>实际工时</translation>
    </message>
    <message>
        <source>%1 planned</source>
        <translation>计划%1</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>有记录占比</translation>
    </message>
    <message>
        <source>The rest is assumed.</source>
        <translation>其余为推定值。</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Planned finish</source>
        <translation>计划完工</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Late by (working time)</source>
        <translation>拖期（工作时间）</translation>
    </message>
    <message>
        <source>not in the plan</source>
        <translation>不在计划内</translation>
    </message>
    <message>
        <source>not finished</source>
        <translation>未完工</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>实际</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差异</translation>
    </message>
</context>
<context>
    <name>WeekPreset</name>
    <message>
        <source>Day shift, Monday to Friday (40 h)</source>
        <translation>白班，周一至周五（40 小时）</translation>
    </message>
    <message>
        <source>Day shift, Monday to Saturday (48 h)</source>
        <translation>白班，周一至周六（48 小时）</translation>
    </message>
    <message>
        <source>Two shifts, Monday to Friday (80 h)</source>
        <translation>两班制，周一至周五（80 小时）</translation>
    </message>
    <message>
        <source>Two shifts, Monday to Saturday (96 h)</source>
        <translation>两班制，周一至周六（96 小时）</translation>
    </message>
    <message>
        <source>Three shifts, Monday to Friday (120 h)</source>
        <translation>三班制，周一至周五（120 小时）</translation>
    </message>
    <message>
        <source>Around the clock, every day (168 h)</source>
        <translation>每天 24 小时（168 小时）</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>ddd d MMM yyyy HH:mm</source>
        <extracomment>A date and time in the notation of QDateTime::toString, as in &quot;Tue 20 Apr 2027 15:10&quot;.</extracomment>
        <translation>yyyy/M/d ddd HH:mm</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>of working time from the start</source>
        <translation>自开始起的工作时间</translation>
    </message>
    <message>
        <source>after %1 of working time</source>
        <translation>工作时间%1后</translation>
    </message>
    <message>
        <source>Against the order as entered</source>
        <translation>与录入顺序相比</translation>
    </message>
    <message>
        <source>Same finish</source>
        <translation>完工时间相同</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>提前%1</translation>
    </message>
    <message>
        <source>%1 less than %2</source>
        <translation>比%2少%1</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>推迟%1</translation>
    </message>
    <message>
        <source>%1 more than %2</source>
        <translation>比%2多%1</translation>
    </message>
    <message>
        <source>Room to improve</source>
        <translation>改进空间</translation>
    </message>
    <message>
        <source>None: optimal</source>
        <translation>无：已最优</translation>
    </message>
    <message>
        <source>no plan can be better</source>
        <translation>没有更好的计划</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>至多%1</translation>
    </message>
    <message>
        <source>no plan can finish in under %1</source>
        <translation>任何计划都不会短于%1</translation>
    </message>
    <message>
        <source>Late blocks</source>
        <translation>拖期分段</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>every due date is met</source>
        <translation>全部满足交期</translation>
    </message>
    <message>
        <source>%1 late in all</source>
        <translation>共拖期%1</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1分钟</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1小时</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1小时%2分钟</translation>
    </message>
    <message>
        <source>Hybrid (recommended)</source>
        <translation>混合算法（推荐）</translation>
    </message>
    <message>
        <source>Improved grey wolf (IGWO)</source>
        <translation>改进灰狼算法（IGWO）</translation>
    </message>
    <message>
        <source>Grey wolf (GWO)</source>
        <translation>灰狼算法（GWO）</translation>
    </message>
    <message>
        <source>Genetic algorithm (GA)</source>
        <translation>遗传算法（GA）</translation>
    </message>
    <message>
        <source>Quick construction (NEH)</source>
        <translation>快速构造（NEH）</translation>
    </message>
    <message>
        <source>Exact, for small lines (MILP)</source>
        <translation>精确算法，适用于小规模（MILP）</translation>
    </message>
    <message>
        <source>%1 late in all, %2 weighted by priority</source>
        <translation>共拖期%1，按优先级加权为%2</translation>
    </message>
    <message>
        <source>Early in all</source>
        <translation>提前合计</translation>
    </message>
    <message>
        <source>%1 in the order as entered</source>
        <translation>按录入顺序为%1</translation>
    </message>
    <message>
        <source>that finished blocks wait until they are due</source>
        <translation>完工分段等待交期的时间</translation>
    </message>
    <message>
        <source>every rule is kept</source>
        <translation>所有规则均已遵守</translation>
    </message>
    <message>
        <source>of rules on the order of entry</source>
        <translation>涉及上线顺序的规则</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>违规</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1 less late</source>
        <translation>拖期减少%1</translation>
    </message>
    <message>
        <source>%1 more late</source>
        <translation>拖期增加%1</translation>
    </message>
    <message>
        <source>%1 instead of %2, weighted by priority</source>
        <translation>由%2变为%1（按优先级加权）</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>由%2变为%1</translation>
    </message>
    <message>
        <source>%1 working hours</source>
        <translation>%1个工作小时</translation>
    </message>
    <message>
        <source>%1 of working time</source>
        <translation>%1（工作时间）</translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>The workbook could not be put together in %1. Is the disk full?</source>
        <translation>无法在%1中生成工作簿。磁盘是否已满？</translation>
    </message>
    <message>
        <source>A text is longer than the 32,767 characters of a cell.</source>
        <translation>某段文本超过单元格 32,767 个字符的上限。</translation>
    </message>
</context>
<context>
    <name>WorkbookReader</name>
    <message>
        <source>This is not an .xlsx workbook. In your spreadsheet program, save it as .xlsx or as CSV.</source>
        <translation>这不是 .xlsx 工作簿。请在电子表格程序中另存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %1 sheets.</source>
        <translation>工作簿超过%1个工作表的上限。</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %L1 rows.</source>
        <translation>工作簿超过%L1行的上限。</translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell lies beyond the last column.</source>
        <translation>工作簿已损坏：有单元格位于最后一列之外。</translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell refers to a text that is missing.</source>
        <translation>工作簿已损坏：有单元格引用了不存在的文本。</translation>
    </message>
</context>
<context>
    <name>XlsxPackage</name>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MB.</source>
        <translation>工作簿解压后超过%1 MB 的上限。</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 cannot be read.</source>
        <translation>工作簿已损坏：无法读取其中的%1。</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short.</source>
        <translation>工作簿已损坏或不完整。</translation>
    </message>
    <message>
        <source>The workbook is encrypted. Save a copy without a password.</source>
        <translation>工作簿已加密。请另存一份不带密码的副本。</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %L1 cells.</source>
        <translation>工作簿超过%L1个单元格的上限。</translation>
    </message>
</context>
<context>
    <name>panelplan::ActualsDialog</name>
    <message>
        <source>Import actuals</source>
        <translation>导入实绩</translation>
    </message>
    <message>
        <source>What each column holds</source>
        <translation>各列的内容</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Time to go is in:</source>
        <translation>剩余工时的单位：</translation>
    </message>
    <message>
        <source>Check what each column holds</source>
        <translation>请核对各列的内容</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Time to go</source>
        <translation>剩余工时</translation>
    </message>
    <message>
        <source>Handed to</source>
        <translation>移交给</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>未开始</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>In a waiting place</source>
        <translation>在等待位</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>截至</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>实盘</translation>
    </message>
    <message>
        <source>Late until</source>
        <translation>延迟至</translation>
    </message>
    <message>
        <source>Records to import: %L1.</source>
        <translation>将导入的记录：%L1条。</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.csv *.tsv *.txt);;All files (*)</source>
        <translation>表格 (*.xlsx *.csv *.tsv *.txt);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Records imported: %L1.</source>
        <translation>已导入记录：%L1条。</translation>
    </message>
</context>
<context>
    <name>panelplan::ActualsModel</name>
    <message>
        <source>Cannot be true</source>
        <translation>有矛盾</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>待开工</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>进行中</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>实际开始</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>实际结束</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>剩余工时</translation>
    </message>
    <message>
        <source>Handed to</source>
        <translation>移交给</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>未开始</translation>
    </message>
    <message>
        <source>For work under way: what is left now, in the hours of the Blocks table.</source>
        <translation>针对进行中的作业：目前剩余的工时，口径与“分段”表相同。</translation>
    </message>
    <message>
        <source>The team that does the hours to go, as soon as it is free.</source>
        <translation>一有空就接手剩余工时的班组。</translation>
    </message>
    <message>
        <source>Hours to go cannot be negative.</source>
        <translation>剩余工时不能为负数。</translation>
    </message>
    <message>
        <source>Only work that is under way can be handed over. Enter its hours to go first.</source>
        <translation>只有进行中的作业才能移交。请先输入其剩余工时。</translation>
    </message>
    <message>
        <source>Record work</source>
        <translation>记录实绩</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>排队</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>In a waiting place</source>
        <translation>在等待位</translation>
    </message>
    <message>
        <source>Work outside the shifts is kept in the calendar as overtime of the line: %1.</source>
        <translation>班次之外的作业已作为流水线的加班记入日历：%1。</translation>
    </message>
</context>
<context>
    <name>panelplan::ActualsPanel</name>
    <message>
        <source>Count stocks…</source>
        <translation>盘点库存…</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>全部作业</translation>
    </message>
    <message>
        <source>Also list the jobs before the last replanning and those far ahead.</source>
        <translation>同时列出上次重排之前的作业和远期作业。</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Grey values are assumed from the plan. Type over those that went differently.</source>
        <translation>灰色数值是按计划推定的。与实际不符的请直接改写。</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>实际情况</translation>
    </message>
    <message>
        <source>Take as planned</source>
        <translation>视为按计划完成</translation>
    </message>
</context>
<context>
    <name>panelplan::AdvancedDialog</name>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Advanced search settings</source>
        <translation>高级搜索设置</translation>
    </message>
    <message>
        <source>&amp;Algorithm</source>
        <translation>算法(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>随机种子(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pack size</source>
        <translation>种群规模(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Iterations</source>
        <translation>迭代次数(&amp;I)</translation>
    </message>
    <message>
        <source>The search ends at whichever limit comes first. With iterations and no time limit, the same seed and starting plan give the same result.</source>
        <translation>达到任一限制时搜索即结束。若设置了迭代次数且不限时间，相同的种子和初始计划会得到相同的结果。</translation>
    </message>
    <message>
        <source>Finds the best plans. It starts from the current plan, so it never makes that worse.</source>
        <translation>能找到最好的计划。从当前计划出发，因此不会使其变差。</translation>
    </message>
    <message>
        <source>The improved grey wolf optimizer as it was published, for comparison. It starts afresh.</source>
        <translation>论文发表的改进灰狼优化算法，供比较用。从头开始搜索。</translation>
    </message>
    <message>
        <source>The original grey wolf optimizer, for comparison. It starts afresh.</source>
        <translation>原始的灰狼优化算法，供比较用。从头开始搜索。</translation>
    </message>
    <message>
        <source>A genetic algorithm, for comparison. It starts afresh.</source>
        <translation>遗传算法，供比较用。从头开始搜索。</translation>
    </message>
    <message>
        <source>Builds one plan quickly by inserting block after block, and does not improve it.</source>
        <translation>逐个插入分段，快速构造一个计划，不再改进。</translation>
    </message>
    <message>
        <source>Can prove a plan optimal, on lines of a few blocks. It needs the program cbc.</source>
        <translation>对只有几个分段的流水线可证明计划最优。需要 cbc 程序。</translation>
    </message>
</context>
<context>
    <name>panelplan::AdvicePage</name>
    <message>
        <source>Advice</source>
        <translation>改进建议</translation>
    </message>
    <message>
        <source>Changes within the yard&apos;s reach, ranked by the hours they save.</source>
        <translation>船厂力所能及的调整，按节省的时间排序。</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>More time finds smaller gains. Long lines need more.</source>
        <translation>时间越长，越能发现较小的收益。规模大的流水线需要更多时间。</translation>
    </message>
    <message>
        <source>Search for</source>
        <translation>搜索时间</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>What would shorten this plan?</source>
        <translation>怎样能缩短此计划？</translation>
    </message>
    <message>
        <source>Where would money help most?</source>
        <translation>钱花在哪里最有效？</translation>
    </message>
    <message>
        <source>Open as scenario</source>
        <translation>作为方案打开</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>使用此计划</translation>
    </message>
    <message>
        <source>This advice was found for another plan.</source>
        <translation>此建议是针对另一个计划得出的。</translation>
    </message>
    <message>
        <source>Trying changes…</source>
        <translation>正在尝试调整…</translation>
    </message>
    <message>
        <source>Open advice as scenario</source>
        <translation>将建议作为方案打开</translation>
    </message>
    <message>
        <source>Use the better plan</source>
        <translation>使用更好的计划</translation>
    </message>
    <message>
        <source>Panelplan tries larger buffers, faster fabrication, teaching a team another station, one more team, waiting place or lane, and a day of overtime. It optimizes the plan again for each. Your data stays as it is.</source>
        <translation>Panelplan 会尝试加大缓存区、加快加工、让班组学会另一个工位、增加一个班组、等待位或线道，以及加班一天，并为每项改动重新优化计划。您的数据保持不变。</translation>
    </message>
</context>
<context>
    <name>panelplan::AnalysisPage</name>
    <message>
        <source>Optimize</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>There is no plan yet. Optimize first.</source>
        <translation>还没有计划。请先优化。</translation>
    </message>
    <message>
        <source>The data has changed since the plan was made. Optimize first.</source>
        <translation>计划编排后数据已更改。请先优化。</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
</context>
<context>
    <name>panelplan::BackgroundJob</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>内存不足，无法执行此操作。</translation>
    </message>
</context>
<context>
    <name>panelplan::BranchDialog</name>
    <message>
        <source>Branches</source>
        <translation>分支</translation>
    </message>
    <message>
        <source>First station</source>
        <translation>起始工位</translation>
    </message>
    <message>
        <source>Last station</source>
        <translation>结束工位</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>线道</translation>
    </message>
    <message>
        <source>From %1 to %2 the line runs in %3 lanes</source>
        <translation>从%1到%2分为%3条线道</translation>
    </message>
    <message>
        <source>Each block takes one lane and stays in it. Lanes at a single station are bays side by side; at all stations, they are separate lines.</source>
        <translation>每个分段选一条线道并一直留在其中。仅一个工位分线道即并列台位；所有工位都分线道即独立的流水线。</translation>
    </message>
</context>
<context>
    <name>panelplan::BufferStrip</name>
    <message>
        <source>Buffer levels over time</source>
        <translation>缓存区库存随时间的变化</translation>
    </message>
    <message>
        <source>%1: %2 of %3 pieces
%4</source>
        <translation>%1：%2 / %3件
%4</translation>
    </message>
</context>
<context>
    <name>panelplan::CalendarEditor</name>
    <message>
        <source>Plan with dates and shifts</source>
        <translation>按日期和班次编排计划</translation>
    </message>
    <message>
        <source>The plan &amp;starts</source>
        <translation>计划开始于(&amp;S)</translation>
    </message>
    <message>
        <source>Switch the calendar on</source>
        <translation>启用日历</translation>
    </message>
    <message>
        <source>The plan counts working hours</source>
        <translation>计划按工作小时计时</translation>
    </message>
    <message>
        <source>With a calendar it shows dates instead, and work pauses outside the shifts and on holidays. Due dates and outages can then be dates too.</source>
        <translation>启用日历后将改为显示日期，作业在班次之外和节假日暂停。交期和停机也可以用日期表示。</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>日期和时间</translation>
    </message>
    <message>
        <source>%1 working hours a week</source>
        <translation>每周工作%1小时</translation>
    </message>
    <message>
        <source>Switch calendar on</source>
        <translation>启用日历</translation>
    </message>
    <message>
        <source>Dates need the calendar, and the project has %L1 of them.

You can turn them into the working hours that they stand for now. If you keep them, they are marked as problems until the calendar is on again. Its shifts and holidays are kept either way.</source>
        <translation>日期需要日历，而项目中有%L1个日期。

您可以把它们换算为目前对应的工作小时数。如果保留日期，它们会被标记为问题，直到重新启用日历。无论哪种方式，班次和节假日都会保留。</translation>
    </message>
    <message>
        <source>Turn into hours</source>
        <translation>换算为小时</translation>
    </message>
    <message>
        <source>Keep the dates</source>
        <translation>保留日期</translation>
    </message>
    <message>
        <source>Switch calendar off</source>
        <translation>停用日历</translation>
    </message>
    <message>
        <source>The plan&apos;s start must be a date, such as 2027-03-22 07:30.</source>
        <translation>计划的开始必须是日期，如 2027-03-22 07:30。</translation>
    </message>
    <message>
        <source>Edit start</source>
        <translation>编辑开始时间</translation>
    </message>
    <message>
        <source>Shifts &amp;of</source>
        <translation>班次对象(&amp;O)</translation>
    </message>
    <message>
        <source>Give it shifts of its own</source>
        <translation>为其设置专用班次</translation>
    </message>
    <message>
        <source>Add own shifts</source>
        <translation>添加专用班次</translation>
    </message>
    <message>
        <source>This team works whenever the line does</source>
        <translation>该班组随流水线工作</translation>
    </message>
    <message>
        <source>Give it shifts of its own if it works only part of that time, as a day crew does on a line that runs in two shifts.</source>
        <translation>如果它只在其中部分时间工作（如两班制流水线上的白班班组），请为其设置专用班次。</translation>
    </message>
    <message>
        <source>The whole line</source>
        <translation>整条流水线</translation>
    </message>
</context>
<context>
    <name>panelplan::ChartToolBar</name>
    <message>
        <source>&amp;Chart</source>
        <translation>图表(&amp;C)</translation>
    </message>
    <message>
        <source>Chart controls</source>
        <translation>图表控件</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>工位</translation>
    </message>
    <message>
        <source>A row for each station</source>
        <translation>每个工位一行</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>A row for each team. Here a job can be dragged to another team.</source>
        <translation>每个班组一行。在此可将作业拖给其他班组。</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>A row for each block, with its due date</source>
        <translation>每个分段一行，并显示交期</translation>
    </message>
    <message>
        <source>Time axis</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Dates draws time off narrow; Full days draws it to scale.</source>
        <translation>“日期”压缩显示非工作时间；“全天”按实际比例显示。</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Full days</source>
        <translation>全天</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>关键路径</translation>
    </message>
    <message>
        <source>Mark the chain of work and waits that decides the finish</source>
        <translation>标出决定完工时间的作业与等待链</translation>
    </message>
    <message>
        <source>Buffers</source>
        <translation>缓存区</translation>
    </message>
    <message>
        <source>Show the stock of each part type under the chart</source>
        <translation>在图表下方显示各类零件的库存</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>流水线</translation>
    </message>
    <message>
        <source>Show the line at a moment. Drag across the axis to choose it.</source>
        <translation>显示某一时刻的流水线。沿时间轴拖动可选择时刻。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负荷</translation>
    </message>
    <message>
        <source>Show the load of stations and teams, and what limits the line</source>
        <translation>显示工位和班组的负荷以及流水线的瓶颈</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基准计划</translation>
    </message>
    <message>
        <source>Show where the released plan had the work that moved</source>
        <translation>显示已变动的作业在已下达计划中的位置</translation>
    </message>
    <message>
        <source>Find block</source>
        <translation>查找分段</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom out (−)</source>
        <translation>缩小 (−)</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom in (+, or the wheel)</source>
        <translation>放大（+ 或滚轮）</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>整个计划</translation>
    </message>
    <message>
        <source>Show the whole plan (0)</source>
        <translation>显示整个计划 (0)</translation>
    </message>
    <message>
        <source>No block has this id or name.</source>
        <translation>没有此编号或名称的分段。</translation>
    </message>
    <message>
        <source>What the colours show</source>
        <translation>颜色表示的内容</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>颜色：%1</translation>
    </message>
    <message>
        <source>Coming days</source>
        <translation>未来几天</translation>
    </message>
    <message>
        <source>Show the coming days (1)</source>
        <translation>显示未来几天 (1)</translation>
    </message>
</context>
<context>
    <name>panelplan::ColumnCommands</name>
    <message>
        <source>Add column</source>
        <translation>添加列</translation>
    </message>
    <message>
        <source>Attribute, such as hull or width…</source>
        <translation>属性（如船号或宽度）…</translation>
    </message>
    <message>
        <source>Rename attribute…</source>
        <translation>重命名属性…</translation>
    </message>
    <message>
        <source>Remove attribute</source>
        <translation>删除属性</translation>
    </message>
    <message>
        <source>Blocks can have at most %1 attributes.</source>
        <translation>分段最多可有%1个属性。</translation>
    </message>
    <message>
        <source>Add attribute</source>
        <translation>添加属性</translation>
    </message>
    <message>
        <source>Rename attribute</source>
        <translation>重命名属性</translation>
    </message>
    <message>
        <source>The attribute&apos;s name, such as Hull, Pair, Width or Seams:</source>
        <translation>属性名称，如船号、配对、宽度或拼缝数：</translation>
    </message>
    <message>
        <source>Another attribute has this name. Choose a new one:</source>
        <translation>已有同名属性。请另取名称：</translation>
    </message>
</context>
<context>
    <name>panelplan::CommandBars</name>
    <message>
        <source>Tool bar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>计划(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Open sa&amp;mple</source>
        <translation>打开示例(&amp;M)</translation>
    </message>
    <message>
        <source>Open previous &amp;version</source>
        <translation>打开上一版本(&amp;V)</translation>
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
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>撤销：%1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>重做：%1</translation>
    </message>
    <message>
        <source>Open sample with &amp;branches</source>
        <translation>打开带分支的示例(&amp;B)</translation>
    </message>
</context>
<context>
    <name>panelplan::ComparePage</name>
    <message>
        <source>Compare algorithms</source>
        <translation>算法比较</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>混合算法</translation>
    </message>
    <message>
        <source>See which search finds the best plan for this line in the same time.</source>
        <translation>看看在相同时间内哪种算法能为此流水线找到最好的计划。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Which algorithm suits this line?</source>
        <translation>哪种算法适合此流水线？</translation>
    </message>
    <message>
        <source>Tick the algorithms and click Compare. Each starts afresh, several times. Your plan stays as it is unless you adopt another.</source>
        <translation>勾选算法并单击“比较”。每种算法都从头运行多次。除非您采用其他计划，否则当前计划保持不变。</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>运行次数</translation>
    </message>
    <message>
        <source>Time a run</source>
        <translation>每次用时</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>The best run of each</source>
        <translation>各算法最好的一次运行</translation>
    </message>
    <message>
        <source>All runs, in hours</source>
        <translation>全部运行（小时）</translation>
    </message>
    <message>
        <source>Up to %1 s in all</source>
        <translation>总计最多%1秒</translation>
    </message>
    <message>
        <source>The line needs blocks, and no problems left to mend, before it can be planned.</source>
        <translation>流水线需要有分段且没有待修正的问题，才能编排计划。</translation>
    </message>
    <message>
        <source>The data has changed since this comparison. Compare again to adopt a plan.</source>
        <translation>此次比较后数据已更改。如需采用计划，请重新比较。</translation>
    </message>
    <message>
        <source>Adopt the selected plan</source>
        <translation>采用所选计划</translation>
    </message>
    <message>
        <source>Adopt the best plan</source>
        <translation>采用最好的计划</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>拖期</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Adopt a compared plan</source>
        <translation>采用比较所得的计划</translation>
    </message>
    <message>
        <source>Late and early</source>
        <translation>拖期与提前</translation>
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
        <translation>甘特图</translation>
    </message>
    <message>
        <source>The arrow keys select a bar; plus and minus zoom.</source>
        <translation>用方向键选择横条，用加号和减号键缩放。</translation>
    </message>
    <message>
        <source>Drag here to move the now line.</source>
        <translation>在此拖动可移动“现在”线。</translation>
    </message>
    <message>
        <source>Drag here to see the line at a moment.</source>
        <translation>在此拖动可查看某一时刻的流水线。</translation>
    </message>
    <message>
        <source>Click it, then drag it to move it. Right-click for teams and pins.</source>
        <translation>单击后拖动即可移动。右键单击可设置班组和固定。</translation>
    </message>
</context>
<context>
    <name>panelplan::GuideWindow</name>
    <message>
        <source>Panelplan user guide</source>
        <translation>Panelplan 用户指南</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>主题</translation>
    </message>
</context>
<context>
    <name>panelplan::HistogramChart</name>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1至%2：%3</translation>
    </message>
</context>
<context>
    <name>panelplan::IdListEdit</name>
    <message>
        <source>Choose from the list</source>
        <translation>从列表中选择</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
</context>
<context>
    <name>panelplan::ImportDialog</name>
    <message>
        <source>Choose the encoding above.</source>
        <translation>请在上方选择编码。</translation>
    </message>
    <message>
        <source>Choose the separator above.</source>
        <translation>请在上方选择分隔符。</translation>
    </message>
    <message>
        <source>Choose the decimal mark above.</source>
        <translation>请在上方选择小数点符号。</translation>
    </message>
    <message>
        <source>Choose the order of dates above.</source>
        <translation>请在上方选择日期顺序。</translation>
    </message>
    <message>
        <source>Open a sheet&apos;s tab to say what it holds.</source>
        <translation>请打开工作表的标签页，指定其内容。</translation>
    </message>
    <message>
        <source>Or set the header row above.</source>
        <translation>或在上方设置表头行。</translation>
    </message>
    <message>
        <source>Click a column&apos;s header to say what it holds.</source>
        <translation>请单击列标题，指定其内容。</translation>
    </message>
    <message>
        <source>Add it with “Add file”, or skip these columns.</source>
        <translation>请用“添加文件”添加，或跳过这些列。</translation>
    </message>
    <message>
        <source>Import tables</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>Workbooks and CSV files</source>
        <translation>工作簿和 CSV 文件</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Make a &amp;new project</source>
        <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Update the open project</source>
        <translation>更新当前项目(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Remove blocks that are not in the table</source>
        <translation>删除表中没有的分段(&amp;R)</translation>
    </message>
    <message>
        <source>This sheet &amp;holds</source>
        <translation>工作表内容(&amp;H)</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>不导入</translation>
    </message>
    <message>
        <source>Header r&amp;ow</source>
        <translation>表头行(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>编码(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Separator</source>
        <translation>分隔符(&amp;S)</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>Decimal &amp;mark</source>
        <translation>小数点(&amp;M)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>句点：1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>逗号：1.234,5</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>日期(&amp;D)</translation>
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
        <translation>日历起点(&amp;C)</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>识别结果</translation>
    </message>
    <message>
        <source>What will change</source>
        <translation>将发生的更改</translation>
    </message>
    <message>
        <source>&amp;Add file…</source>
        <translation>添加文件(&amp;A)…</translation>
    </message>
    <message>
        <source>Read a&amp;gain</source>
        <translation>重新读取(&amp;G)</translation>
    </message>
    <message>
        <source>Read the files again after you have corrected and saved them.</source>
        <translation>更正并保存文件后，重新读取。</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>Nothing can be imported until the errors are settled.</source>
        <translation>解决错误之后才能导入。</translation>
    </message>
    <message>
        <source>If another column tells the rows apart, click its header and add it to the id.</source>
        <translation>如果另一列能区分这些行，请点击其表头并将它加入编号。</translation>
    </message>
    <message>
        <source>Choose the unit above.</source>
        <translation>请在上方选择单位。</translation>
    </message>
    <message>
        <source>Say above whether the rows are stations.</source>
        <translation>请在上方指明每行是否为一个工位。</translation>
    </message>
    <message>
        <source>Change this under “Hours from quantities”.</source>
        <translation>请在“按物量计算工时”中更改。</translation>
    </message>
    <message>
        <source>Ro&amp;ws are stations</source>
        <translation>每行是一个工位(&amp;W)</translation>
    </message>
    <message>
        <source>Uni&amp;t</source>
        <translation>单位(&amp;T)</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>The unit of durations whose header and cells name none.</source>
        <translation>表头和单元格均未标明单位的时长所用的单位。</translation>
    </message>
    <message>
        <source>Hours from &amp;quantities…</source>
        <translation>按物量计算工时(&amp;Q)…</translation>
    </message>
    <message>
        <source>… and %L1 more</source>
        <translation>…另有%L1个</translation>
    </message>
</context>
<context>
    <name>panelplan::Inspector</name>
    <message>
        <source>The selected block&apos;s work and waits</source>
        <translation>所选分段的作业与等待</translation>
    </message>
    <message>
        <source>Move or pin</source>
        <translation>移动或固定</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Drag its bar up or down to another team.</source>
        <translation>上下拖动其横条可交给其他班组。</translation>
    </message>
    <message>
        <source>Drag its bars to move it in the order.</source>
        <translation>拖动其横条可调整顺位。</translation>
    </message>
    <message>
        <source>Pinned to place %1 of %2.</source>
        <translation>固定在第%1位，共%2位。</translation>
    </message>
    <message>
        <source>Place %1 of %2.</source>
        <translation>第%1位，共%2位。</translation>
    </message>
    <message>
        <source>Released %1.</source>
        <translation>最早上线%1。</translation>
    </message>
    <message>
        <source>Must come after %1.</source>
        <translation>必须排在%1之后。</translation>
    </message>
    <message>
        <source>On the critical path: a delay here delays the finish.</source>
        <translation>位于关键路径上：此处延误会推迟完工。</translation>
    </message>
    <message>
        <source>Drag its bars to move it in the order, or to another lane.</source>
        <translation>拖动其横条可调整顺序或换线道。</translation>
    </message>
    <message>
        <source>Priority %1.</source>
        <translation>优先级%1。</translation>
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
        <translation>添加分支…</translation>
    </message>
    <message>
        <source>Click a station for waiting places and more.</source>
        <translation>单击工位可设置等待位等。</translation>
    </message>
    <message>
        <source>Change branches</source>
        <translation>更改分支</translation>
    </message>
    <message>
        <source>Add a waiting place in front</source>
        <translation>在前方增加一个等待位</translation>
    </message>
    <message>
        <source>Let any number of blocks wait in front</source>
        <translation>前方可等待任意数量的分段</translation>
    </message>
    <message>
        <source>Remove the waiting places</source>
        <translation>删除等待位</translation>
    </message>
    <message>
        <source>Remove a waiting place</source>
        <translation>减少一个等待位</translation>
    </message>
    <message>
        <source>Let a team do the work</source>
        <translation>由班组作业</translation>
    </message>
    <message>
        <source>Run it unmanned, without a team</source>
        <translation>无人运行，不需班组</translation>
    </message>
    <message>
        <source>Change station</source>
        <translation>更改工位</translation>
    </message>
    <message>
        <source>Branch from here…</source>
        <translation>从此处分支…</translation>
    </message>
    <message>
        <source>Add or change lanes…</source>
        <translation>添加或更改线道…</translation>
    </message>
    <message>
        <source>Add a second bay at this station</source>
        <translation>在此工位增加第二个台位</translation>
    </message>
    <message>
        <source>Add bay</source>
        <translation>添加台位</translation>
    </message>
    <message>
        <source>Rename lane</source>
        <translation>重命名线道</translation>
    </message>
    <message>
        <source>Remove lane</source>
        <translation>删除线道</translation>
    </message>
    <message>
        <source>The lane&apos;s ID:</source>
        <translation>线道 ID：</translation>
    </message>
    <message>
        <source>Another lane already has the ID %1.</source>
        <translation>另一条线道已使用 ID %1。</translation>
    </message>
    <message>
        <source>A lane&apos;s ID cannot hold the sign %1, which stands between lanes.</source>
        <translation>线道 ID 不能包含用于分隔线道的符号%1。</translation>
    </message>
</context>
<context>
    <name>panelplan::LayoutView</name>
    <message>
        <source>Drawing of the line</source>
        <translation>流水线示意图</translation>
    </message>
</context>
<context>
    <name>panelplan::LineDrawing</name>
    <message>
        <source>The line at the time cursor</source>
        <translation>时间光标处的流水线</translation>
    </message>
    <message>
        <source>Station down</source>
        <translation>工位停机</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空闲</translation>
    </message>
    <message>
        <source>Waits for %1</source>
        <translation>等待%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1: %2, %3</source>
        <translation>%1：%2，%3</translation>
    </message>
    <message>
        <source>to come</source>
        <translation>待上线</translation>
    </message>
    <message>
        <source>done</source>
        <translation>已完工</translation>
    </message>
</context>
<context>
    <name>panelplan::LoadPanel</name>
    <message>
        <source>Stations at work</source>
        <translation>工位负荷</translation>
    </message>
    <message>
        <source>Teams at work</source>
        <translation>班组负荷</translation>
    </message>
    <message>
        <source>Waiting for parts</source>
        <translation>等待零件</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Load of stations and teams</source>
        <translation>工位和班组的负荷</translation>
    </message>
</context>
<context>
    <name>panelplan::MainWindow</name>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <translation>下一页(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <translation>上一页(&amp;P)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>已导出到%1</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>The export was cancelled. No file was changed.</source>
        <translation>导出已取消，未更改任何文件。</translation>
    </message>
</context>
<context>
    <name>panelplan::MomentEdit</name>
    <message>
        <source>Pick a date</source>
        <translation>选择日期</translation>
    </message>
    <message>
        <source>Date or hours</source>
        <translation>日期或小时</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>工作小时</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时刻</translation>
    </message>
</context>
<context>
    <name>panelplan::MonthView</name>
    <message>
        <source>Working hours by date</source>
        <translation>各日期的工作小时</translation>
    </message>
    <message>
        <source>Previous month</source>
        <translation>上个月</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>下个月</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1小时</translation>
    </message>
    <message>
        <source>The line does not work on this day</source>
        <translation>流水线当天不工作</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>休息日</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>照常</translation>
    </message>
    <message>
        <source>Work two hours longer: %1</source>
        <translation>加班两小时：%1</translation>
    </message>
    <message>
        <source>Work %1</source>
        <translation>工作%1</translation>
    </message>
    <message>
        <source>Work only %1</source>
        <translation>仅工作%1</translation>
    </message>
    <message>
        <source>Other hours…</source>
        <translation>其他时间…</translation>
    </message>
    <message>
        <source>Change working day</source>
        <translation>更改工作日</translation>
    </message>
</context>
<context>
    <name>panelplan::NewsForm</name>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
</context>
<context>
    <name>panelplan::OpeningView</name>
    <message>
        <source>What stands on the line?</source>
        <translation>线上现有哪些分段？</translation>
    </message>
    <message>
        <source>Start from an empty line</source>
        <translation>从空线开始</translation>
    </message>
    <message>
        <source>Drops what you entered here. Undo brings it back.</source>
        <translation>放弃在此输入的内容。可通过撤销恢复。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>现在</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>从表格导入…</translation>
    </message>
    <message>
        <source>A table of actuals: a row for each block on the line, with its station and the hours to go.</source>
        <translation>实绩表：线上每个分段一行，注明所在工位和剩余工时。</translation>
    </message>
    <message>
        <source>Count stocks…</source>
        <translation>盘点库存…</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>Release this plan</source>
        <translation>下达此计划</translation>
    </message>
    <message>
        <source>2  Place the blocks</source>
        <translation>2  放置分段</translation>
    </message>
    <message>
        <source>3  Count the stocks</source>
        <translation>3  盘点库存</translation>
    </message>
    <message>
        <source>4  Plan the rest</source>
        <translation>4  编排其余部分</translation>
    </message>
    <message>
        <source>1  It is now</source>
        <translation>1  当前时间</translation>
    </message>
    <message>
        <source>Find a block</source>
        <translation>查找分段</translation>
    </message>
    <message>
        <source>Not on the line yet</source>
        <translation>尚未上线</translation>
    </message>
    <message>
        <source>Record work</source>
        <translation>记录实绩</translation>
    </message>
    <message>
        <source>Optimizing… The best finish so far is %1.</source>
        <translation>正在优化…目前最好的完工时间为%1。</translation>
    </message>
    <message>
        <source>From here the line finishes %1. Look the plan over on the Plan page, then release it.</source>
        <translation>从当前状态起，完工时间为%1。请在“计划”页查看计划，然后下达。</translation>
    </message>
    <message>
        <source>Drag each block to where it stands, or choose it in the list and click its place. Then say how much is left.</source>
        <translation>将每个分段拖到其所在位置，或在列表中选中后单击其位置。然后填写剩余工时。</translation>
    </message>
    <message>
        <source>Place a block</source>
        <translation>放置分段</translation>
    </message>
    <message>
        <source>Take a block off the line</source>
        <translation>将分段移出流水线</translation>
    </message>
    <message>
        <source>Move now</source>
        <translation>移动当前时间</translation>
    </message>
</context>
<context>
    <name>panelplan::Optimizer</name>
    <message>
        <source>This plan is optimal: no better one exists.</source>
        <translation>此计划已是最优：不存在更好的计划。</translation>
    </message>
    <message>
        <source>The plan is ready.</source>
        <translation>计划已编排完成。</translation>
    </message>
    <message>
        <source>This plan is worse than the one before, which Undo brings back.</source>
        <translation>此计划比之前的差，可用“撤销”恢复。</translation>
    </message>
    <message>
        <source>No better plan was found. A longer time limit may find one.</source>
        <translation>未找到更好的计划。延长时限或许能找到。</translation>
    </message>
    <message>
        <source>The new plan has %1 less lateness than the one before.</source>
        <translation>新计划的拖期比之前少%1。</translation>
    </message>
    <message>
        <source>The new plan is %1 shorter than the one before.</source>
        <translation>新计划比之前短%1。</translation>
    </message>
    <message>
        <source>The line cannot be planned until these problems are mended:

%1</source>
        <translation>修正以下问题后才能编排计划：

%1</translation>
    </message>
    <message>
        <source>There is nothing to plan yet. Enter blocks on the Blocks page, or import them.</source>
        <translation>还没有可编排的内容。请在“分段”页输入或导入分段。</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>The new plan has fewer breaches than the one before: %L1 instead of %L2.</source>
        <translation>新计划的违规更少：由%L2处减为%L1处。</translation>
    </message>
    <message>
        <source>In the new plan, blocks are finished %1 less early than before.</source>
        <translation>新计划中分段的提前量比之前少%1。</translation>
    </message>
    <message>
        <source>The best plan so far cannot be shown: %1</source>
        <translation>无法显示目前最好的计划：%1</translation>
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
        <translation>整个计划的概览</translation>
    </message>
    <message>
        <source>Click or drag to move along the plan (Page Up, Page Down)</source>
        <translation>单击或拖动以浏览计划（Page Up、Page Down）</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>整个计划</translation>
    </message>
</context>
<context>
    <name>panelplan::PeriodPicker</name>
    <message>
        <source>From:</source>
        <translation>从：</translation>
    </message>
    <message>
        <source>To:</source>
        <translation>至：</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>Tomorrow</source>
        <translation>明天</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>本周</translation>
    </message>
    <message>
        <source>Everything left</source>
        <translation>剩余全部</translation>
    </message>
    <message>
        <source>From … to …</source>
        <translation>指定起止…</translation>
    </message>
    <message>
        <source> h</source>
        <translation> 小时</translation>
    </message>
</context>
<context>
    <name>panelplan::PlacementsTable</name>
    <message>
        <source>On the line</source>
        <translation>线上分段</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>剩余工时</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>For work under way: what is left now, in the hours of the Blocks table.</source>
        <translation>针对进行中的作业：目前剩余的工时，口径与“分段”表相同。</translation>
    </message>
    <message>
        <source>Take it off the line</source>
        <translation>移出流水线</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>不限</translation>
    </message>
</context>
<context>
    <name>panelplan::PlacingBoard</name>
    <message>
        <source>The line</source>
        <translation>流水线</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>等待位</translation>
    </message>
    <message>
        <source>up to %L1</source>
        <translation>最多%L1个</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>另有%L1个</translation>
    </message>
    <message>
        <source>%L1 h left</source>
        <translation>剩余%L1小时</translation>
    </message>
</context>
<context>
    <name>panelplan::PlanEditor</name>
    <message>
        <source>Selected &amp;block</source>
        <translation>所选分段(&amp;B)</translation>
    </message>
    <message>
        <source>Move &amp;earlier</source>
        <translation>前移(&amp;E)</translation>
    </message>
    <message>
        <source>Move &amp;later</source>
        <translation>后移(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Move to place…</source>
        <translation>移至顺位(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Give this job to</source>
        <translation>将此作业交给(&amp;G)</translation>
    </message>
    <message>
        <source>Give to the previous team</source>
        <translation>交给上一个班组</translation>
    </message>
    <message>
        <source>Give to the next team</source>
        <translation>交给下一个班组</translation>
    </message>
    <message>
        <source>Pin its &amp;place</source>
        <translation>固定其顺位(&amp;P)</translation>
    </message>
    <message>
        <source>Pin a block&apos;s place</source>
        <translation>固定分段顺位</translation>
    </message>
    <message>
        <source>Unpin a block&apos;s place</source>
        <translation>取消固定分段顺位</translation>
    </message>
    <message>
        <source>Pin this job&apos;s &amp;team</source>
        <translation>固定此作业的班组(&amp;T)</translation>
    </message>
    <message>
        <source>Pin a job&apos;s team</source>
        <translation>固定作业班组</translation>
    </message>
    <message>
        <source>Unpin a job&apos;s team</source>
        <translation>取消固定作业班组</translation>
    </message>
    <message>
        <source>Pin everything &amp;up to here</source>
        <translation>固定到此为止的全部(&amp;U)</translation>
    </message>
    <message>
        <source>Pin everything up to a block</source>
        <translation>固定到某分段为止的全部</translation>
    </message>
    <message>
        <source>&amp;Remove all pins</source>
        <translation>取消全部固定(&amp;R)</translation>
    </message>
    <message>
        <source>Remove all pins</source>
        <translation>取消全部固定</translation>
    </message>
    <message>
        <source>Optimize keeps a pinned block at its place in the order.</source>
        <translation>优化时，已固定的分段保持其顺位。</translation>
    </message>
    <message>
        <source>Blocks can be moved and pinned once the search has ended.</source>
        <translation>搜索结束后才能移动和固定分段。</translation>
    </message>
    <message>
        <source>The plan is out of date. Optimize again to move or pin blocks.</source>
        <translation>计划已过时。请重新优化后再移动或固定分段。</translation>
    </message>
    <message>
        <source>Move %1 to place %2</source>
        <translation>将%1移至第%2位</translation>
    </message>
    <message>
        <source>Give %1 at %2 to team %3</source>
        <translation>将%1在%2的作业交给班组%3</translation>
    </message>
    <message>
        <source>Not changed: %1</source>
        <translation>未更改：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>There is no free place in that direction.</source>
        <translation>该方向上没有可用的顺位。</translation>
    </message>
    <message>
        <source>No other team is qualified for this station.</source>
        <translation>没有其他班组具备此工位的资质。</translation>
    </message>
    <message>
        <source>Move block</source>
        <translation>移动分段</translation>
    </message>
    <message>
        <source>Its new place in the order:</source>
        <translation>新的顺位：</translation>
    </message>
    <message>
        <source>Move to la&amp;ne</source>
        <translation>移到线道(&amp;N)</translation>
    </message>
    <message>
        <source>Move %1 to lane %2</source>
        <translation>将%1移到线道%2</translation>
    </message>
</context>
<context>
    <name>panelplan::PlanPage</name>
    <message>
        <source>Optimize again</source>
        <translation>重新优化</translation>
    </message>
    <message>
        <source>Enter blocks</source>
        <translation>输入分段</translation>
    </message>
    <message>
        <source>No blocks to plan yet</source>
        <translation>还没有可编排的分段</translation>
    </message>
    <message>
        <source>Check the stations, then enter each block&apos;s hours. If they are in a spreadsheet already, drop its file on this window.</source>
        <translation>请先核对工位，再输入各分段的工时。如果已有电子表格，把文件拖放到此窗口即可。</translation>
    </message>
    <message>
        <source>The data needs mending</source>
        <translation>数据需要修正</translation>
    </message>
    <message>
        <source>The list below says what keeps this line from being planned. Click a problem to go to its cell.</source>
        <translation>下方列表说明了无法编排计划的原因。单击问题可转到对应的单元格。</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>Ready to plan</source>
        <translation>可以开始编排</translation>
    </message>
    <message>
        <source>Optimize finds the order of the blocks and a team for each job. You can watch the plan improve and stop at any time. The line and its blocks are under Data, on the left.</source>
        <translation>“优化”会确定分段的顺序和每项作业的班组。您可以看着计划逐步改进，并随时停止。流水线及其分段位于左侧的“数据”下。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>The first plan appears in a moment.</source>
        <translation>第一个计划即将显示。</translation>
    </message>
    <message>
        <source>The data has changed since this search began, so its plan will be out of date.</source>
        <translation>搜索开始后数据已更改，所得计划将是过时的。</translation>
    </message>
    <message>
        <source>This plan is out of date, and the data has problems. Mend those in the list below, then optimize again.</source>
        <translation>此计划已过时，且数据存在问题。请修正下方列表中的问题后重新优化。</translation>
    </message>
    <message>
        <source>This plan is out of date: the line has moved on since it was made.</source>
        <translation>此计划已过时：编排后流水线已有新进展。</translation>
    </message>
    <message>
        <source>This plan is out of date: the data has changed since it was made.</source>
        <translation>此计划已过时：编排后数据已更改。</translation>
    </message>
    <message>
        <source>This is the plan as it was released. The Replan page shows where the line stands now.</source>
        <translation>这是下达时的计划。流水线的当前状态见“重排”页。</translation>
    </message>
</context>
<context>
    <name>panelplan::ProblemList</name>
    <message>
        <source>Shows or hides the list. F8 goes to the next problem.</source>
        <translation>显示或隐藏列表。按 F8 转到下一个问题。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>To mend before planning: %L1</source>
        <translation>编排前需修正：%L1</translation>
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
        <translation>Panelplan 项目 (*.panelplan)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>The recovered work was opened instead of %1.</source>
        <translation>已打开恢复的内容，而非%1。</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>%1 was changed by someone else or by another program since you opened it.</source>
        <translation>%1在您打开后已被他人或其他程序更改。</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>另存为其他名称…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>是否保存对“%1”的更改？</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>Open the previous version</source>
        <translation>打开上一版本</translation>
    </message>
    <message>
        <source>Panelplan ended before “%1” was saved. Your changes up to %2 can be recovered.</source>
        <translation>Panelplan 在保存“%1”之前已退出。可以恢复截至%2的更改。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>放弃更改</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>下次再问</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>已保存到%1</translation>
    </message>
    <message>
        <source>Saved to %1, but the previous version was not kept</source>
        <translation>已保存到%1，但未能保留上一版本</translation>
    </message>
    <message>
        <source>%1 has changed on the disk. This window shows your version.</source>
        <translation>磁盘上的%1已更改。此窗口显示的是您的版本。</translation>
    </message>
    <message>
        <source>%1 is also open in another window, on the computer “%2”. Save under another name to keep both versions.</source>
        <translation>%1也在计算机“%2”的另一个窗口中打开。如需保留两个版本，请另存为其他名称。</translation>
    </message>
    <message>
        <source>Autosave failed, so save your work soon. %1</source>
        <translation>自动保存失败，请尽快保存。%1</translation>
    </message>
    <message>
        <source>Open the sample with branches</source>
        <translation>打开带分支的示例</translation>
    </message>
    <message>
        <source>Open the sample with one lane</source>
        <translation>打开单线道示例</translation>
    </message>
    <message>
        <source>This is a synthetic sample: one lane, with teams and parts.</source>
        <translation>这是合成示例：单线道，含班组和零件。</translation>
    </message>
    <message>
        <source>This is a synthetic sample: two branches, pairs and a daily limit.</source>
        <translation>这是合成示例：两个分支、成对上线和每日上限。</translation>
    </message>
</context>
<context>
    <name>panelplan::QuantitiesDialog</name>
    <message>
        <source>Hours from quantities</source>
        <translation>按物量计算工时</translation>
    </message>
    <message>
        <source>The name of a new station</source>
        <translation>新工位的名称</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>工位(&amp;S)</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>For each block</source>
        <translation>每个分段</translation>
    </message>
    <message>
        <source>Plus %1 ×</source>
        <translation>加%1 ×</translation>
    </message>
    <message>
        <source>The table&apos;s blocks that have no hours at the station get this sum. The project remembers it for the next import.</source>
        <translation>表中在该工位没有工时的分段将得到此合计值。项目会记住它，供下次导入使用。</translation>
    </message>
</context>
<context>
    <name>panelplan::RecentFiles</name>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
</context>
<context>
    <name>panelplan::ReplanPage</name>
    <message>
        <source>Replan</source>
        <translation>重排</translation>
    </message>
    <message>
        <source>&amp;Release to the Shop Floor</source>
        <translation>下达到车间(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Actuals…</source>
        <translation>实绩(&amp;A)…</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>Release this plan</source>
        <translation>下达此计划</translation>
    </message>
    <message>
        <source>Once a plan is released to the shop floor, you record here what really happens: delays, breakdowns, absences, rush blocks. Replan then keeps the past and optimizes the rest.</source>
        <translation>计划下达到车间后，可在此记录实际情况：延误、故障、缺勤、加急分段。“重排”会保留已发生的部分并优化其余部分。</translation>
    </message>
    <message>
        <source>First make a plan that is up to date</source>
        <translation>请先编排最新的计划</translation>
    </message>
    <message>
        <source>Ready to hand the plan out?</source>
        <translation>准备好下发计划了吗？</translation>
    </message>
    <message>
        <source>Only the main data&apos;s plan can be released, once it is up to date.</source>
        <translation>只有主数据的最新计划才能下达。</translation>
    </message>
    <message>
        <source>Release plan</source>
        <translation>下达计划</translation>
    </message>
    <message>
        <source>Withdraw the released plan? The recorded work and counts go with it, and Optimize plans every block from the start again. Undo brings it all back.</source>
        <translation>是否撤回已下达的计划？已记录的实绩和盘点数将一并删除，“优化”将从头编排所有分段。可用“撤销”全部恢复。</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>Withdraw plan</source>
        <translation>撤回计划</translation>
    </message>
    <message>
        <source>The &amp;line is already running…</source>
        <translation>流水线已在运行(&amp;L)…</translation>
    </message>
    <message>
        <source>Close the &amp;week…</source>
        <translation>周结(&amp;W)…</translation>
    </message>
    <message>
        <source>The line is already running…</source>
        <translation>流水线已在运行…</translation>
    </message>
    <message>
        <source>Say which block stands where, and plan from there.</source>
        <translation>指明各分段所在的位置，并由此开始编排。</translation>
    </message>
</context>
<context>
    <name>panelplan::ReplanTabs</name>
    <message>
        <source>%1 (new)</source>
        <translation>%1（新增）</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1（原%2）</translation>
    </message>
    <message>
        <source>What</source>
        <translation>事项</translation>
    </message>
    <message>
        <source>Who or where</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>From</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>顺位</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Change in working time</source>
        <translation>变动（工作时间）</translation>
    </message>
    <message>
        <source>Other teams</source>
        <translation>班组变更</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>拖期</translation>
    </message>
    <message>
        <source>In the released plan</source>
        <translation>已下达计划中</translation>
    </message>
    <message>
        <source>Sheet for</source>
        <translation>派工单对象</translation>
    </message>
    <message>
        <source>Jobs changed</source>
        <translation>变动的作业</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>需用时间</translation>
    </message>
    <message>
        <source>Please check</source>
        <translation>请核对</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>实际情况</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Remove news</source>
        <translation>删除动态</translation>
    </message>
    <message>
        <source>Everything that the released plan does not know of, or that is not over yet.</source>
        <translation>已下达计划未考虑到的，或尚未结束的所有事项。</translation>
    </message>
    <message>
        <source>News (%L1)</source>
        <translation>动态（%L1）</translation>
    </message>
    <message>
        <source>What moved (%L1)</source>
        <translation>计划变动（%L1）</translation>
    </message>
    <message>
        <source>Late (%L1)</source>
        <translation>拖期（%L1）</translation>
    </message>
    <message>
        <source>New sheets (%L1)</source>
        <translation>新派工单（%L1）</translation>
    </message>
    <message>
        <source>Notes (%L1)</source>
        <translation>提示（%L1）</translation>
    </message>
    <message>
        <source>Station down</source>
        <translation>工位停机</translation>
    </message>
    <message>
        <source>Team away</source>
        <translation>班组缺勤</translation>
    </message>
    <message>
        <source>New block</source>
        <translation>新分段</translation>
    </message>
    <message>
        <source>Late parts</source>
        <translation>零件延误</translation>
    </message>
    <message>
        <source>Counted: %L1</source>
        <translation>实盘：%L1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>拖期%1</translation>
    </message>
    <message>
        <source>not late</source>
        <translation>未拖期</translation>
    </message>
    <message>
        <source>Other lanes</source>
        <translation>更换的线道</translation>
    </message>
    <message>
        <source>%1, lane %2</source>
        <translation>%1，线道%2</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Thin bars show the released plan where it differs. Drag the line to move now.</source>
        <translation>细条表示已下达计划中与当前不同之处。拖动竖线可移动当前时间。</translation>
    </message>
</context>
<context>
    <name>panelplan::ReportPreview</name>
    <message>
        <source>Print preview</source>
        <translation>打印预览</translation>
    </message>
</context>
<context>
    <name>panelplan::ResultStrip</name>
    <message>
        <source>&amp;Course of the search</source>
        <translation>搜索过程(&amp;C)</translation>
    </message>
</context>
<context>
    <name>panelplan::RiskPage</name>
    <message>
        <source>Risk</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>How sure the finish is when hours vary and things break.</source>
        <translation>工时波动、设备故障时，完工时间有多大把握。</translation>
    </message>
    <message>
        <source>Use the robust plan</source>
        <translation>使用稳健计划</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>Find a robust plan</source>
        <translation>寻找稳健计划</translation>
    </message>
    <message>
        <source>Optimizes for the finish that is 80 % sure, for as long as Optimize would.</source>
        <translation>针对有 80% 把握的完工时间进行优化，用时与“优化”相同。</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Which date can you promise?</source>
        <translation>可以承诺哪个日期？</translation>
    </message>
    <message>
        <source>Say above how much hours vary and how often stations and teams drop out. Simulate then plays the plan through thousands of times.</source>
        <translation>请在上方设置工时的波动幅度以及工位和班组中断的频率。“模拟”会将计划推演数千次。</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Share of the runs</source>
        <translation>模拟次数占比</translation>
    </message>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Late blocks</source>
        <translation>拖期分段</translation>
    </message>
    <message>
        <source>Critical resources</source>
        <translation>关键资源</translation>
    </message>
    <message>
        <source>These figures are for another plan or other settings. Simulate again.</source>
        <translation>这些数据对应的是其他计划或其他设置。请重新模拟。</translation>
    </message>
    <message>
        <source>Looking for a robust plan…</source>
        <translation>正在寻找稳健计划…</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>正在模拟…</translation>
    </message>
</context>
<context>
    <name>panelplan::RiskSettingsForm</name>
    <message>
        <source>Change risk settings</source>
        <translation>更改风险设置</translation>
    </message>
    <message>
        <source>Spread of hours</source>
        <translation>工时波动</translation>
    </message>
    <message>
        <source> %</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Two jobs in three stay within this share of their planned hours.</source>
        <translation>三分之二的作业与计划工时的偏差在此比例以内。</translation>
    </message>
    <message>
        <source>Breakdowns</source>
        <translation>故障</translation>
    </message>
    <message>
        <source> in 100 h</source>
        <translation> 次/100 h</translation>
    </message>
    <message>
        <source>How often a station breaks down in 100 hours of its work.</source>
        <translation>工位每作业 100 小时发生故障的次数。</translation>
    </message>
    <message>
        <source>A breakdown lasts</source>
        <translation>故障时长</translation>
    </message>
    <message>
        <source> h</source>
        <translation> 小时</translation>
    </message>
    <message>
        <source>On average, in working hours.</source>
        <translation>平均值，以工作小时计。</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>How often a team drops out without warning in 100 hours of its work.</source>
        <translation>班组每作业 100 小时突发缺勤的次数。</translation>
    </message>
    <message>
        <source>An absence lasts</source>
        <translation>缺勤时长</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>运行次数</translation>
    </message>
    <message>
        <source>How often the plan is played through.</source>
        <translation>计划推演的次数。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>The same seed gives the same runs.</source>
        <translation>相同的种子得到相同的模拟结果。</translation>
    </message>
</context>
<context>
    <name>panelplan::RoundView</name>
    <message>
        <source>Replan</source>
        <translation>重排</translation>
    </message>
    <message>
        <source>Close the week…</source>
        <translation>周结…</translation>
    </message>
    <message>
        <source>Compare the week with its plan, and move the finished blocks to the archive.</source>
        <translation>将本周实绩与计划对比，并将完工分段归档。</translation>
    </message>
    <message>
        <source>Withdraw the plan…</source>
        <translation>撤回计划…</translation>
    </message>
    <message>
        <source>Stop following the line, to plan everything afresh.</source>
        <translation>停止跟踪流水线，以便全部重新编排。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>现在</translation>
    </message>
    <message>
        <source>Type it, or drag the line in the chart.</source>
        <translation>直接输入，或在图表中拖动该线。</translation>
    </message>
    <message>
        <source>1  It is now</source>
        <translation>1  当前时间</translation>
    </message>
    <message>
        <source>2  Record the news</source>
        <translation>2  记录动态</translation>
    </message>
    <message>
        <source>Station down…</source>
        <translation>工位停机…</translation>
    </message>
    <message>
        <source>Team away…</source>
        <translation>班组缺勤…</translation>
    </message>
    <message>
        <source>Rush block…</source>
        <translation>加急分段…</translation>
    </message>
    <message>
        <source>Late parts…</source>
        <translation>零件延误…</translation>
    </message>
    <message>
        <source>Frozen period</source>
        <translation>冻结期</translation>
    </message>
    <message>
        <source>Freeze </source>
        <translation>冻结 </translation>
    </message>
    <message>
        <source> h</source>
        <translation> 小时</translation>
    </message>
    <message>
        <source>No freeze</source>
        <translation>不冻结</translation>
    </message>
    <message>
        <source>Work planned for the next so many working hours keeps its order and its teams.</source>
        <translation>接下来这么多工作小时内的计划作业保持其顺序和班组。</translation>
    </message>
    <message>
        <source>Change little</source>
        <translation>尽量少改</translation>
    </message>
    <message>
        <source>Jobs keep their teams unless these are away, and blocks move by two places at most.</source>
        <translation>除非班组缺勤，否则作业保持原班组，分段最多移动两位。</translation>
    </message>
    <message>
        <source>Keep the past and optimize the rest.</source>
        <translation>保留已发生的部分，优化其余部分。</translation>
    </message>
    <message>
        <source>Set the frozen period</source>
        <translation>设置冻结期</translation>
    </message>
    <message>
        <source>3  Plan the rest</source>
        <translation>3  编排其余部分</translation>
    </message>
    <message>
        <source>Release new plan</source>
        <translation>下达新计划</translation>
    </message>
    <message>
        <source>From then on, this is the plan that the line is taken to follow.</source>
        <translation>此后将认为流水线按此计划执行。</translation>
    </message>
    <message>
        <source>4  Hand it out</source>
        <translation>4  下发</translation>
    </message>
    <message>
        <source>Next day</source>
        <translation>次日</translation>
    </message>
    <message>
        <source>8 hours later</source>
        <translation>8 小时后</translation>
    </message>
    <message>
        <source>The line follows revision %1.</source>
        <translation>流水线按第%1版执行。</translation>
    </message>
    <message>
        <source>The line follows revision %1, released %2.</source>
        <translation>流水线按第%1版执行（%2下达）。</translation>
    </message>
    <message>
        <source>Print draft sheets…</source>
        <translation>打印派工单草稿…</translation>
    </message>
    <message>
        <source>Print new sheets…</source>
        <translation>打印新派工单…</translation>
    </message>
    <message>
        <source>Print today&apos;s sheets…</source>
        <translation>打印今日派工单…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Replanning… The best finish so far is %1.</source>
        <translation>正在重排…目前最好的完工时间为%1。</translation>
    </message>
    <message>
        <source>The new plan finishes %1. Release it before you move on; until then the line is taken to follow the old one.</source>
        <translation>新计划的完工时间为%1。请先下达再继续；在此之前，仍认为流水线按旧计划执行。</translation>
    </message>
    <message>
        <source>The new plan is released. It finishes %1.</source>
        <translation>新计划已下达，完工时间为%1。</translation>
    </message>
    <message>
        <source>Carrying on as released, the line finishes %1. Replan looks for a better way.</source>
        <translation>若按已下达的计划继续，完工时间为%1。“重排”可寻找更好的安排。</translation>
    </message>
    <message>
        <source>The line is on plan, and finishes %1. Record what went differently; if nothing did, print today&apos;s sheets.</source>
        <translation>流水线按计划进行，完工时间为%1。请记录与计划不符的情况；如果没有，请打印今日派工单。</translation>
    </message>
    <message>
        <source>The line is on plan, and finishes %1.</source>
        <translation>流水线按计划进行，完工时间为%1。</translation>
    </message>
    <message>
        <source>Move now</source>
        <translation>移动当前时间</translation>
    </message>
</context>
<context>
    <name>panelplan::RuleCard</name>
    <message>
        <source>Choice of lane</source>
        <translation>指定线道</translation>
    </message>
    <message>
        <source>Daily limit</source>
        <translation>每日上限</translation>
    </message>
    <message>
        <source>Keep together</source>
        <translation>连续上线</translation>
    </message>
    <message>
        <source>Keep apart</source>
        <translation>保持间隔</translation>
    </message>
    <message>
        <source>A rule that is switched off is kept, but has no effect.</source>
        <translation>关闭的规则会保留，但不起作用。</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>名称（可选）</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Picks %L1 of %L2 blocks</source>
        <translation>选中%L2个分段中的%L1个</translation>
    </message>
    <message>
        <source>Remove rule</source>
        <translation>删除规则</translation>
    </message>
</context>
<context>
    <name>panelplan::RuleFields</name>
    <message>
        <source>Enter a number.</source>
        <translation>请输入数字。</translation>
    </message>
    <message>
        <source>Edit rule</source>
        <translation>编辑规则</translation>
    </message>
</context>
<context>
    <name>panelplan::RulesEditor</name>
    <message>
        <source>Add attribute…</source>
        <translation>添加属性…</translation>
    </message>
    <message>
        <source>Go to the stations</source>
        <translation>转到工位</translation>
    </message>
    <message>
        <source>Blocks may enter in any order and at any pace</source>
        <translation>分段可按任意顺序和节奏上线</translation>
    </message>
    <message>
        <source>Add a rule if your yard limits what enters in a day, sends port and starboard in together, keeps heavy blocks apart or has blocks that fit only one lane.</source>
        <translation>如果船厂限制每天的上线量、左右舷成对上线、重分段需间隔，或有分段只能走某条线道，请添加规则。</translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation>添加规则</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A kind of rule, then an example.</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>at most 56 seams enter a day</source>
        <translation>每天最多上线 56 条拼缝</translation>
    </message>
    <message>
        <source>port and starboard enter as a pair</source>
        <translation>左右舷成对上线</translation>
    </message>
    <message>
        <source>at most one heavy block in three</source>
        <translation>每三个分段最多一个重分段</translation>
    </message>
    <message>
        <source>wide panels take lane B</source>
        <translation>宽板走线道 B</translation>
    </message>
    <message>
        <source>The line has a single lane. Add a branch first.</source>
        <translation>流水线只有一条线道。请先添加分支。</translation>
    </message>
    <message>
        <source>This rule tells blocks apart by an attribute, such as Pair or Width. Add one as a column of the Blocks table first, and fill it in.</source>
        <translation>此规则按属性（如配对或宽度）区分分段。请先在分段表中添加属性列并填写。</translation>
    </message>
</context>
<context>
    <name>panelplan::ScenarioChartsView</name>
    <message>
        <source>There are no plans to compare yet.</source>
        <translation>还没有可比较的计划。</translation>
    </message>
</context>
<context>
    <name>panelplan::ScenariosPage</name>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Back to main data</source>
        <translation>返回主数据</translation>
    </message>
    <message>
        <source>You are in the scenario “%1”. Change its tables and optimize; the main data stays as it is.</source>
        <translation>当前位于方案“%1”。可修改其表格并优化；主数据保持不变。</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>New s&amp;cenario…</source>
        <translation>新建方案(&amp;C)…</translation>
    </message>
    <message>
        <source>Scenario comparison as PDF…</source>
        <translation>方案比较 PDF…</translation>
    </message>
    <message>
        <source>Try changes on a copy of the data, and compare the plans.</source>
        <translation>在数据副本上尝试更改，并比较各计划。</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>Update plans</source>
        <translation>更新计划</translation>
    </message>
    <message>
        <source>Optimizes each version whose plan is missing or out of date.</source>
        <translation>优化每个没有计划或计划已过时的版本。</translation>
    </message>
    <message>
        <source>New scenario…</source>
        <translation>新建方案…</translation>
    </message>
    <message>
        <source>Copies the selected version.</source>
        <translation>复制所选版本。</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>换个做法会怎样？</translation>
    </message>
    <message>
        <source>A scenario is a copy of your data with a plan of its own. Add a team, a shift or a block there and see what it brings; the main data stays as it is. Begin with New scenario, or let Advice suggest some.</source>
        <translation>方案是数据的副本，有自己的计划。可在其中添加班组、班次或分段来查看效果；主数据保持不变。请从“新建方案”开始，或让“改进建议”提供思路。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Shows this version in the tables and the chart, where you can change and optimize it.</source>
        <translation>在表格和图表中显示此版本，以便修改和优化。</translation>
    </message>
    <message>
        <source>Adopt as main data</source>
        <translation>采用为主数据</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>The present main data is kept as a scenario.</source>
        <translation>现有的主数据将保留为一个方案。</translation>
    </message>
    <message>
        <source>Gantt charts</source>
        <translation>甘特图</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负荷</translation>
    </message>
    <message>
        <source>%1 · open</source>
        <translation>%1 · 已打开</translation>
    </message>
    <message>
        <source>The scenario&apos;s name:</source>
        <translation>方案名称：</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>新建方案</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>方案%1</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>重命名方案</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>删除方案</translation>
    </message>
    <message>
        <source>Adopt scenario</source>
        <translation>采用方案</translation>
    </message>
    <message>
        <source>Adopted. The earlier main data is kept as the scenario %1.</source>
        <translation>已采用。原主数据已保留为方案%1。</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>正在优化…</translation>
    </message>
    <message>
        <source>“%1” cannot be planned:
%2</source>
        <translation>无法为“%1”编排计划：
%2</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>A &amp;copy of</source>
        <translation>复制自(&amp;C)</translation>
    </message>
</context>
<context>
    <name>panelplan::SearchControls</name>
    <message>
        <source>&amp;Optimize</source>
        <translation>优化(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation>高级(&amp;A)…</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>Search for the best order and teams (F5)</source>
        <translation>搜索最佳的顺序和班组 (F5)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>End the search and keep the best plan so far (Shift+F5)</source>
        <translation>结束搜索并保留目前最好的计划 (Shift+F5)</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Algorithm, seed, pack size and iterations</source>
        <translation>算法、随机种子、种群规模和迭代次数</translation>
    </message>
    <message>
        <source>Finish early</source>
        <translation>尽早完工</translation>
    </message>
    <message>
        <source>Meet due dates</source>
        <translation>满足交期</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>秒</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>搜索进度</translation>
    </message>
    <message>
        <source>Change the goal</source>
        <translation>更改目标</translation>
    </message>
    <message>
        <source>Change the time limit</source>
        <translation>更改时限</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>时限</translation>
    </message>
    <message>
        <source>None</source>
        <comment>time limit</comment>
        <translation>无</translation>
    </message>
    <message>
        <source>Searching… %L1 s</source>
        <translation>正在搜索… %L1秒</translation>
    </message>
    <message>
        <source>Change the search settings</source>
        <translation>更改搜索设置</translation>
    </message>
    <message>
        <source>Just in time</source>
        <translation>准时完工</translation>
    </message>
    <message>
        <source>Meet the due dates, and finish blocks no earlier than needed</source>
        <translation>满足交期，且不过早完工</translation>
    </message>
</context>
<context>
    <name>panelplan::SearchCourse</name>
    <message>
        <source>Earliest finish</source>
        <translation>最早完工</translation>
    </message>
    <message>
        <source>Least lateness</source>
        <translation>最少拖期</translation>
    </message>
    <message>
        <source>Late and early</source>
        <translation>拖期与提前</translation>
    </message>
    <message>
        <source>Pack mean</source>
        <translation>种群平均</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>%1: from %2 to %3.</source>
        <translation>%1：由%2变为%3。</translation>
    </message>
    <message>
        <source>Breaches fell from %L1 to %L2. They count first, so the curve may rise.</source>
        <translation>违规由%L1处减为%L2处。违规数优先比较，因此曲线可能上升。</translation>
    </message>
    <message>
        <source>The best plan was found after %L1 s of %L2 s.</source>
        <translation>搜索共%L2秒，在第%L1秒找到最好的计划。</translation>
    </message>
    <message>
        <source>Course of the search</source>
        <translation>搜索过程</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>秒</translation>
    </message>
    <message>
        <source>h</source>
        <comment>hours</comment>
        <translation>小时</translation>
    </message>
    <message>
        <source>The wheel zooms, also into the steep start. A double click zooms out again.</source>
        <translation>滚动滚轮可缩放，也可放大开头的陡峭部分。双击可还原。</translation>
    </message>
    <message>
        <source>Back to the plan (Esc)</source>
        <translation>返回计划 (Esc)</translation>
    </message>
    <message>
        <source>Open the full view</source>
        <translation>打开完整视图</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetDelegate</name>
    <message>
        <source>Choose from the list</source>
        <translation>从列表中选择</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（无）</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetModel</name>
    <message>
        <source>The clipboard holds too many rows. A project has at most %L1 blocks.</source>
        <translation>剪贴板中的行太多。一个项目最多%L1个分段。</translation>
    </message>
    <message>
        <source>This table has no column headed “%1”. Add that station or part first, or use Import, which adds it for you.</source>
        <translation>此表没有标题为“%1”的列。请先添加该工位或零件，或使用“导入”自动添加。</translation>
    </message>
    <message>
        <source>Two pasted columns are headed “%1”.</source>
        <translation>粘贴的列中有两列标题都是“%1”。</translation>
    </message>
    <message>
        <source>The clipboard holds %L1 columns, but there is room for %L2 from here on.</source>
        <translation>剪贴板中有%L1列，但从此处起只能容纳%L2列。</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>编辑%1</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>添加行</translation>
    </message>
    <message>
        <source>Duplicate rows</source>
        <translation>创建行副本</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Rows cannot be moved while the table is sorted or filtered.</source>
        <translation>表格处于排序或筛选状态时无法移动行。</translation>
    </message>
    <message>
        <source>Move rows</source>
        <translation>移动行</translation>
    </message>
    <message>
        <source>Sort rows</source>
        <translation>行排序</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetPanel</name>
    <message>
        <source>Type here to add a row</source>
        <translation>在此输入以添加行</translation>
    </message>
    <message>
        <source>Keep this order</source>
        <translation>保留此顺序</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Copy with &amp;headings</source>
        <translation>连同表头复制(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>删除(&amp;L)</translation>
    </message>
    <message>
        <source>Fill &amp;down</source>
        <translation>向下填充(&amp;D)</translation>
    </message>
    <message>
        <source>Fill ri&amp;ght</source>
        <translation>向右填充(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Find in table</source>
        <translation>在表中查找(&amp;F)</translation>
    </message>
    <message>
        <source>Find &amp;next</source>
        <translation>查找下一个(&amp;N)</translation>
    </message>
    <message>
        <source>Duplicate rows</source>
        <translation>创建行副本</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Sorting changes only what you see. This makes it the project&apos;s order.</source>
        <translation>排序只改变显示。此操作会将其设为项目的顺序。</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Find and filter</source>
        <translation>查找和筛选</translation>
    </message>
    <message>
        <source>Shows only the rows that hold this text. Enter goes to the next match.</source>
        <translation>只显示包含此文本的行。按 Enter 转到下一个匹配项。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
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
        <translation>求和：%1，平均值：%2</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetPreview</name>
    <message>
        <source>Preview of the table</source>
        <translation>表格预览</translation>
    </message>
    <message>
        <source>Hours at the station</source>
        <translation>工位工时</translation>
    </message>
    <message>
        <source>Efficiency at the station</source>
        <translation>工位效率</translation>
    </message>
    <message>
        <source>Pieces of the part</source>
        <translation>零件件数</translation>
    </message>
    <message>
        <source>Work in hours</source>
        <translation>工时（小时）</translation>
    </message>
    <message>
        <source>Work in minutes</source>
        <translation>工时（分钟）</translation>
    </message>
    <message>
        <source>Work in seconds</source>
        <translation>工时（秒）</translation>
    </message>
    <message>
        <source>Work in the row&apos;s unit</source>
        <translation>工时（按该行单位）</translation>
    </message>
    <message>
        <source>Id, part %1</source>
        <translation>编号第%1部分</translation>
    </message>
    <message>
        <source>Add to the id</source>
        <translation>加入编号</translation>
    </message>
    <message>
        <source>With a row for each operation</source>
        <translation>每道作业一行时</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetView</name>
    <message>
        <source>Mend column</source>
        <translation>修正列</translation>
    </message>
    <message>
        <source>Add station %1 at the end of the line</source>
        <translation>在流水线末端添加工位%1</translation>
    </message>
    <message>
        <source>Add part %1</source>
        <translation>添加零件%1</translation>
    </message>
    <message>
        <source>Move its values to</source>
        <translation>将其数值移至</translation>
    </message>
    <message>
        <source>Discard its values</source>
        <translation>丢弃其数值</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
</context>
<context>
    <name>panelplan::ShiftsEditor</name>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>Add holiday</source>
        <translation>添加节假日</translation>
    </message>
    <message>
        <source>No holidays. Add the days on which the whole line rests, or paste a list of dates.</source>
        <translation>没有节假日。请添加全线休息的日期，或粘贴日期列表。</translation>
    </message>
    <message>
        <source>Special days</source>
        <translation>特殊日期</translation>
    </message>
    <message>
        <source>Add day</source>
        <translation>添加日期</translation>
    </message>
    <message>
        <source>Remove the team&apos;s own shifts</source>
        <translation>删除该班组的专用班次</translation>
    </message>
    <message>
        <source>Remove own shifts</source>
        <translation>删除专用班次</translation>
    </message>
    <message>
        <source>The team works where these shifts overlap those of the line. A job that it has begun pauses while it is off, and the block waits for it.</source>
        <translation>班组在这些班次与流水线班次重叠的时间工作。已开始的作业在其下班期间暂停，分段原地等待。</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Set shifts</source>
        <translation>设置班次</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>加班</translation>
    </message>
    <message>
        <source>Click a date to work longer, shorter or not at all.</source>
        <translation>单击日期可加班、缩短或休息。</translation>
    </message>
</context>
<context>
    <name>panelplan::SideBar</name>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>计划编排</translation>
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
        <translation>下一步</translation>
    </message>
</context>
</TS>
