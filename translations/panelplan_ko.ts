<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
    <name>ActualsReader</name>
    <message>
        <source>%1 has no table of actuals. It needs the columns &quot;block&quot; and &quot;station&quot; with &quot;start&quot;, &quot;end&quot;, &quot;team&quot; or &quot;hours to go&quot;, or the columns &quot;part&quot; and &quot;counted&quot;.</source>
        <translation>%1에 실적 표가 없습니다. &quot;block&quot;, &quot;station&quot; 열과 함께 &quot;start&quot;, &quot;end&quot;, &quot;team&quot;, &quot;hours to go&quot; 중 하나가 있거나 &quot;part&quot;, &quot;counted&quot; 열이 있어야 합니다.</translation>
    </message>
    <message>
        <source>The text was read as %1.</source>
        <translation>텍스트를 %1 인코딩으로 읽었습니다.</translation>
    </message>
    <message>
        <source>%1 is too large to read.</source>
        <translation>%1: 너무 커서 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>사용하지 않는 열: %1.</translation>
    </message>
    <message>
        <source>%1 was skipped as a remark or a total.</source>
        <translation>%1: 비고나 합계로 보고 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>The project has no such block.</source>
        <translation>프로젝트에 없는 블록입니다.</translation>
    </message>
    <message>
        <source>The line has no such station.</source>
        <translation>라인에 없는 공정입니다.</translation>
    </message>
    <message>
        <source>%1 and row %2 say different things of %3 at %4.</source>
        <translation>%1 및 %2행에서 %3(%4)의 내용이 서로 다릅니다.</translation>
    </message>
    <message>
        <source>The project has no such part type.</source>
        <translation>프로젝트에 없는 부재 종류입니다.</translation>
    </message>
    <message>
        <source>An earlier row has another count of this part type.</source>
        <translation>앞의 행에 이 부재의 실사 수량이 다르게 적혀 있습니다.</translation>
    </message>
    <message>
        <source>That time has already come.</source>
        <translation>이미 지난 시각입니다.</translation>
    </message>
    <message>
        <source>%1: the columns &quot;%2&quot; and &quot;%3&quot; mean the same. Keep one of them.</source>
        <translation>%1: &quot;%2&quot; 열과 &quot;%3&quot; 열의 의미가 같습니다. 하나만 남기세요.</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, %2행</translation>
    </message>
    <message>
        <source>%1, column &quot;%2&quot;, &quot;%3&quot;: %4</source>
        <translation>%1, &quot;%2&quot; 열, &quot;%3&quot;: %4</translation>
    </message>
    <message>
        <source>This cell must be filled.</source>
        <translation>반드시 입력해야 하는 셀입니다.</translation>
    </message>
    <message>
        <source>The project has no such team.</source>
        <translation>프로젝트에 없는 작업반입니다.</translation>
    </message>
    <message>
        <source>Write yes, or leave the cell empty.</source>
        <translation>yes를 입력하거나 셀을 비워 두세요.</translation>
    </message>
    <message>
        <source>The mark could be for decimals or for thousands. Write 1234, or 1.2340.</source>
        <translation>이 기호는 소수점일 수도, 천 단위 구분 기호일 수도 있습니다. 1234 또는 1.2340처럼 입력하세요.</translation>
    </message>
    <message>
        <source>This is not a usable number from 0 up.</source>
        <translation>0 이상의 올바른 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>Give a date and time such as 2027-03-22 07:30, or working hours.</source>
        <translation>2027-03-22 07:30 같은 일시나 근무 시간을 입력하세요.</translation>
    </message>
    <message>
        <source>Dates need a calendar. Add one to the project, or give working hours.</source>
        <translation>날짜를 쓰려면 달력이 필요합니다. 프로젝트에 달력을 추가하거나 근무 시간을 입력하세요.</translation>
    </message>
    <message>
        <source>Day and month could be either way round. Write it as in 2027-03-22 07:30.</source>
        <translation>월과 일을 구분할 수 없습니다. 2027-03-22 07:30처럼 입력하세요.</translation>
    </message>
    <message>
        <source>The time of day is missing.</source>
        <translation>시각이 없습니다.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for the blocks, as it holds their ids.</source>
        <translation>&quot;%1&quot; 열에 블록 ID가 있어 블록 열로 읽었습니다.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for the stations, as it holds their ids.</source>
        <translation>&quot;%1&quot; 열에 공정 ID가 있어 공정 열로 읽었습니다.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for hours to go, though it may be in another unit.</source>
        <translation>&quot;%1&quot; 열을 남은 시간으로 읽었지만 다른 단위일 수 있습니다.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds times but is not used. It could be a start or an end.</source>
        <translation>&quot;%1&quot; 열에 시각이 있지만 사용하지 않았습니다. 시작이나 종료일 수 있습니다.</translation>
    </message>
    <message>
        <source>These columns hold what was planned, and are not used: %1.</source>
        <translation>다음 열은 계획 값이므로 사용하지 않았습니다: %1.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>외 %L1건</translation>
    </message>
    <message>
        <source>Work that paused and resumed counts from its first start to its last end: %1.</source>
        <translation>중단 후 재개한 작업은 첫 시작부터 마지막 종료까지로 계산합니다: %1.</translation>
    </message>
    <message>
        <source>Rows of one job overlap, and count from the first start to the last end: %1.</source>
        <translation>한 작업의 행이 서로 겹쳐 첫 시작부터 마지막 종료까지로 계산합니다: %1.</translation>
    </message>
    <message>
        <source>The hours to go are the job&apos;s hours less those worked: %1.</source>
        <translation>남은 시간은 작업 시간에서 이미 일한 시간을 뺀 값입니다: %1.</translation>
    </message>
    <message>
        <source>The hours to go of these jobs under way are a guess: %1. Give them in a column &quot;hours to go&quot;.</source>
        <translation>진행 중인 다음 작업의 남은 시간은 추정값입니다: %1. &quot;남은 시간&quot; 열에 적어 주세요.</translation>
    </message>
    <message>
        <source>With a start and no end, these jobs count as ended after their planned hours: %1. If one is still running, give its hours to go or the status &quot;running&quot;.</source>
        <translation>다음 작업은 시작만 있고 종료가 없어 계획 시간 뒤에 끝난 것으로 봅니다: %1. 아직 진행 중이면 남은 시간이나 상태 &quot;진행중&quot;을 적으세요.</translation>
    </message>
    <message>
        <source>The team did other work in between, and is not recorded: %1.</source>
        <translation>작업반이 중간에 다른 작업을 하여 작업반은 기록하지 않았습니다: %1.</translation>
    </message>
    <message>
        <source>Work outside the shifts is kept in the calendar as overtime of the line: %1.</source>
        <translation>근무 시간 밖의 작업을 라인의 연장 근무로 달력에 넣었습니다: %1.</translation>
    </message>
    <message>
        <source>The numbers in the column &quot;%1&quot; were read as working hours from the plan&apos;s start, which do not fall on their rows&apos; dates. Write a time of day as in 07:30.</source>
        <translation>&quot;%1&quot; 열의 숫자를 계획 시작부터의 근무 시간으로 읽었는데 행의 날짜와 맞지 않습니다. 시각은 07:30처럼 적으세요.</translation>
    </message>
    <message>
        <source>Times with a zone were turned into this computer&apos;s, UTC%1.</source>
        <translation>시간대가 있는 시각을 이 컴퓨터의 시간대(UTC%1)로 바꿨습니다.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;.</source>
        <translation>%1에 &quot;%2&quot; 열이 없습니다.</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, %2 시트</translation>
    </message>
    <message>
        <source>%1 has no table of actuals. The column &quot;%2&quot; holds what was planned.</source>
        <translation>%1에 실적 표가 없습니다. &quot;%2&quot; 열은 계획 값입니다.</translation>
    </message>
    <message>
        <source>The rows of %1 were skipped, as it is no longer in the project.</source>
        <translation>%1은(는) 더 이상 프로젝트에 없어 해당 행을 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>Hidden rows were read like the others.</source>
        <translation>숨겨진 행도 다른 행과 같이 읽었습니다.</translation>
    </message>
    <message>
        <source>Cancelled rows were skipped.</source>
        <translation>취소된 행은 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>The times of jobs that have not started were taken as planned, and are not used.</source>
        <translation>미착수 작업의 시각은 계획 값으로 보고 사용하지 않았습니다.</translation>
    </message>
    <message>
        <source>The station has no such lane.</source>
        <translation>이 공정에는 그런 레인이 없습니다.</translation>
    </message>
    <message>
        <source>The status &quot;%1&quot; is not known, so its rows count by their times alone. Known are &quot;not started&quot;, &quot;running&quot;, &quot;paused&quot; and &quot;done&quot;.</source>
        <translation>상태 &quot;%1&quot;을(를) 알 수 없어 해당 행은 시각만으로 계산합니다. &quot;미착수&quot;, &quot;진행중&quot;, &quot;중단&quot;, &quot;완료&quot;를 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>%1: %2 is later than now (%3).</source>
        <translation>%1: %2은(는) 현재(%3)보다 늦습니다.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was converted to hours.</source>
        <translation>&quot;%1&quot; 열을 시간으로 환산했습니다.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as hours, but has far more to go than whole jobs take. It could be in minutes.</source>
        <translation>&quot;%1&quot; 열을 시간으로 읽었지만 남은 양이 작업 전체보다 훨씬 큽니다. 분 단위일 수 있습니다.</translation>
    </message>
    <message>
        <source>Give a time of day such as 07:30, or a date and time such as 2027-03-22 07:30.</source>
        <translation>07:30 같은 시각이나 2027-03-22 07:30 같은 날짜와 시각을 입력하세요.</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>Smaller buffers</source>
        <translation>버퍼 축소</translation>
    </message>
    <message>
        <source>Enlarge the buffer for %1</source>
        <translation>%1 버퍼 확대</translation>
    </message>
    <message>
        <source>Room for %1 pieces instead of %2</source>
        <translation>용량 %2개에서 %1개로</translation>
    </message>
    <message>
        <source>Fabricate %1 faster</source>
        <translation>%1 가공 속도 향상</translation>
    </message>
    <message>
        <source>%1 pieces an hour instead of %2</source>
        <translation>시간당 %2개에서 %1개로</translation>
    </message>
    <message>
        <source>Teach %1 to work at %2</source>
        <translation>%1에 %2 작업 교육</translation>
    </message>
    <message>
        <source>At efficiency %1, like the slowest team there</source>
        <translation>효율 %1, 해당 공정의 가장 느린 작업반과 동일</translation>
    </message>
    <message>
        <source>Add a team like %1</source>
        <translation>%1 수준의 작업반 추가</translation>
    </message>
    <message>
        <source>Qualified for %1</source>
        <translation>담당 가능: %1</translation>
    </message>
    <message>
        <source>%1 lanes instead of %2</source>
        <translation>레인 %2개 대신 %1개</translation>
    </message>
    <message>
        <source>%1 lanes instead of %2, with new teams like those of the last</source>
        <translation>레인 %2개 대신 %1개, 마지막 레인과 같은 작업반 추가</translation>
    </message>
    <message>
        <source>Add a lane at %1</source>
        <translation>%1에 레인 추가</translation>
    </message>
    <message>
        <source>Add a lane from %1 to %2</source>
        <translation>%1부터 %2까지 레인 추가</translation>
    </message>
    <message>
        <source>Work overtime on %1</source>
        <translation>%1 연장 근무</translation>
    </message>
    <message>
        <source>%1, as on the day before</source>
        <translation>%1, 전날과 같음</translation>
    </message>
    <message>
        <source>Add a waiting place in front of %1</source>
        <translation>%1 앞에 대기 자리 추가</translation>
    </message>
    <message>
        <source>Waiting places: %1 instead of %2</source>
        <translation>대기 자리 %2개 대신 %1개</translation>
    </message>
    <message>
        <source>Without “%1”</source>
        <translation>“%1” 제외</translation>
    </message>
</context>
<context>
    <name>AdviceWording</name>
    <message>
        <source>Stopped early, so there may be more to gain.</source>
        <translation>일찍 중지되어 개선 여지가 더 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>Changes tried: %1.</source>
        <translation>시도한 변경: %1건.</translation>
    </message>
    <message>
        <source>With no change and the same effort, blocks are %1 late in all.</source>
        <translation>변경 없이 같은 만큼 탐색하면 블록의 납기 지연은 총 %1입니다.</translation>
    </message>
    <message>
        <source>With no change and the same effort, the line finishes after %1.</source>
        <translation>변경 없이 같은 만큼 탐색하면 라인은 %1 후에 완료됩니다.</translation>
    </message>
    <message>
        <source>Gains of up to %1 may be luck and are left out.</source>
        <translation>%1 이하의 효과는 우연일 수 있어 제외했습니다.</translation>
    </message>
    <message>
        <source>“Change little” is on, so jobs keep their teams.</source>
        <translation>“변경 최소화”가 켜져 있어 작업의 작업반이 유지됩니다.</translation>
    </message>
    <message>
        <source>Changes that pay</source>
        <translation>효과 있는 변경</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변경</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>세부 내용</translation>
    </message>
    <message>
        <source>Lateness saved</source>
        <translation>지연 감소</translation>
    </message>
    <message>
        <source>Time saved</source>
        <translation>단축 시간</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>비율</translation>
    </message>
    <message>
        <source>New finish</source>
        <translation>변경 후 완료</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan with %1 less lateness than yours.</source>
        <translation>변경하지 않아도 현재보다 납기 지연이 %1 적은 계획이 있습니다.</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan that finishes %1 sooner than yours.</source>
        <translation>변경하지 않아도 현재보다 %1 일찍 끝나는 계획이 있습니다.</translation>
    </message>
    <message>
        <source>%1 from %2 to %3 pieces</source>
        <translation>%1 %2개에서 %3개로</translation>
    </message>
    <message>
        <source>These buffers could shrink at no cost to the plan: %1.</source>
        <translation>계획에 영향 없이 줄일 수 있는 버퍼: %1.</translation>
    </message>
    <message>
        <source>No single change to the line, its teams or its shifts was found to help.</source>
        <translation>라인, 작업반, 근무 시간 중 하나만 바꿔서 도움이 되는 경우는 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>With no change and the same effort, blocks are %1 early or late in all.</source>
        <translation>변경 없이 같은 노력으로 탐색하면 블록의 조기 완료와 지연은 합계 %1입니다.</translation>
    </message>
    <message>
        <source>Lateness is weighted by priority.</source>
        <translation>납기 지연은 우선순위로 가중합니다.</translation>
    </message>
    <message>
        <source>Closer to due</source>
        <translation>납기 편차 감소</translation>
    </message>
    <message>
        <source>Keeping “%1” costs %2.</source>
        <translation>“%1”을(를) 지키는 데 %2이(가) 더 듭니다.</translation>
    </message>
    <message>
        <source>Keeping “%1” costs %2 of lateness.</source>
        <translation>“%1”을(를) 지키면 납기 지연이 %2 늘어납니다.</translation>
    </message>
    <message>
        <source>Keeping “%1” costs %2 of earliness or lateness.</source>
        <translation>“%1”을(를) 지키면 조기 완료나 납기 지연이 %2 늘어납니다.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>No cost could be measured for %1.</source>
        <translation>%1에서는 측정할 만한 손실이 없었습니다.</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan with fewer breaches than yours.</source>
        <translation>변경하지 않아도 현재 계획보다 위반이 적은 계획이 있습니다.</translation>
    </message>
    <message>
        <source>Even with no change, there is a plan with %1 less earliness than yours.</source>
        <translation>변경하지 않아도 현재 계획보다 조기 완료가 %1 적은 계획이 있습니다.</translation>
    </message>
</context>
<context>
    <name>AmountTable</name>
    <message>
        <source>This cannot be negative.</source>
        <translation>음수는 입력할 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>AnalysisReports</name>
    <message>
        <source>Panel line</source>
        <translation>판넬 라인</translation>
    </message>
    <message>
        <source>The plans on one time axis</source>
        <translation>같은 시간 축에서 본 계획</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>시나리오</translation>
    </message>
    <message>
        <source>Stations and teams</source>
        <translation>공정과 작업반</translation>
    </message>
    <message>
        <source>What would shorten this plan?</source>
        <translation>이 계획을 단축하려면?</translation>
    </message>
    <message>
        <source>How sure is this plan?</source>
        <translation>이 계획은 얼마나 확실한가?</translation>
    </message>
    <message>
        <source>Share of the runs by finish</source>
        <translation>완료 시점별 실행 비율</translation>
    </message>
    <message>
        <source>What the rules cost</source>
        <translation>규칙의 비용</translation>
    </message>
</context>
<context>
    <name>Archive</name>
    <message>
        <source>The name of an archive must end in .csv or .xlsx.</source>
        <translation>보관 파일의 이름은 .csv 또는 .xlsx로 끝나야 합니다.</translation>
    </message>
    <message>
        <source>The workbook has other sheets beside the archive, and adding to it would damage them. Move them to a workbook of their own, or choose a new file.</source>
        <translation>통합 문서에 보관 시트 외의 시트가 있어, 내용을 추가하면 그 시트가 손상됩니다. 별도의 통합 문서로 옮기거나 새 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>The archive is full. Choose a new file.</source>
        <translation>보관 파일이 가득 찼습니다. 새 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>This file is not an archive of finished blocks, so it is left as it is. Choose another file.</source>
        <translation>완료 블록의 보관 파일이 아니므로 그대로 두었습니다. 다른 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>보관 파일</translation>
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
        <translation>이전 계획에 %1(%2) 작업이 두 번 있습니다.</translation>
    </message>
    <message>
        <source>In the old plan, the arrival, start and end of %1 at %2 are not in this order.</source>
        <translation>이전 계획에서 %1(%2)의 도착, 시작, 종료 순서가 맞지 않습니다.</translation>
    </message>
    <message>
        <source>The old plan has none of this project&apos;s blocks at any of its stations.</source>
        <translation>이전 계획에는 이 프로젝트의 블록과 공정에 해당하는 작업이 없습니다.</translation>
    </message>
    <message>
        <source>The old plan has no row for block %1 at station %2.</source>
        <translation>이전 계획에 블록 %1의 공정 %2 행이 없습니다.</translation>
    </message>
    <message>
        <source>Row %1 has it at &quot;%2&quot;, which the line lacks.</source>
        <translation>%1행에는 라인에 없는 &quot;%2&quot;(으)로 되어 있습니다.</translation>
    </message>
    <message>
        <source>The old plan has stations that the project lacks, whose rows are left out: %1.</source>
        <translation>이전 계획에 프로젝트에 없는 공정이 있어 해당 행을 제외했습니다: %1.</translation>
    </message>
    <message>
        <source>The old plan lacks these stations, so its blocks passed them in no time: %1.</source>
        <translation>이전 계획에 다음 공정이 없어 블록이 시간 없이 통과한 것으로 봅니다: %1.</translation>
    </message>
    <message>
        <source>The old plan has teams that the project lacks: %1.</source>
        <translation>이전 계획에 프로젝트에 없는 작업반이 있습니다: %1.</translation>
    </message>
    <message>
        <source>Row %1 of the old plan names no station, and is left out.</source>
        <translation>이전 계획의 %1행은 공정이 없어 제외했습니다.</translation>
    </message>
    <message>
        <source>The old plan has no rows, so all blocks are new.</source>
        <translation>이전 계획에 행이 없어 모든 블록을 새 블록으로 봅니다.</translation>
    </message>
    <message>
        <source>The old plan&apos;s rows were put back in order of arrival.</source>
        <translation>이전 계획의 행을 도착 순서로 되돌렸습니다.</translation>
    </message>
</context>
<context>
    <name>BlockSheet</name>
    <message>
        <source>h</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Hours of work at this station for a team of efficiency 1, as 2.5 or 2:30.</source>
        <translation>효율 1인 작업반 기준의 이 공정 작업 시간입니다. 예: 2.5 또는 2:30.</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>개</translation>
    </message>
    <message>
        <source>The pieces of this part that the block needs.</source>
        <translation>블록에 필요한 이 부재의 수량입니다.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>투입 가능일</translation>
    </message>
    <message>
        <source>The block enters the line no earlier than this.</source>
        <translation>블록은 이 시점 전에는 라인에 투입되지 않습니다.</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>The block is late if it is finished after this.</source>
        <translation>이 시점 이후에 완료되면 납기 지연입니다.</translation>
    </message>
    <message>
        <source>date or h</source>
        <translation>날짜 또는 시간</translation>
    </message>
    <message>
        <source>After</source>
        <translation>선행 블록</translation>
    </message>
    <message>
        <source>The IDs of blocks that must enter the line before this one, as in B101 | B102.</source>
        <translation>이 블록보다 먼저 투입해야 하는 블록의 ID입니다. 예: B101 | B102.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>순번</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>Keeps the block at this place in the order, counted from 1.</source>
        <translation>블록을 이 순번에 고정합니다. 1부터 셉니다.</translation>
    </message>
    <message>
        <source>pinned team</source>
        <translation>고정 작업반</translation>
    </message>
    <message>
        <source>Only this team may work on the block at this station. If empty, any qualified team.</source>
        <translation>이 공정에서는 이 작업반만 블록을 작업합니다. 비워 두면 담당 가능한 모든 작업반이 대상입니다.</translation>
    </message>
    <message>
        <source>The block takes only these lanes, as in A | B. If empty, any.</source>
        <translation>블록은 이 레인만 사용합니다(예: A | B). 비우면 제한이 없습니다.</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>Multiplies the block&apos;s lateness: with 3, an hour late counts as three. If empty, 1.</source>
        <translation>블록의 납기 지연에 곱합니다. 3이면 1시간 지연이 3시간으로 계산됩니다. 비우면 1입니다.</translation>
    </message>
    <message>
        <source>An attribute: a text or a number that rules can use. Right-click to rename or remove it.</source>
        <translation>속성: 규칙에 쓸 수 있는 텍스트나 숫자입니다. 오른쪽 클릭으로 이름을 바꾸거나 삭제합니다.</translation>
    </message>
</context>
<context>
    <name>Cbc</name>
    <message>
        <source>The exact method (milp) needs the program cbc, which was not found. Install it (on Debian and Ubuntu, the package coinor-cbc), or choose the hybrid algorithm.</source>
        <translation>정확 해법(milp)에 필요한 cbc 프로그램을 찾지 못했습니다. 설치하거나(Debian, Ubuntu에서는 coinor-cbc 패키지) 하이브리드 알고리즘을 선택하세요.</translation>
    </message>
    <message>
        <source>There is no place for the files of cbc in %1: %2</source>
        <translation>%1에 cbc 파일을 저장할 수 없습니다: %2</translation>
    </message>
    <message>
        <source>The program %1 could not be started: %2</source>
        <translation>%1 프로그램을 시작할 수 없습니다: %2</translation>
    </message>
    <message>
        <source>The program cbc ended without a result. Choose the hybrid algorithm instead. Its last message was: %1</source>
        <translation>cbc 프로그램이 결과 없이 종료되었습니다. 하이브리드 알고리즘을 선택하세요. 마지막 메시지: %1</translation>
    </message>
</context>
<context>
    <name>CellReader</name>
    <message>
        <source>“%1” is not a number of hours.</source>
        <translation>“%1”: 시간 값이 아닙니다.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”: 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>“%1” is not a place in the order, such as 1 or 12.</source>
        <translation>“%1”: 1이나 12 같은 순번이 아닙니다.</translation>
    </message>
    <message>
        <source>“%1” is not an efficiency, such as 1 or 120%.</source>
        <translation>“%1”: 1이나 120% 같은 효율 값이 아닙니다.</translation>
    </message>
    <message>
        <source>“%1” is not a date, such as 2027-03-22.</source>
        <translation>“%1”: 2027-03-22 같은 날짜가 아닙니다.</translation>
    </message>
    <message>
        <source>“%1” is neither a date, such as 2027-03-22 07:30, nor a number of working hours.</source>
        <translation>“%1”: 2027-03-22 07:30 같은 날짜도, 근무 시간도 아닙니다.</translation>
    </message>
    <message>
        <source>A date needs the calendar. Switch it on in the Calendar page, or enter working hours.</source>
        <translation>날짜를 쓰려면 달력이 필요합니다. 달력 페이지에서 켜거나 근무 시간을 입력하세요.</translation>
    </message>
    <message>
        <source>“%1” is not in the list. Choose from the list, or enter an ID.</source>
        <translation>“%1”: 목록에 없습니다. 목록에서 선택하거나 ID를 입력하세요.</translation>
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
        <translation>블록: %1.</translation>
    </message>
    <message>
        <source>New blocks: %1.</source>
        <translation>새 블록: %1.</translation>
    </message>
    <message>
        <source>Block %1: %2.</source>
        <translation>블록 %1: %2.</translation>
    </message>
    <message>
        <source>Stations: %1.</source>
        <translation>공정: %1.</translation>
    </message>
    <message>
        <source>New stations: %1.</source>
        <translation>새 공정: %1.</translation>
    </message>
    <message>
        <source>Station %1: %2.</source>
        <translation>공정 %1: %2.</translation>
    </message>
    <message>
        <source>Teams: %1.</source>
        <translation>작업반: %1.</translation>
    </message>
    <message>
        <source>New teams: %1.</source>
        <translation>새 작업반: %1.</translation>
    </message>
    <message>
        <source>Team %1: %2.</source>
        <translation>작업반 %1: %2.</translation>
    </message>
    <message>
        <source>Parts: %1.</source>
        <translation>부재: %1.</translation>
    </message>
    <message>
        <source>New parts: %1.</source>
        <translation>새 부재: %1.</translation>
    </message>
    <message>
        <source>Part %1: %2.</source>
        <translation>부재 %1: %2.</translation>
    </message>
    <message>
        <source>A calendar is added.</source>
        <translation>달력이 추가됩니다.</translation>
    </message>
    <message>
        <source>Nothing changed.</source>
        <translation>변경 사항이 없습니다.</translation>
    </message>
    <message>
        <source>name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>%L1 new</source>
        <translation>추가 %L1</translation>
    </message>
    <message>
        <source>%L1 changed</source>
        <translation>변경 %L1</translation>
    </message>
    <message>
        <source>%L1 removed</source>
        <translation>삭제 %L1</translation>
    </message>
    <message>
        <source>Removed: %1.</source>
        <translation>삭제됨: %1.</translation>
    </message>
    <message>
        <source>release</source>
        <translation>투입 가능일</translation>
    </message>
    <message>
        <source>due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>after</source>
        <translation>선행 블록</translation>
    </message>
    <message>
        <source>station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>가공 속도</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>용량</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>lanes</source>
        <translation>레인</translation>
    </message>
</context>
<context>
    <name>ChangeWording</name>
    <message>
        <source>%1 is pinned to position %2, which the past has ruled out. It is at position %3.</source>
        <translation>%1의 고정 순번은 %2번이지만 지난 실적 때문에 지킬 수 없습니다. 현재 %3번입니다.</translation>
    </message>
    <message>
        <source>%1 should come after %2, but has already entered the line.</source>
        <translation>%1 블록은 %2 뒤에 와야 하지만 이미 라인에 투입되었습니다.</translation>
    </message>
    <message>
        <source>%1 entered the line before its release. If it did not, record it as not started.</source>
        <translation>%1 블록이 투입 가능일 전에 투입되었습니다. 사실이 아니면 미착수로 기록하세요.</translation>
    </message>
    <message>
        <source>By the records, %1 entered the line ahead of %2.</source>
        <translation>기록에 따르면 %1 블록이 %2보다 먼저 투입되었습니다.</translation>
    </message>
    <message>
        <source>The records name %1, which the project does not have.</source>
        <translation>기록에 있는 %1 항목이 프로젝트에 없습니다.</translation>
    </message>
    <message>
        <source>More of %1 was counted than its buffer holds. The plan uses a full buffer.</source>
        <translation>%1의 실사 수량이 버퍼 용량보다 많습니다. 계획은 버퍼가 가득 찬 것으로 봅니다.</translation>
    </message>
    <message>
        <source>No longer in the project: %1.</source>
        <translation>프로젝트에서 없어진 항목: %1.</translation>
    </message>
    <message>
        <source>The parts that removed blocks took count as unused. Count the stocks.</source>
        <translation>삭제된 블록이 가져간 부재는 미사용으로 계산됩니다. 재고를 실사하세요.</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>변동 없음</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 늦어짐</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>%1 빨라짐</translation>
    </message>
    <message>
        <source>Team %1 works on %2 at %3, where it has no efficiency. The plan assumes 1.</source>
        <translation>작업반 %1이(가) %3에서 %2 작업을 하지만 그 공정의 효율이 없습니다. 계획은 효율 1로 계산합니다.</translation>
    </message>
</context>
<context>
    <name>ChartImage</name>
    <message>
        <source>The chart is too large for a picture. Export a PDF.</source>
        <translation>차트가 너무 커서 그림으로 만들 수 없습니다. PDF로 내보내세요.</translation>
    </message>
</context>
<context>
    <name>Checker</name>
    <message>
        <source>The plan must hold each block at each station exactly once.</source>
        <translation>계획에는 각 블록이 각 공정에 정확히 한 번씩 있어야 합니다.</translation>
    </message>
    <message>
        <source>%1 must come after %2.</source>
        <translation>%1 블록은 %2 뒤에 와야 합니다.</translation>
    </message>
    <message>
        <source>%1 is pinned to position %2.</source>
        <translation>%1 블록은 %2번에 고정되어 있습니다.</translation>
    </message>
    <message>
        <source>%1 at %2: arrival, start, end and leaving are not in this order.</source>
        <translation>%1(%2): 도착, 시작, 종료, 반출 순서가 맞지 않습니다.</translation>
    </message>
    <message>
        <source>%1 enters the line before its release.</source>
        <translation>%1 블록이 투입 가능일 전에 투입됩니다.</translation>
    </message>
    <message>
        <source>%1 leaves %2 at another time than it reaches %3.</source>
        <translation>%1 블록의 %2 반출 시각과 %3 도착 시각이 다릅니다.</translation>
    </message>
    <message>
        <source>%1 reaches %2 before %3 has left it.</source>
        <translation>%3 블록이 나가기 전에 %1 블록이 %2에 도착합니다.</translation>
    </message>
    <message>
        <source>%1 at %2 has no team that is qualified there.</source>
        <translation>%1(%2): 담당 가능한 작업반이 배정되지 않았습니다.</translation>
    </message>
    <message>
        <source>%1 at %2 is pinned to team %3.</source>
        <translation>%1(%2) 작업은 작업반 %3에 고정되어 있습니다.</translation>
    </message>
    <message>
        <source>%1 at %2: team %3 is absent.</source>
        <translation>%1(%2): 작업반 %3 휴무 중입니다.</translation>
    </message>
    <message>
        <source>%1 at %2: the station is out of service.</source>
        <translation>%1(%2): 공정이 가동 중단 중입니다.</translation>
    </message>
    <message>
        <source>%1 at %2 lasts %3 min, not %4.</source>
        <translation>%1(%2)의 소요 시간이 %4분이 아닌 %3분입니다.</translation>
    </message>
    <message>
        <source>%1 at %2 differs from what was recorded.</source>
        <translation>%1(%2) 작업이 기록과 다릅니다.</translation>
    </message>
    <message>
        <source>Team %1 works on %2 at %3 and on %4 at %5 at once.</source>
        <translation>작업반 %1의 %2(%3) 작업과 %4(%5) 작업이 겹칩니다.</translation>
    </message>
    <message>
        <source>%1 at %2 starts before its parts (%3) are there.</source>
        <translation>%1(%2) 작업이 부재(%3)가 갖춰지기 전에 시작됩니다.</translation>
    </message>
    <message>
        <source>%1 may not take the lane that it has at %2.</source>
        <translation>%1은(는) %2에서 배정된 레인을 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 changes lanes on its way to %2.</source>
        <translation>%1이(가) %2(으)로 가는 도중에 레인을 바꿉니다.</translation>
    </message>
    <message>
        <source>%1 is listed behind %2 but enters before it.</source>
        <translation>%1은(는) %2 뒤에 적혀 있지만 먼저 투입됩니다.</translation>
    </message>
    <message>
        <source>%1 finds no free waiting place in front of %2.</source>
        <translation>%2 앞에 %1이(가) 쓸 빈 대기 자리가 없습니다.</translation>
    </message>
    <message>
        <source>%1 at %2 takes no team.</source>
        <translation>%2의 %1에는 작업반이 필요 없습니다.</translation>
    </message>
    <message>
        <source>%1 at %2: team %3 does not work in that lane.</source>
        <translation>%2의 %1: 작업반 %3은(는) 그 레인에서 작업하지 않습니다.</translation>
    </message>
    <message>
        <source>%1 at %2 begins or ends while team %3 is off shift.</source>
        <translation>%2의 %1이(가) 작업반 %3의 근무 시간 밖에 시작하거나 끝납니다.</translation>
    </message>
    <message>
        <source>%1 enters on a day that is full by the rule “%2”.</source>
        <translation>%1이(가) 규칙 “%2”의 한도가 찬 날에 투입됩니다.</translation>
    </message>
</context>
<context>
    <name>ClosingDialog</name>
    <message>
        <source>Close the week</source>
        <translation>주간 마감</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>%1 ~ %2</translation>
    </message>
    <message>
        <source>The week against its plan</source>
        <translation>이번 주 계획 대비 실적</translation>
    </message>
    <message>
        <source>The week is closed. Blocks moved to the archive: %L1.</source>
        <translation>주간 마감을 마쳤습니다. 보관 파일로 옮긴 블록: %L1개.</translation>
    </message>
    <message>
        <source>The archive keeps values only. The file as it was is now %1.</source>
        <translation>보관 파일에는 값만 남습니다. 원래 파일은 %1(으)로 남겨 두었습니다.</translation>
    </message>
    <message>
        <source>&amp;Add the finished blocks to:</source>
        <translation>완료 블록을 추가할 파일(&amp;A):</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>선택…</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>보관 파일</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.csv)</source>
        <translation>표 (*.xlsx *.csv)</translation>
    </message>
    <message>
        <source>Choose a file for the archive.</source>
        <translation>보관 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>Then &amp;import the next table of blocks</source>
        <translation>이어서 다음 블록 표 가져오기(&amp;I)</translation>
    </message>
</context>
<context>
    <name>ClueGatherer</name>
    <message>
        <source>Its header says so.</source>
        <translation>머리글에 그렇게 적혀 있습니다.</translation>
    </message>
    <message>
        <source>It was read so the last time.</source>
        <translation>지난번에도 이렇게 읽었습니다.</translation>
    </message>
    <message>
        <source>The line has a station of this name.</source>
        <translation>라인에 이 이름의 공정이 있습니다.</translation>
    </message>
    <message>
        <source>The line has lanes.</source>
        <translation>라인에 레인이 있습니다.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>비어 있습니다.</translation>
    </message>
    <message>
        <source>No station has lanes yet, so it has no effect on the plan.</source>
        <translation>아직 레인이 있는 공정이 없어 계획에 영향을 주지 않습니다.</translation>
    </message>
    <message>
        <source>Skipped as a column of totals.</source>
        <translation>합계 열이므로 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>Skipped, as it holds numbering or remarks.</source>
        <translation>일련번호나 비고이므로 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>Skipped as a heading or a note.</source>
        <translation>제목이나 메모로 보고 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>Skipped, as it is hidden.</source>
        <translation>숨겨져 있어 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>Its header speaks of being due.</source>
        <translation>머리글에 납기가 언급됩니다.</translation>
    </message>
    <message>
        <source>Its header speaks of a release.</source>
        <translation>머리글에 투입 가능일이 언급됩니다.</translation>
    </message>
    <message>
        <source>It holds dates.</source>
        <translation>날짜가 들어 있습니다.</translation>
    </message>
    <message>
        <source>No other column holds due dates.</source>
        <translation>납기가 든 다른 열이 없습니다.</translation>
    </message>
    <message>
        <source>The project has an attribute of this name.</source>
        <translation>프로젝트에 이 이름의 속성이 있습니다.</translation>
    </message>
    <message>
        <source>Hours are worked out from it.</source>
        <translation>이 값으로 작업 시간을 계산합니다.</translation>
    </message>
    <message>
        <source>It gives the unit of each row&apos;s durations.</source>
        <translation>각 행의 시간 단위를 나타냅니다.</translation>
    </message>
    <message>
        <source>A priority multiplies the block&apos;s lateness, so 2 counts twice as much as 1.</source>
        <translation>우선순위는 블록의 납기 지연에 곱해지므로 2는 1의 두 배로 계산됩니다.</translation>
    </message>
    <message>
        <source>Priorities are numbers above 0, so these have no effect on the plan.</source>
        <translation>우선순위는 0보다 큰 숫자여야 하므로 이 값은 계획에 영향을 주지 않습니다.</translation>
    </message>
    <message>
        <source>It holds text such as “%1”.</source>
        <translation>“%1” 같은 텍스트가 들어 있습니다.</translation>
    </message>
    <message>
        <source>There is a part type of this name.</source>
        <translation>이 이름의 부재 종류가 있습니다.</translation>
    </message>
    <message>
        <source>Its unit is pieces.</source>
        <translation>단위가 개수입니다.</translation>
    </message>
    <message>
        <source>Skipped, as it does not seem to be a station.</source>
        <translation>공정이 아닌 것 같아 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>The line has no such station.</source>
        <translation>라인에 없는 공정입니다.</translation>
    </message>
    <message>
        <source>It has a unit of time.</source>
        <translation>시간 단위가 있습니다.</translation>
    </message>
    <message>
        <source>Skipped, as it is none of station, rate, capacity and stock.</source>
        <translation>공정, 가공 속도, 용량, 재고가 아니므로 건너뛰었습니다.</translation>
    </message>
</context>
<context>
    <name>ColorWords</name>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>호선</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>납기 지연</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>기타</translation>
    </message>
    <message>
        <source>No team</source>
        <translation>작업반 없음</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>납기 준수</translation>
    </message>
    <message>
        <source>Up to %1 late</source>
        <translation>%1 이하 지연</translation>
    </message>
    <message>
        <source>Over %1 late</source>
        <translation>%1 초과 지연</translation>
    </message>
    <message>
        <source>No due date</source>
        <translation>납기 없음</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 ~ %2</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>값 없음</translation>
    </message>
</context>
<context>
    <name>ColumnAssigner</name>
    <message>
        <source>No column is left for the ids.</source>
        <translation>ID로 쓸 열이 남아 있지 않습니다.</translation>
    </message>
    <message>
        <source>The table seems to have no header. Add a row that names its columns.</source>
        <translation>표에 머리글이 없는 것 같습니다. 열 이름을 적은 행을 추가하세요.</translation>
    </message>
    <message>
        <source>The rate must be given in pieces an hour.</source>
        <translation>가공 속도는 시간당 개수로 입력해야 합니다.</translation>
    </message>
    <message>
        <source>Work must be given in hours or minutes.</source>
        <translation>작업 시간은 시간 또는 분 단위로 입력해야 합니다.</translation>
    </message>
    <message>
        <source>It holds no hours. It was kept as a station without work.</source>
        <translation>작업 시간이 없습니다. 작업이 없는 공정으로 남겨 두었습니다.</translation>
    </message>
    <message>
        <source>Skipped, as it is the sum of the columns before it.</source>
        <translation>앞 열들의 합이므로 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>This kind of table has no such column.</source>
        <translation>이 종류의 표에는 없는 열입니다.</translation>
    </message>
    <message>
        <source>It holds numbers but has no header. If a row has slipped, a comma may be both decimal mark and separator.</source>
        <translation>숫자는 있으나 머리글이 없습니다. 행이 밀렸다면 쉼표가 소수점과 구분 기호로 함께 쓰였을 수 있습니다.</translation>
    </message>
    <message>
        <source>It stands for the same as column %1.</source>
        <translation>%1 열과 의미가 같습니다.</translation>
    </message>
    <message>
        <source>Read as “%1”, but it may be “%2”. %3</source>
        <translation>“%1”(으)로 읽었지만 “%2”일 수도 있습니다. %3</translation>
    </message>
    <message>
        <source>It is hidden, but was read.</source>
        <translation>숨겨져 있지만 읽었습니다.</translation>
    </message>
    <message>
        <source>Skipped, as a project has at most %1 attributes.</source>
        <translation>프로젝트의 속성은 최대 %1개이므로 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>The stations come in the order of the alphabet, not of their numbers. Check their order.</source>
        <translation>공정이 번호순이 아닌 문자순으로 나옵니다. 순서를 확인하세요.</translation>
    </message>
    <message>
        <source>No column holds ids, so the blocks were numbered.</source>
        <translation>ID 열이 없어 블록에 번호를 매겼습니다.</translation>
    </message>
    <message>
        <source>The ids are joined from %1, as in “%2”.</source>
        <translation>ID는 “%2”처럼 %1을(를) 이어 만들었습니다.</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>Algorithm</source>
        <translation>알고리즘</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>최선</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>평균</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>최악</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>실행 횟수</translation>
    </message>
    <message>
        <source>Time a run</source>
        <translation>1회당 시간</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1초</translation>
    </message>
    <message>
        <source>No run has finished.</source>
        <translation>완료된 실행이 없습니다.</translation>
    </message>
    <message>
        <source>%1 found the plan with the least lateness: %2.</source>
        <translation>납기 지연이 가장 적은 계획은 %1의 결과입니다: %2.</translation>
    </message>
    <message>
        <source>%1 found the shortest plan: %2.</source>
        <translation>가장 짧은 계획은 %1의 결과입니다: %2.</translation>
    </message>
    <message>
        <source>It is your current plan.</source>
        <translation>현재 계획과 같습니다.</translation>
    </message>
    <message>
        <source>Your current plan is at least as good.</source>
        <translation>현재 계획이 같거나 더 좋습니다.</translation>
    </message>
    <message>
        <source>That is %1 less than your current plan.</source>
        <translation>현재 계획보다 %1 적습니다.</translation>
    </message>
    <message>
        <source>%1 found the plan closest to the due dates: %2 late and early in all.</source>
        <translation>%1이(가) 납기에 가장 가까운 계획을 찾았습니다: 지연과 조기 완료 합계 %2.</translation>
    </message>
    <message>
        <source>Its breaches, which count first: %L1.</source>
        <translation>가장 먼저 따지는 위반 수: %L1.</translation>
    </message>
</context>
<context>
    <name>Csv</name>
    <message>
        <source>Row %1 has more than the limit of %2 columns.</source>
        <translation>%1행의 열 수가 한도인 %2개를 넘습니다.</translation>
    </message>
    <message>
        <source>Row %1 opens a quotation mark that is never closed.</source>
        <translation>%1행의 따옴표가 닫히지 않았습니다.</translation>
    </message>
</context>
<context>
    <name>CsvExport</name>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 파일 (*.csv)</translation>
    </message>
    <message>
        <source>Schedule as &amp;CSV…</source>
        <translation>일정표 CSV(&amp;C)…</translation>
    </message>
    <message>
        <source>Schedule as CSV with semicolons and decimal commas…</source>
        <translation>일정표 CSV(세미콜론 구분, 소수점 쉼표)…</translation>
    </message>
</context>
<context>
    <name>DataPages</name>
    <message>
        <source>Calendar</source>
        <translation>달력</translation>
    </message>
    <message>
        <source>When the line works. It turns working hours into dates.</source>
        <translation>라인이 가동되는 시간입니다. 근무 시간을 날짜로 바꿔 줍니다.</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Add block</source>
        <translation>블록 추가</translation>
    </message>
    <message>
        <source>No blocks yet</source>
        <translation>아직 블록이 없습니다</translation>
    </message>
    <message>
        <source>Add a block, paste rows from a spreadsheet, or import your tables. Each station on the Stations page gets a column for its hours.</source>
        <translation>블록을 추가하거나, 스프레드시트에서 행을 붙여 넣거나, 표를 가져오세요. 공정 페이지의 공정마다 작업 시간 열이 생깁니다.</translation>
    </message>
    <message>
        <source>What is to be built: hours at each station, parts and dates.</source>
        <translation>제작할 블록의 공정별 작업 시간, 부재, 날짜입니다.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Add station</source>
        <translation>공정 추가</translation>
    </message>
    <message>
        <source>No stations yet</source>
        <translation>아직 공정이 없습니다</translation>
    </message>
    <message>
        <source>Add the stations of your line in the order in which a block passes them.</source>
        <translation>블록이 지나가는 순서대로 라인의 공정을 추가하세요.</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>가동 중단</translation>
    </message>
    <message>
        <source>Add outage</source>
        <translation>가동 중단 추가</translation>
    </message>
    <message>
        <source>No outages. Add one for each time that a station cannot work, as for maintenance.</source>
        <translation>가동 중단이 없습니다. 정비 등으로 공정을 가동할 수 없는 기간마다 추가하세요.</translation>
    </message>
    <message>
        <source>The line, in the order in which every block passes it.</source>
        <translation>모든 블록이 지나가는 순서대로 나열한 라인입니다.</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Add team</source>
        <translation>작업반 추가</translation>
    </message>
    <message>
        <source>Each station has its own crew</source>
        <translation>공정마다 전담 인원이 있습니다</translation>
    </message>
    <message>
        <source>Add teams if people work at several stations, or at different speeds.</source>
        <translation>여러 공정을 맡거나 작업 속도가 서로 다르면 작업반을 추가하세요.</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>휴무</translation>
    </message>
    <message>
        <source>Add absence</source>
        <translation>휴무 추가</translation>
    </message>
    <message>
        <source>No absences. Add one for each time that a team is away, as for training or leave.</source>
        <translation>휴무가 없습니다. 교육이나 휴가 등으로 작업반이 자리를 비우는 기간마다 추가하세요.</translation>
    </message>
    <message>
        <source>Who can work where, and how fast: 1 is the normal pace, an empty cell means not qualified.</source>
        <translation>누가 어느 공정을 얼마나 빨리 하는지 정합니다. 1은 표준 속도, 빈 셀은 담당 불가입니다.</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Add part</source>
        <translation>부재 추가</translation>
    </message>
    <message>
        <source>Parts never hold up this line</source>
        <translation>이 라인은 부재 때문에 지연되지 않습니다</translation>
    </message>
    <message>
        <source>Add a part, such as frames, if blocks may have to wait for it. The Blocks page then gets a column for the pieces that each block needs.</source>
        <translation>프레임처럼 블록이 기다릴 수 있는 부재를 추가하세요. 그러면 블록 페이지에 블록별 소요 수량 열이 생깁니다.</translation>
    </message>
    <message>
        <source>What fabrication delivers to the buffers beside the line.</source>
        <translation>가공에서 라인 옆 버퍼로 공급하는 부재입니다.</translation>
    </message>
    <message>
        <source>Shown on reports</source>
        <translation>보고서에 표시됩니다</translation>
    </message>
    <message>
        <source>Rename project</source>
        <translation>프로젝트 이름 바꾸기</translation>
    </message>
    <message>
        <source>Project &amp;name</source>
        <translation>프로젝트 이름(&amp;N)</translation>
    </message>
    <message>
        <source>Next pro&amp;blem</source>
        <translation>다음 문제(&amp;B)</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Waiting places</source>
        <translation>대기 자리</translation>
    </message>
    <message>
        <source>Unmanned</source>
        <translation>무인</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>규칙</translation>
    </message>
    <message>
        <source>Your yard&apos;s own rules. Lanes and daily limits always hold; the others, wherever they can.</source>
        <translation>조선소 고유의 규칙입니다. 레인과 일일 한도는 항상, 나머지는 가능한 한 지킵니다.</translation>
    </message>
    <message>
        <source>Own shifts</source>
        <translation>개별 근무</translation>
    </message>
    <message>
        <source>Shows when the selected team works, on the Calendar page.</source>
        <translation>선택한 작업반의 근무 시간을 달력 페이지에 표시합니다.</translation>
    </message>
</context>
<context>
    <name>DateMarks</name>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>yyyy년 M월 d일 (ddd)</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>M월 d일 (ddd)</translation>
    </message>
    <message>
        <source>ddd d</source>
        <translation>d(ddd)</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M월 d일</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>yyyy년 M월</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <translation>yyyy. M.</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>This plan is out of date: it does not include your latest changes.</source>
        <translation>이 계획은 최신이 아닙니다. 최근 변경 사항이 반영되지 않았습니다.</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>그대로 사용</translation>
    </message>
    <message>
        <source>… and %L1 more.</source>
        <translation>… 외 %L1건.</translation>
    </message>
</context>
<context>
    <name>Differences</name>
    <message>
        <source>Station %1</source>
        <translation>공정 %1</translation>
    </message>
    <message>
        <source>Stations in another order</source>
        <translation>공정 순서 다름</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>작업반 %1</translation>
    </message>
    <message>
        <source>Teams in another order</source>
        <translation>작업반 순서 다름</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>부재 %1</translation>
    </message>
    <message>
        <source>Parts in another order</source>
        <translation>부재 순서 다름</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>블록 %1</translation>
    </message>
    <message>
        <source>Blocks in another order</source>
        <translation>블록 순서 다름</translation>
    </message>
    <message>
        <source>Another calendar</source>
        <translation>달력 다름</translation>
    </message>
    <message>
        <source>Nothing that affects the plan</source>
        <translation>계획에 영향을 주는 변경 없음</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… 외 %1건</translation>
    </message>
    <message>
        <source>added</source>
        <translation>추가됨</translation>
    </message>
    <message>
        <source>name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>삭제됨</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>outages</source>
        <translation>가동 중단</translation>
    </message>
    <message>
        <source>efficiency at %1</source>
        <translation>%1 효율</translation>
    </message>
    <message>
        <source>absences</source>
        <translation>휴무</translation>
    </message>
    <message>
        <source>station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>가공 속도</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>용량</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>hours at %1</source>
        <translation>%1 작업 시간</translation>
    </message>
    <message>
        <source>pieces of %1</source>
        <translation>%1 수량</translation>
    </message>
    <message>
        <source>release date</source>
        <translation>투입 가능일</translation>
    </message>
    <message>
        <source>due date</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>the blocks that it follows</source>
        <translation>선행 블록</translation>
    </message>
    <message>
        <source>pins</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>%1 %2 → %3</source>
        <translation>%1 %2 → %3</translation>
    </message>
    <message>
        <source>Rule “%1”</source>
        <translation>규칙 “%1”</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>달력</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>무제한</translation>
    </message>
    <message>
        <source>waiting places</source>
        <translation>대기 자리</translation>
    </message>
    <message>
        <source>unmanned</source>
        <translation>무인</translation>
    </message>
    <message>
        <source>needs a team</source>
        <translation>작업반 필요</translation>
    </message>
    <message>
        <source>any</source>
        <translation>제한 없음</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>근무</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>switched on</source>
        <translation>켜짐</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>한도</translation>
    </message>
    <message>
        <source>was “%1”</source>
        <translation>이전: “%1”</translation>
    </message>
    <message>
        <source>priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>%1 as usual</source>
        <translation>%1 평소대로</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>%1 휴무</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message>
        <source>%1 would have two values for %2. Clear one first.</source>
        <translation>%1의 %2 값이 두 개가 됩니다. 먼저 하나를 지우세요.</translation>
    </message>
    <message>
        <source>An ID cannot be empty.</source>
        <translation>ID는 비워 둘 수 없습니다.</translation>
    </message>
    <message>
        <source>Another row already has the ID %1.</source>
        <translation>다른 행에서 이미 사용 중인 ID입니다: %1.</translation>
    </message>
    <message>
        <source>An attribute needs a name.</source>
        <translation>속성에는 이름이 필요합니다.</translation>
    </message>
    <message>
        <source>There already is an attribute named %1.</source>
        <translation>이름이 %1인 속성이 이미 있습니다.</translation>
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
        <translation>공정 %1</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>작업반 %1</translation>
    </message>
    <message>
        <source>Supply of %1</source>
        <translation>%1 공급</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 파일을 읽을 수 없습니다: %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 파일에 쓸 수 없습니다: %2</translation>
    </message>
    <message>
        <source>The file name is empty.</source>
        <translation>파일 이름이 비어 있습니다.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>폴더입니다.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>해당 폴더가 없습니다.</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>읽기 전용입니다.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>파일 크기가 한도인 %1MB를 넘습니다.</translation>
    </message>
</context>
<context>
    <name>FloorSheets</name>
    <message>
        <source>Work list of team %1</source>
        <translation>작업반 %1 작업 지시서</translation>
    </message>
    <message>
        <source>Away: %1.</source>
        <translation>휴무: %1.</translation>
    </message>
    <message>
        <source>Work list of station %1</source>
        <translation>공정 %1 작업 지시서</translation>
    </message>
    <message>
        <source>Down: %1.</source>
        <translation>가동 중단: %1.</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>신규 작업</translation>
    </message>
    <message>
        <source>Was team %1</source>
        <translation>기존 작업반 %1</translation>
    </message>
    <message>
        <source>Was lane %1</source>
        <translation>기존 레인 %1</translation>
    </message>
    <message>
        <source>Start was %1</source>
        <translation>기존 시작 %1</translation>
    </message>
    <message>
        <source>End was %1</source>
        <translation>기존 종료 %1</translation>
    </message>
    <message>
        <source>Moved to %1</source>
        <translation>%1(으)로 변경</translation>
    </message>
    <message>
        <source>Now team %1</source>
        <translation>작업반 %1(으)로 변경</translation>
    </message>
    <message>
        <source>Now lane %1</source>
        <translation>레인 %1(으)로 변경</translation>
    </message>
    <message>
        <source>Taken off</source>
        <translation>제외됨</translation>
    </message>
    <message>
        <source>DRAFT, not released</source>
        <translation>초안, 미배포</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>제%1판</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy HH:mm</source>
        <extracomment>A date and time in the notation of QDateTime::toString, as in &quot;Tue 20 Apr 2027 15:10&quot;.</extracomment>
        <translation>yyyy-MM-dd(ddd) HH:mm</translation>
    </message>
    <message>
        <source>Revision %1, released %2</source>
        <translation>제%1판, %2 배포</translation>
    </message>
    <message>
        <source>Out of date: the data has changed since this plan was made.</source>
        <translation>최신 아님: 계획 수립 후 데이터가 변경되었습니다.</translation>
    </message>
    <message>
        <source>Write the time of day, and the date if it was another day.</source>
        <translation>시각을 적고, 다른 날이면 날짜도 적으세요.</translation>
    </message>
    <message>
        <source>Times are working hours from the start.</source>
        <translation>시간은 시작부터의 근무 시간입니다.</translation>
    </message>
    <message>
        <source>If a job is not finished, leave its end empty and give the hours to go.</source>
        <translation>작업이 끝나지 않았으면 종료 칸을 비우고 잔여 시간을 적으세요.</translation>
    </message>
    <message>
        <source>No work is planned in this period.</source>
        <translation>이 기간에는 계획된 작업이 없습니다.</translation>
    </message>
</context>
<context>
    <name>FlowShop</name>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number of 0 or more.</source>
        <translation>%1행: &quot;%2&quot; 값은 0 이상의 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 numbers.</source>
        <translation>파일의 숫자가 한도인 %L1개를 넘습니다.</translation>
    </message>
    <message>
        <source>Line %1 should begin an instance with its numbers of jobs and machines.</source>
        <translation>%1행은 작업 수와 기계 수로 인스턴스를 시작해야 합니다.</translation>
    </message>
    <message>
        <source>Line %1 does not visit the machines in order, so this is not a flow shop.</source>
        <translation>%1행이 기계를 순서대로 거치지 않으므로 플로 숍이 아닙니다.</translation>
    </message>
    <message>
        <source>Line %1: the instance ends with %2 times, but its header calls for %3.</source>
        <translation>%1행: 인스턴스의 시간 값이 %2개로 끝나지만 머리글에 따르면 %3개가 필요합니다.</translation>
    </message>
    <message>
        <source>Line %1 has too many or too few numbers for %2 jobs on %3 machines.</source>
        <translation>%1행의 숫자 개수가 작업 %2개, 기계 %3대에 맞지 않습니다.</translation>
    </message>
    <message>
        <source>The file ends after line %1, before all times of %2 jobs on %3 machines are given.</source>
        <translation>작업 %2개, 기계 %3대의 시간이 모두 나오기 전에 파일이 %1행에서 끝납니다.</translation>
    </message>
    <message>
        <source>Line %1: the matrix is square, so it is ambiguous whether a row is a job or a machine. Say which with --rows jobs or --rows machines.</source>
        <translation>%1행: 정방 행렬이어서 행이 작업인지 기계인지 알 수 없습니다. --rows jobs 또는 --rows machines로 지정하세요.</translation>
    </message>
    <message>
        <source>Line %1: the rows lie the other way round than --rows says.</source>
        <translation>%1행: 행 방향이 --rows의 지정과 반대입니다.</translation>
    </message>
    <message>
        <source>The file holds no line of numbers, so it is not a flow shop benchmark.</source>
        <translation>숫자로 된 행이 없으므로 플로 숍 벤치마크 파일이 아닙니다.</translation>
    </message>
    <message>
        <source>There is no instance %1: the file holds %2.</source>
        <translation>%1번 인스턴스가 없습니다. 파일에는 %2개가 있습니다.</translation>
    </message>
    <message>
        <source>The file holds %1 instances. The first was read; --instance picks another.</source>
        <translation>파일에 인스턴스가 %1개 있습니다. 첫 번째를 읽었으며 --instance로 다른 것을 선택할 수 있습니다.</translation>
    </message>
    <message>
        <source>The file does not begin with its numbers of jobs and machines, so it is ambiguous whether a row is a job or a machine. Say which with --rows jobs or --rows machines.</source>
        <translation>파일 첫머리에 작업 수와 기계 수가 없어 행이 작업인지 기계인지 알 수 없습니다. --rows jobs 또는 --rows machines로 지정하세요.</translation>
    </message>
</context>
<context>
    <name>GanttFrame</name>
    <message>
        <source>Now</source>
        <translation>현재</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Panelplan %1

Plans the order of blocks and the work of teams on a shipyard&apos;s panel line. It builds on Scientific Reports 2024, article s41598-024-80785-5.

Free software under the GNU General Public License, version 3, with no warranty. It runs on Qt %2. The translations are model-written.</source>
        <translation>Panelplan %1

조선소 판넬 라인의 블록 순서와 작업반의 작업을 계획합니다. Scientific Reports 2024의 논문 s41598-024-80785-5를 바탕으로 합니다.

GNU 일반 공중 사용 허가서 버전 3에 따른 자유 소프트웨어이며 어떠한 보증도 하지 않습니다. Qt %2에서 실행됩니다. 번역은 AI 모델이 작성했습니다.</translation>
    </message>
    <message>
        <source>About Panelplan</source>
        <translation>Panelplan 정보</translation>
    </message>
    <message>
        <source>User &amp;guide</source>
        <translation>사용 설명서(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;About Panelplan</source>
        <translation>Panelplan 정보(&amp;A)</translation>
    </message>
</context>
<context>
    <name>HolidaySheet</name>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>No shift opens on this day.</source>
        <translation>이 날에는 시작하는 교대 근무가 없습니다.</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>요일</translation>
    </message>
    <message>
        <source>Switch the calendar on first.</source>
        <translation>먼저 달력을 켜세요.</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>The file has more than the limit of %L1 cells.</source>
        <translation>파일의 셀 수가 한도인 %L1개를 넘습니다.</translation>
    </message>
    <message>
        <source>This is neither a CSV file nor an .xlsx workbook.</source>
        <translation>CSV 파일도 .xlsx 통합 문서도 아닙니다.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>%1열</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 외 %2건</translation>
    </message>
    <message>
        <source>The id is missing.</source>
        <translation>ID가 없습니다.</translation>
    </message>
    <message>
        <source>The id “%1” is already in row %2.</source>
        <translation>“%1” ID가 이미 %2행에 있습니다.</translation>
    </message>
    <message>
        <source>There is no block “%1”.</source>
        <translation>“%1” 블록이 없습니다.</translation>
    </message>
    <message>
        <source>A parts table has to give the station, rate and capacity of: %1.</source>
        <translation>다음 부재의 공정, 가공 속도, 용량을 적은 부재 표가 필요합니다: %1.</translation>
    </message>
    <message>
        <source>No column gives the pieces of: %1.</source>
        <translation>다음 부재의 수량 열이 없습니다: %1.</translation>
    </message>
    <message>
        <source>No column gives the parts&apos; station.</source>
        <translation>부재의 공정 열이 없습니다.</translation>
    </message>
    <message>
        <source>No column gives the parts&apos; rate.</source>
        <translation>부재의 가공 속도 열이 없습니다.</translation>
    </message>
    <message>
        <source>No column gives the parts&apos; capacity.</source>
        <translation>부재의 용량 열이 없습니다.</translation>
    </message>
    <message>
        <source>The stations come in another order than in the project, whose order was kept.</source>
        <translation>공정 순서가 프로젝트와 달라 프로젝트의 순서를 유지했습니다.</translation>
    </message>
    <message>
        <source>The line has no station “%1”.</source>
        <translation>라인에 “%1” 공정이 없습니다.</translation>
    </message>
    <message>
        <source>These blocks have no hours: %1.</source>
        <translation>작업 시간이 없는 블록: %1.</translation>
    </message>
    <message>
        <source>These blocks are not in the table and were kept: %1.</source>
        <translation>표에 없어 그대로 유지한 블록: %1.</translation>
    </message>
    <message>
        <source>This looks like the same kind of table as “%1”, and only one of them can be read.</source>
        <translation>“%1” 표와 같은 종류로 보이며, 둘 중 하나만 읽을 수 있습니다.</translation>
    </message>
    <message>
        <source>Skipped, as it is hidden.</source>
        <translation>숨겨져 있어 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>Not used.</source>
        <translation>사용하지 않습니다.</translation>
    </message>
    <message>
        <source>The workbook is encrypted. Save a copy without a password.</source>
        <translation>통합 문서가 암호화되어 있습니다. 암호 없이 사본을 저장하세요.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or an encrypted one. Save it as .xlsx without a password, or as CSV.</source>
        <translation>이전 형식(.xls)이거나 암호화된 통합 문서입니다. 암호 없는 .xlsx 또는 CSV로 저장하세요.</translation>
    </message>
    <message>
        <source>The encoding “%1” is not known. Common ones are %2.</source>
        <translation>“%1” 인코딩을 알 수 없습니다. 많이 쓰는 인코딩: %2.</translation>
    </message>
    <message>
        <source>This is a web page or a web archive, not a table. Open it in your spreadsheet program and save it as .xlsx or as CSV.</source>
        <translation>표가 아니라 웹 페이지 또는 웹 보관 파일입니다. 스프레드시트 프로그램에서 열어 .xlsx나 CSV로 저장하세요.</translation>
    </message>
    <message>
        <source>The line has no lane “%1”.</source>
        <translation>라인에 “%1” 레인이 없습니다.</translation>
    </message>
    <message>
        <source>“%1” is not of the form “Welding=10 min + 8 min * Seams”.</source>
        <translation>“%1”은(는) “Welding=10 min + 8 min * Seams” 형식이 아닙니다.</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1분</translation>
    </message>
    <message>
        <source>The hours of %1 need the attribute “%2”, which no block has.</source>
        <translation>%1의 작업 시간에 필요한 속성 “%2”이(가) 어느 블록에도 없습니다.</translation>
    </message>
    <message>
        <source>%1 takes %2. Blocks that got their hours so: %L3.</source>
        <translation>%1의 작업 시간은 %2입니다. 이렇게 시간이 정해진 블록: %L3개.</translation>
    </message>
    <message>
        <source>For the hours of %1, these blocks lack a quantity, which was taken to be 0: %2.</source>
        <translation>%1의 시간을 계산할 때 다음 블록은 물량이 없어 0으로 보았습니다: %2.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>%1행</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>%1, %2, %3</source>
        <translation>%1, %2, %3</translation>
    </message>
    <message>
        <source>1 block</source>
        <translation>블록 1개</translation>
    </message>
    <message>
        <source>%L1 blocks</source>
        <translation>블록 %L1개</translation>
    </message>
    <message>
        <source>1 station</source>
        <translation>공정 1개</translation>
    </message>
    <message>
        <source>%L1 stations</source>
        <translation>공정 %L1개</translation>
    </message>
    <message>
        <source>%1, %2 to %3 h a visit</source>
        <translation>%1, 작업당 %2~%3시간</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>1 attribute</source>
        <translation>속성 1개</translation>
    </message>
    <message>
        <source>%L1 attributes</source>
        <translation>속성 %L1개</translation>
    </message>
    <message>
        <source>Some rows would have the same id, so it was extended by: %1.</source>
        <translation>일부 행의 ID가 같아져 다음을 덧붙였습니다: %1.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>건너뛰기</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>투입 가능일</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>After</source>
        <translation>선행 블록</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>효율</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>가공 속도</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>용량</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>작업 순서</translation>
    </message>
    <message>
        <source>The rows were taken for stations, so the table was turned.</source>
        <translation>행을 공정으로 보고 표의 행과 열을 바꾸었습니다.</translation>
    </message>
    <message>
        <source>These blocks are not in the table, but on the line, so they stay: %1.</source>
        <translation>다음 블록은 표에 없지만 라인에 있으므로 유지합니다: %1.</translation>
    </message>
    <message>
        <source>These blocks have been finished and taken out, so they were left out: %1.</source>
        <translation>다음 블록은 완료되어 프로젝트에서 빠졌으므로 가져오지 않았습니다: %1.</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Reading the tables…</source>
        <translation>표를 읽는 중…</translation>
    </message>
    <message>
        <source>Import tables</source>
        <translation>표 가져오기</translation>
    </message>
</context>
<context>
    <name>ImportFeature</name>
    <message>
        <source>&amp;Tables from a workbook or CSV…</source>
        <translation>통합 문서 또는 CSV의 표(&amp;T)…</translation>
    </message>
    <message>
        <source>Save an e&amp;xample workbook to fill in…</source>
        <translation>작성용 예제 통합 문서 저장(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Tables as a workbook…</source>
        <translation>데이터 표 통합 문서(&amp;T)…</translation>
    </message>
    <message>
        <source>Show changes</source>
        <translation>변경 사항 보기</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 통합 문서</translation>
    </message>
    <message>
        <source>Import tables</source>
        <translation>표 가져오기</translation>
    </message>
    <message>
        <source>The tables were imported. %1</source>
        <translation>표를 가져왔습니다. %1</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>comma</source>
        <translation>쉼표</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>세미콜론</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>탭</translation>
    </message>
    <message>
        <source>%1: encoding %2, separator %3.</source>
        <translation>%1: 인코딩 %2, 구분 기호 %3.</translation>
    </message>
    <message>
        <source>%1: some characters are not valid in %2.</source>
        <translation>%1: 일부 문자가 %2에서 올바르지 않습니다.</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, %2 시트</translation>
    </message>
    <message>
        <source>The table is too large. The limit is %1 blocks, %2 stations, %3 teams and %4 part types.</source>
        <translation>표가 너무 큽니다. 한도는 블록 %1개, 공정 %2개, 작업반 %3개, 부재 %4종입니다.</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>표가 비어 있습니다.</translation>
    </message>
    <message>
        <source>The table has only one column.</source>
        <translation>표에 열이 하나뿐입니다.</translation>
    </message>
    <message>
        <source>No table of blocks was found. It has a row for each block and a column of hours for each station.</source>
        <translation>블록 표를 찾지 못했습니다. 블록마다 한 행, 공정마다 작업 시간 열이 하나씩 있어야 합니다.</translation>
    </message>
    <message>
        <source>There are %1 blocks; the limit is %2.</source>
        <translation>블록이 %1개입니다. 한도는 %2개입니다.</translation>
    </message>
    <message>
        <source>There are %1 stations; the limit is %2.</source>
        <translation>공정이 %1개입니다. 한도는 %2개입니다.</translation>
    </message>
    <message>
        <source>There are %1 teams; the limit is %2.</source>
        <translation>작업반이 %1개입니다. 한도는 %2개입니다.</translation>
    </message>
    <message>
        <source>There are %1 part types; the limit is %2.</source>
        <translation>부재가 %1종입니다. 한도는 %2종입니다.</translation>
    </message>
    <message>
        <source>The table lists no blocks.</source>
        <translation>표에 블록이 없습니다.</translation>
    </message>
    <message>
        <source>Stations: %1.</source>
        <translation>공정: %1.</translation>
    </message>
    <message>
        <source>Parts: %1.</source>
        <translation>부재: %1.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>The table holds dates, so the project&apos;s calendar was switched on.</source>
        <translation>표에 날짜가 있어 프로젝트의 달력을 켰습니다.</translation>
    </message>
    <message>
        <source>The table holds dates, so a calendar was added: Monday to Friday, 08:00–12:00 and 13:00–17:00, from %1. Check it against your shifts.</source>
        <translation>표에 날짜가 있어 달력을 추가했습니다: %1부터 월~금 08:00–12:00, 13:00–17:00. 실제 교대 근무와 맞는지 확인하세요.</translation>
    </message>
    <message>
        <source>Another table seems to begin in column %1. It was left out.</source>
        <translation>%1열부터 다른 표가 시작되는 것 같아 제외했습니다.</translation>
    </message>
    <message>
        <source>These rows are hidden, but were read: %1.</source>
        <translation>다음 행은 숨겨져 있지만 읽었습니다: %1.</translation>
    </message>
    <message>
        <source>Attributes: %1.</source>
        <translation>속성: %1.</translation>
    </message>
    <message>
        <source>No column holds a station&apos;s hours. A station needs a column that says how long its work takes, not when it starts or ends.</source>
        <translation>공정의 작업 시간이 든 열이 없습니다. 공정마다 시작이나 종료 시각이 아닌 소요 시간을 적은 열이 필요합니다.</translation>
    </message>
</context>
<context>
    <name>JsonDocument</name>
    <message>
        <source>Line %1: a text is longer than the limit of %L2 bytes.</source>
        <translation>%1행: 텍스트가 한도인 %L2바이트를 넘습니다.</translation>
    </message>
    <message>
        <source>Line %1: a record has more than the limit of %L2 keys.</source>
        <translation>%1행: 레코드의 키가 한도인 %L2개를 넘습니다.</translation>
    </message>
    <message>
        <source>Line %1: lists and records are nested deeper than the limit of %2.</source>
        <translation>%1행: 목록과 레코드의 중첩이 한도인 %2단계를 넘습니다.</translation>
    </message>
    <message>
        <source>Line %1: the key &quot;%2&quot; appears twice in one record.</source>
        <translation>%1행: 한 레코드에 &quot;%2&quot; 키가 두 번 나옵니다.</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %L1 values.</source>
        <translation>파일의 값이 한도인 %L1개를 넘습니다.</translation>
    </message>
    <message>
        <source>a comma, a quotation mark or a closing bracket is missing</source>
        <translation>쉼표, 따옴표 또는 닫는 괄호가 없습니다</translation>
    </message>
    <message>
        <source>a colon is missing</source>
        <translation>콜론이 없습니다</translation>
    </message>
    <message>
        <source>there is a comma too many</source>
        <translation>쉼표가 하나 더 있습니다</translation>
    </message>
    <message>
        <source>a backslash must be written twice</source>
        <translation>백슬래시는 두 번 써야 합니다</translation>
    </message>
    <message>
        <source>there is more text after the end</source>
        <translation>끝난 뒤에 텍스트가 더 있습니다</translation>
    </message>
    <message>
        <source>a value is neither a finite number nor text in quotation marks</source>
        <translation>유한한 숫자도 따옴표로 묶은 텍스트도 아닌 값이 있습니다</translation>
    </message>
    <message>
        <source>Line %1: the JSON ends early. The file is cut short, or a closing bracket is missing.</source>
        <translation>%1행: JSON이 중간에 끝납니다. 파일이 잘렸거나 닫는 괄호가 없습니다.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>%1행은 올바른 JSON이 아닙니다: %2.</translation>
    </message>
</context>
<context>
    <name>JsonReader</name>
    <message>
        <source>true or false</source>
        <translation>true 또는 false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>숫자</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>따옴표로 묶은 텍스트</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>[ ]로 묶은 목록</translation>
    </message>
    <message>
        <source>a record in { }</source>
        <translation>{ }로 묶은 레코드</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 항목이 없습니다.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1~%2 사이의 정수</translation>
    </message>
    <message>
        <source>a number of hours or a date in quotation marks</source>
        <translation>시간 값 또는 따옴표로 묶은 날짜</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3.</source>
        <translation>%1의 값 %3 대신 다음이 필요합니다: %2.</translation>
    </message>
</context>
<context>
    <name>JsonWriter</name>
    <message>
        <source>A number is infinite or undefined, and cannot be saved.</source>
        <translation>무한대이거나 정의되지 않은 숫자가 있어 저장할 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>LatePartsForm</name>
    <message>
        <source>Late parts</source>
        <translation>부재 지연</translation>
    </message>
    <message>
        <source>Fabrication delivers none of them in this time. What lies in the buffer is still used.</source>
        <translation>이 기간에는 가공에서 해당 부재를 공급하지 않습니다. 버퍼에 있는 것은 계속 사용합니다.</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>부재(&amp;P)</translation>
    </message>
    <message>
        <source>Late parts count from now or earlier. Record a later stop once it has begun.</source>
        <translation>부재 지연은 현재 또는 그 이전부터 적용됩니다. 이후의 공급 중단은 시작된 뒤에 기록하세요.</translation>
    </message>
</context>
<context>
    <name>LayoutDrawing</name>
    <message>
        <source>unmanned</source>
        <translation>무인</translation>
    </message>
</context>
<context>
    <name>LeadFinder</name>
    <message>
        <source>Taken for the ids.</source>
        <translation>ID로 사용했습니다.</translation>
    </message>
    <message>
        <source>It may hold the ids, but was taken for a station.</source>
        <translation>ID일 수도 있지만 공정으로 읽었습니다.</translation>
    </message>
    <message>
        <source>It may hold a station&apos;s hours, but was taken for the ids.</source>
        <translation>공정의 작업 시간일 수도 있지만 ID로 읽었습니다.</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Work</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>부재 대기</translation>
    </message>
    <message>
        <source>Waits for team</source>
        <translation>작업반 대기</translation>
    </message>
    <message>
        <source>Other wait</source>
        <translation>기타 대기</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>반출 대기</translation>
    </message>
    <message>
        <source>Down or away</source>
        <translation>중단·휴무</translation>
    </message>
    <message>
        <source>Time off</source>
        <translation>비근무 시간</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>기준 계획</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>납기 지연</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>크리티컬 패스</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>일시 중지</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>대기열</translation>
    </message>
    <message>
        <source>Held back</source>
        <translation>투입 보류</translation>
    </message>
    <message>
        <source>Off shift</source>
        <translation>비근무</translation>
    </message>
    <message>
        <source>Breach</source>
        <translation>위반</translation>
    </message>
    <message>
        <source>Day&apos;s load and limit</source>
        <translation>일일 투입량과 한도</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
</context>
<context>
    <name>LegendStrip</name>
    <message>
        <source>Click a block, then drag it to move it</source>
        <translation>블록을 클릭한 뒤 끌어서 이동</translation>
    </message>
    <message>
        <source>Drag to pan, wheel to zoom</source>
        <translation>끌어서 화면 이동, 휠로 확대/축소</translation>
    </message>
</context>
<context>
    <name>Loads</name>
    <message>
        <source>Station %1 limits the line most: it holds %2 of the critical path and works %3 of the time.</source>
        <translation>가장 큰 병목은 공정 %1입니다. 크리티컬 패스 비중은 %2, 가동률은 %3입니다.</translation>
    </message>
    <message>
        <source>Team %1 limits the line most: it holds %2 of the critical path and works %3 of the time.</source>
        <translation>가장 큰 병목은 작업반 %1입니다. 크리티컬 패스 비중은 %2, 가동률은 %3입니다.</translation>
    </message>
    <message>
        <source>The supply of %1 limits the line most: it holds %2 of the critical path, and blocks wait %3 for it.</source>
        <translation>가장 큰 병목은 %1 공급입니다. 크리티컬 패스 비중은 %2, 블록의 대기 시간은 %3입니다.</translation>
    </message>
    <message>
        <source>The due dates set the finish: blocks are held back to be just in time.</source>
        <translation>납기가 완료 시점을 정합니다: 블록은 적시에 완료되도록 보류됩니다.</translation>
    </message>
    <message>
        <source>The rule “%1” limits the line most: it holds %2 of the critical path.</source>
        <translation>규칙 “%1”이(가) 라인을 가장 크게 제약합니다: 주공정 경로의 %2을(를) 차지합니다.</translation>
    </message>
</context>
<context>
    <name>Milp</name>
    <message>
        <source>The exact model of %1 blocks on %2 stations is too large to write. Write one for fewer blocks, or plan with the hybrid algorithm.</source>
        <translation>블록 %1개, 공정 %2개의 정확 모델은 너무 커서 작성할 수 없습니다. 블록 수를 줄이거나 하이브리드 알고리즘으로 계획하세요.</translation>
    </message>
    <message>
        <source>A line of %1 blocks on %2 stations is too large for the exact method (milp), which suits up to about 6 blocks on 4 stations. Choose the hybrid algorithm, or plan fewer blocks.</source>
        <translation>블록 %1개, 공정 %2개의 라인은 정확 해법(milp)으로 풀기에 너무 큽니다. 블록 6개, 공정 4개 정도까지 적합합니다. 하이브리드 알고리즘을 선택하거나 블록 수를 줄이세요.</translation>
    </message>
    <message>
        <source>lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>waiting places</source>
        <translation>대기 자리</translation>
    </message>
    <message>
        <source>teams&apos; own shifts</source>
        <translation>작업반별 근무조</translation>
    </message>
    <message>
        <source>daily limits</source>
        <translation>일일 한도</translation>
    </message>
    <message>
        <source>rules that keep blocks together or apart</source>
        <translation>블록을 붙이거나 띄우는 규칙</translation>
    </message>
    <message>
        <source>priorities</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>just in time</source>
        <translation>적시 완료</translation>
    </message>
    <message>
        <source>The exact method (milp) cannot plan a line with %1. Choose the hybrid algorithm.</source>
        <translation>정밀 해법(milp)은 다음이 있는 라인을 계획할 수 없습니다: %1. 하이브리드 알고리즘을 선택하세요.</translation>
    </message>
</context>
<context>
    <name>Moves</name>
    <message>
        <source>%1 is pinned to place %2.</source>
        <translation>%1 블록은 %2번에 고정되어 있습니다.</translation>
    </message>
    <message>
        <source>%1 must come after %2.</source>
        <translation>%1 블록은 %2 뒤에 와야 합니다.</translation>
    </message>
    <message>
        <source>%1 needs no team at %2.</source>
        <translation>%1 블록은 %2에서 작업반이 필요 없습니다.</translation>
    </message>
    <message>
        <source>Team %1 is not qualified for %2.</source>
        <translation>작업반 %1은(는) %2 공정을 담당할 수 없습니다.</translation>
    </message>
    <message>
        <source>Finish %1, unchanged</source>
        <translation>완료 %1, 변동 없음</translation>
    </message>
    <message>
        <source>Finish %1, %2 sooner</source>
        <translation>완료 %1, %2 빨라짐</translation>
    </message>
    <message>
        <source>Finish %1, %2 later</source>
        <translation>완료 %1, %2 늦어짐</translation>
    </message>
    <message>
        <source>%1 less lateness</source>
        <translation>납기 지연 %1 감소</translation>
    </message>
    <message>
        <source>%1 more lateness</source>
        <translation>납기 지연 %1 증가</translation>
    </message>
    <message>
        <source>Team %1 works in no lane that %2 may take.</source>
        <translation>작업반 %1은(는) %2이(가) 쓸 수 있는 레인에서 일하지 않습니다.</translation>
    </message>
    <message>
        <source>Breaches: %1 instead of %2</source>
        <translation>위반: %2건 대신 %1건</translation>
    </message>
    <message>
        <source>%1 less weighted lateness</source>
        <translation>가중 납기 지연 %1 감소</translation>
    </message>
    <message>
        <source>%1 more weighted lateness</source>
        <translation>가중 납기 지연 %1 증가</translation>
    </message>
    <message>
        <source>%1 less earliness</source>
        <translation>조기 완료 %1 감소</translation>
    </message>
    <message>
        <source>%1 more earliness</source>
        <translation>조기 완료 %1 증가</translation>
    </message>
    <message>
        <source>Lateness unchanged</source>
        <translation>납기 지연 변동 없음</translation>
    </message>
</context>
<context>
    <name>MspdiWriter</name>
    <message>
        <source>Panel line</source>
        <translation>판넬 라인</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>휴일</translation>
    </message>
    <message>
        <source>Other shifts</source>
        <translation>특별 근무</translation>
    </message>
</context>
<context>
    <name>NewProject</name>
    <message>
        <source>Plate joining</source>
        <translation>판계</translation>
    </message>
    <message>
        <source>Marking and cutting</source>
        <translation>마킹·절단</translation>
    </message>
    <message>
        <source>Stiffener fitting</source>
        <translation>론지 취부</translation>
    </message>
    <message>
        <source>Stiffener welding</source>
        <translation>론지 용접</translation>
    </message>
    <message>
        <source>Web fitting</source>
        <translation>웹 취부</translation>
    </message>
    <message>
        <source>Web welding</source>
        <translation>웹 용접</translation>
    </message>
</context>
<context>
    <name>NotesBanner</name>
    <message>
        <source>Show all</source>
        <translation>모두 보기</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
</context>
<context>
    <name>NumberWeigher</name>
    <message>
        <source>It stands between stations.</source>
        <translation>공정들 사이에 있습니다.</translation>
    </message>
    <message>
        <source>It has a unit of time.</source>
        <translation>시간 단위가 있습니다.</translation>
    </message>
    <message>
        <source>It looks like a station, but its cells are no hours.</source>
        <translation>공정처럼 보이지만 셀이 작업 시간이 아닙니다.</translation>
    </message>
    <message>
        <source>Its header names a kind of work.</source>
        <translation>머리글이 작업의 종류입니다.</translation>
    </message>
    <message>
        <source>It is one of a numbered series.</source>
        <translation>번호가 붙은 일련의 열 중 하나입니다.</translation>
    </message>
    <message>
        <source>Its header names a time that is not the work to be planned.</source>
        <translation>머리글의 시간은 계획할 작업이 아닙니다.</translation>
    </message>
    <message>
        <source>Its header speaks of a size, a count or a code.</source>
        <translation>머리글에 치수, 수량 또는 코드가 언급됩니다.</translation>
    </message>
    <message>
        <source>Its header names things that can be counted.</source>
        <translation>머리글이 개수를 셀 수 있는 것입니다.</translation>
    </message>
    <message>
        <source>Man-hours for the whole block are not the time at one station.</source>
        <translation>블록 전체의 공수는 한 공정의 시간이 아닙니다.</translation>
    </message>
    <message>
        <source>Its header names a size, a count or a code.</source>
        <translation>머리글이 치수, 수량 또는 코드입니다.</translation>
    </message>
    <message>
        <source>It says when work starts or ends, not how long it takes.</source>
        <translation>작업의 소요 시간이 아니라 시작이나 종료 시각입니다.</translation>
    </message>
    <message>
        <source>It is a rate and no duration, so it was kept as an attribute.</source>
        <translation>소요 시간이 아닌 비율이므로 속성으로 두었습니다.</translation>
    </message>
    <message>
        <source>It counts days.</source>
        <translation>일 단위입니다.</translation>
    </message>
    <message>
        <source>Its unit is not one of time.</source>
        <translation>단위가 시간 단위가 아닙니다.</translation>
    </message>
    <message>
        <source>Its header speaks of time.</source>
        <translation>머리글에 시간이 언급됩니다.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>비어 있습니다.</translation>
    </message>
    <message>
        <source>It holds numbers.</source>
        <translation>숫자가 들어 있습니다.</translation>
    </message>
    <message>
        <source>Its cells are written as times.</source>
        <translation>셀이 시간 형식입니다.</translation>
    </message>
    <message>
        <source>It holds percentages.</source>
        <translation>백분율이 들어 있습니다.</translation>
    </message>
    <message>
        <source>Its numbers have zeros in front, as codes do.</source>
        <translation>숫자가 코드처럼 0으로 시작합니다.</translation>
    </message>
    <message>
        <source>It numbers the rows.</source>
        <translation>행의 일련번호입니다.</translation>
    </message>
    <message>
        <source>It holds only 0 and 1.</source>
        <translation>0과 1만 들어 있습니다.</translation>
    </message>
    <message>
        <source>Its header names no station, so it may be a total.</source>
        <translation>머리글에 공정 이름이 없어 합계일 수 있습니다.</translation>
    </message>
    <message>
        <source>Its numbers are far larger than those of the stations.</source>
        <translation>숫자가 공정들의 값보다 훨씬 큽니다.</translation>
    </message>
    <message>
        <source>The stations name a unit of time, and it does not.</source>
        <translation>공정들에는 시간 단위가 있지만 이 열에는 없습니다.</translation>
    </message>
    <message>
        <source>It stands outside the group of hours.</source>
        <translation>작업 시간 그룹 밖에 있습니다.</translation>
    </message>
    <message>
        <source>The line has no such station yet.</source>
        <translation>라인에 아직 이런 공정이 없습니다.</translation>
    </message>
    <message>
        <source>Its header names no station.</source>
        <translation>머리글에 공정 이름이 없습니다.</translation>
    </message>
    <message>
        <source>A single letter often stands for a size.</source>
        <translation>한 글자는 치수를 뜻하는 경우가 많습니다.</translation>
    </message>
    <message>
        <source>Other columns stand between it and the stations.</source>
        <translation>공정들과의 사이에 다른 열이 있습니다.</translation>
    </message>
    <message>
        <source>The stations name kinds of work, and it does not.</source>
        <translation>공정들은 작업 이름이지만 이 열은 아닙니다.</translation>
    </message>
    <message>
        <source>Unlike the stations, it holds only whole numbers.</source>
        <translation>공정들과 달리 정수만 들어 있습니다.</translation>
    </message>
</context>
<context>
    <name>OperationFinder</name>
    <message>
        <source>No column says how long the operations take.</source>
        <translation>작업의 소요 시간을 적은 열이 없습니다.</translation>
    </message>
    <message>
        <source>Each row was taken for one operation, at the station in this column.</source>
        <translation>각 행을 이 열의 공정에서 하는 작업 하나로 읽었습니다.</translation>
    </message>
    <message>
        <source>The setup was added to the operation&apos;s hours.</source>
        <translation>준비 시간을 작업 시간에 더했습니다.</translation>
    </message>
    <message>
        <source>It may hold hours too, but they were not added.</source>
        <translation>이것도 작업 시간일 수 있지만 더하지 않았습니다.</translation>
    </message>
    <message>
        <source>Skipped, as it differs between the operations of a block.</source>
        <translation>한 블록의 작업마다 값이 달라 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>The station is missing.</source>
        <translation>공정이 없습니다.</translation>
    </message>
    <message>
        <source>Operations of one block at the same station were added up.</source>
        <translation>한 블록이 같은 공정에서 하는 작업들을 합산했습니다.</translation>
    </message>
    <message>
        <source>The blocks pass these stations in different orders, which a line cannot do: %1.</source>
        <translation>블록마다 다음 공정을 지나는 순서가 달라 라인으로는 불가능합니다: %1.</translation>
    </message>
    <message>
        <source>The rows do not show the order of the stations. It was taken to be: %1.</source>
        <translation>행에서 공정 순서를 알 수 없어 다음 순서로 보았습니다: %1.</translation>
    </message>
</context>
<context>
    <name>Outlook</name>
    <message>
        <source>“%1” lies outside the plan.</source>
        <translation>“%1”: 계획 범위를 벗어납니다.</translation>
    </message>
    <message>
        <source>(%L1 more)</source>
        <translation>(외 %L1건)</translation>
    </message>
    <message>
        <source>“%1” lies before the plan&apos;s start.</source>
        <translation>“%1”은(는) 계획 시작보다 이전입니다.</translation>
    </message>
</context>
<context>
    <name>PartSheet</name>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Where the part is fitted.</source>
        <translation>부재를 취부하는 공정입니다.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>가공 속도</translation>
    </message>
    <message>
        <source>pcs/h</source>
        <translation>개/시간</translation>
    </message>
    <message>
        <source>How many pieces fabrication delivers in a working hour.</source>
        <translation>가공에서 근무 1시간당 공급하는 수량입니다.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>용량</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>개</translation>
    </message>
    <message>
        <source>How many pieces the buffer at the station holds.</source>
        <translation>공정의 버퍼에 둘 수 있는 수량입니다.</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>The pieces in the buffer when the plan starts.</source>
        <translation>계획 시작 시 버퍼에 있는 수량입니다.</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>소요량</translation>
    </message>
    <message>
        <source>What all blocks need together. Set on the Blocks page.</source>
        <translation>모든 블록의 총 소요량입니다. 블록 페이지에서 설정합니다.</translation>
    </message>
</context>
<context>
    <name>PastKeeper</name>
    <message>
        <source>The line is running, so the plan&apos;s start stays. It moves on when you close the week.</source>
        <translation>라인이 가동 중이므로 계획 시작은 그대로 둡니다. 주간 마감을 하면 다음으로 넘어갑니다.</translation>
    </message>
    <message>
        <source>Days that have passed keep their shifts. The change holds from now on.</source>
        <translation>지난 날짜의 근무 시간은 그대로 둡니다. 변경은 지금부터 적용됩니다.</translation>
    </message>
    <message>
        <source>These blocks have entered the line, so they stay: %1. If one has not, record it as not started at the first station.</source>
        <translation>다음 블록은 라인에 투입되었으므로 유지합니다: %1. 투입되지 않은 블록이 있으면 첫 공정에 미착수로 기록하세요.</translation>
    </message>
</context>
<context>
    <name>PeriodWording</name>
    <message>
        <source>Day %1</source>
        <translation>%1일차</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <extracomment>A date in the notation of QDate::toString, as in &quot;Tue 20 Apr 2027&quot;.</extracomment>
        <translation>yyyy년 M월 d일 (ddd)</translation>
    </message>
    <message>
        <source>The whole plan</source>
        <translation>전체 계획</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>%1부터</translation>
    </message>
    <message>
        <source>No working time</source>
        <translation>근무 시간 없음</translation>
    </message>
    <message>
        <source>%1 to the end of the day</source>
        <translation>%1부터 당일 종료까지</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 ~ %2</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <extracomment>A date in the notation of QDate::toString, as in &quot;Tue 20 Apr&quot;.</extracomment>
        <translation>M월 d일 (ddd)</translation>
    </message>
</context>
<context>
    <name>Placing</name>
    <message>
        <source>%1 is already taken by %2.</source>
        <translation>%1에는 이미 %2이(가) 있어 자리가 없습니다.</translation>
    </message>
    <message>
        <source>Has left the line</source>
        <translation>라인에서 반출됨</translation>
    </message>
    <message>
        <source>%1, lane %2</source>
        <translation>%1, 레인 %2</translation>
    </message>
    <message>
        <source>Waiting place before %1</source>
        <translation>%1 앞 대기 자리</translation>
    </message>
    <message>
        <source>Not begun</source>
        <translation>미착수</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>진행 중</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
</context>
<context>
    <name>Plan</name>
    <message>
        <source>The plan breaks the rules of the line:
%1</source>
        <translation>계획이 라인 규칙에 어긋납니다:
%1</translation>
    </message>
</context>
<context>
    <name>PlanLists</name>
    <message>
        <source>Schedule</source>
        <translation>일정표</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>End</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>부재 대기</translation>
    </message>
    <message>
        <source>Waits for team</source>
        <translation>작업반 대기</translation>
    </message>
    <message>
        <source>Other wait</source>
        <translation>기타 대기</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>반출 대기</translation>
    </message>
    <message>
        <source>from the buffer</source>
        <translation>버퍼에서 충당</translation>
    </message>
    <message>
        <source>Call-off list of %1</source>
        <translation>%1 불출 목록</translation>
    </message>
    <message>
        <source>Deliver to %1. Fabrication makes %2 pieces an hour; the buffer holds %3 and starts with %4.</source>
        <translation>공급처는 %1입니다. 시간당 %2개를 가공하며, 버퍼 용량은 %3개, 초기 재고는 %4개입니다.</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>필요 시점</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Pieces so far</source>
        <translation>누계 수량</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>준비 완료</translation>
    </message>
    <message>
        <source>Block waits</source>
        <translation>블록 대기</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>일시 중지</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>대기열</translation>
    </message>
</context>
<context>
    <name>PlanReport</name>
    <message>
        <source>Gantt chart</source>
        <translation>간트 차트</translation>
    </message>
    <message>
        <source>Panel line plan</source>
        <translation>판넬 라인 계획</translation>
    </message>
    <message>
        <source>Printed %1 with Panelplan</source>
        <translation>%1 Panelplan에서 인쇄</translation>
    </message>
</context>
<context>
    <name>PlanSummary</name>
    <message>
        <source>Summary</source>
        <translation>요약</translation>
    </message>
    <message>
        <source>Blocks: %1. Stations: %2. Teams: %3. Part types: %4.</source>
        <translation>블록: %1. 공정: %2. 작업반: %3. 부재 종류: %4.</translation>
    </message>
    <message>
        <source>The plan starts on %1.</source>
        <translation>계획은 %1에 시작합니다.</translation>
    </message>
    <message>
        <source>Times are working hours from the start.</source>
        <translation>시간은 시작부터의 근무 시간입니다.</translation>
    </message>
    <message>
        <source>It was replanned at %1.</source>
        <translation>%1 시점에 재계획했습니다.</translation>
    </message>
    <message>
        <source>It was changed by hand.</source>
        <translation>수동으로 변경했습니다.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>순번</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Enters</source>
        <translation>투입</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>지연 시간</translation>
    </message>
    <message>
        <source>Order of the blocks</source>
        <translation>블록 순서</translation>
    </message>
    <message>
        <source>Load by station</source>
        <translation>공정별 부하</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>부하</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>부재 대기</translation>
    </message>
    <message>
        <source>Waits for team</source>
        <translation>작업반 대기</translation>
    </message>
    <message>
        <source>Other waits</source>
        <translation>기타 대기</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>반출 대기</translation>
    </message>
    <message>
        <source>Load by team</source>
        <translation>작업반별 부하</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>작업 수</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>휴무</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>위반</translation>
    </message>
    <message>
        <source>Breach</source>
        <translation>위반</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Early by</source>
        <translation>조기 완료</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>Attributes of the blocks</source>
        <translation>블록 속성</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>요일</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>한도</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>일시 중지</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>대기열</translation>
    </message>
</context>
<context>
    <name>PlanWorkbook</name>
    <message>
        <source>Schedule</source>
        <translation>일정표</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Block name</source>
        <translation>블록 이름</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Station name</source>
        <translation>공정 이름</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Team name</source>
        <translation>작업반 이름</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>End</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Arrival (h)</source>
        <translation>도착 (h)</translation>
    </message>
    <message>
        <source>Start (h)</source>
        <translation>시작 (h)</translation>
    </message>
    <message>
        <source>End (h)</source>
        <translation>종료 (h)</translation>
    </message>
    <message>
        <source>Departure (h)</source>
        <translation>반출 (h)</translation>
    </message>
    <message>
        <source>Work (h)</source>
        <translation>작업 (h)</translation>
    </message>
    <message>
        <source>Wait for parts (h)</source>
        <translation>부재 대기 (h)</translation>
    </message>
    <message>
        <source>Wait for team (h)</source>
        <translation>작업반 대기 (h)</translation>
    </message>
    <message>
        <source>Other wait (h)</source>
        <translation>기타 대기 (h)</translation>
    </message>
    <message>
        <source>Blocked (h)</source>
        <translation>반출 대기 (h)</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>순서</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>순번</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>Due (h)</source>
        <translation>납기 (h)</translation>
    </message>
    <message>
        <source>Late (h)</source>
        <translation>납기 지연 (h)</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>요약</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>프로젝트</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Working time (h)</source>
        <translation>근무 시간 (h)</translation>
    </message>
    <message>
        <source>Lower bound (h)</source>
        <translation>하한 (h)</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Paused off shift (h)</source>
        <translation>비근무 중단 (h)</translation>
    </message>
    <message>
        <source>Queued (h)</source>
        <translation>대기열 (h)</translation>
    </message>
    <message>
        <source>Early (h)</source>
        <translation>조기 완료 (h)</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Late times priority (h)</source>
        <translation>지연×우선순위 (h)</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>위반</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>규칙</translation>
    </message>
    <message>
        <source>Breach</source>
        <translation>위반</translation>
    </message>
    <message>
        <source>Daily limits</source>
        <translation>일일 한도</translation>
    </message>
    <message>
        <source>Entering</source>
        <translation>투입량</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>한도</translation>
    </message>
    <message>
        <source>Paused by outage or absence (h)</source>
        <translation>가동 중단·휴무로 중단 (h)</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>Restart Panelplan now to change the language?</source>
        <translation>언어를 바꾸기 위해 지금 Panelplan을 다시 시작할까요?</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>시스템 설정</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>화면 모드(&amp;A)</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>밝게</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>어둡게</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>언어(&amp;L)</translation>
    </message>
</context>
<context>
    <name>ProjectFile</name>
    <message>
        <source>%1 is not a block of the plan&apos;s data, or appears twice.</source>
        <translation>%1: 계획 데이터에 없는 블록이거나 두 번 나옵니다.</translation>
    </message>
    <message>
        <source>Block %1 is missing from the schedule.</source>
        <translation>일정표에 %1 블록이 없습니다.</translation>
    </message>
    <message>
        <source>a list with one entry for each station</source>
        <translation>공정마다 항목이 하나씩 있는 목록</translation>
    </message>
    <message>
        <source>a list of whole minutes</source>
        <translation>정수로 된 분의 목록</translation>
    </message>
    <message>
        <source>The file is empty, or holds only zero bytes.</source>
        <translation>파일이 비어 있거나 값이 0인 바이트만 들어 있습니다.</translation>
    </message>
    <message>
        <source>This is a workbook or an archive, not a Panelplan project. A workbook can be imported.</source>
        <translation>Panelplan 프로젝트가 아니라 통합 문서나 압축 파일입니다. 통합 문서는 가져오기로 읽을 수 있습니다.</translation>
    </message>
    <message>
        <source>The file is not in UTF-8 and was read as %1. Check the names.</source>
        <translation>파일이 UTF-8이 아니어서 %1 인코딩으로 읽었습니다. 이름을 확인하세요.</translation>
    </message>
    <message>
        <source>Some characters are damaged. Check the names.</source>
        <translation>일부 문자가 손상되었습니다. 이름을 확인하세요.</translation>
    </message>
    <message>
        <source>This is not a Panelplan project: it lacks &quot;format&quot;: &quot;panelplan&quot;.</source>
        <translation>Panelplan 프로젝트가 아닙니다. &quot;format&quot;: &quot;panelplan&quot; 항목이 없습니다.</translation>
    </message>
    <message>
        <source>The file has format version %1, and this Panelplan reads up to version %2. Open it with a newer Panelplan.</source>
        <translation>파일 형식 버전은 %1이며 이 Panelplan은 버전 %2까지 읽습니다. 더 새로운 Panelplan으로 여세요.</translation>
    </message>
    <message>
        <source>The saved plan at %1 cannot be used and is kept in the file under &quot;%2&quot;. %3</source>
        <translation>%1에 저장된 계획은 사용할 수 없어 파일의 &quot;%2&quot; 아래에 보관합니다. %3</translation>
    </message>
    <message>
        <source>%1 is not used. The days are named %2.</source>
        <translation>%1 항목은 사용되지 않습니다. 요일 이름은 %2입니다.</translation>
    </message>
    <message>
        <source>%1 is not used. Was &quot;%2&quot; meant?</source>
        <translation>%1 항목은 사용되지 않습니다. &quot;%2&quot;의 오타인가요?</translation>
    </message>
    <message>
        <source>a list of shifts such as [[&quot;07:30&quot;, &quot;12:00&quot;]]</source>
        <translation>[[&quot;07:30&quot;, &quot;12:00&quot;]] 같은 교대 근무 목록</translation>
    </message>
    <message>
        <source>0 or more</source>
        <translation>0 이상</translation>
    </message>
    <message>
        <source>a known name such as &quot;%1&quot;</source>
        <translation>&quot;%1&quot; 같은 정해진 이름</translation>
    </message>
    <message>
        <source>1 or %1</source>
        <translation>1 또는 %1</translation>
    </message>
    <message>
        <source>a whole number or &quot;%1&quot;</source>
        <translation>정수 또는 &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a text or a number</source>
        <translation>텍스트 또는 숫자</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 중 하나</translation>
    </message>
    <message>
        <source>%1 is not used by this kind of rule.</source>
        <translation>이 종류의 규칙은 %1을(를) 사용하지 않습니다.</translation>
    </message>
    <message>
        <source>%1 is kept but not used: attributes are texts or numbers under at most %2 names.</source>
        <translation>%1은(는) 보존되지만 사용되지 않습니다. 속성은 텍스트나 숫자이며 이름은 최대 %2개입니다.</translation>
    </message>
    <message>
        <source>%1 is kept but not used, because the file does not say &quot;version&quot;: 2.</source>
        <translation>파일에 &quot;version&quot;: 2가 없으므로 %1은(는) 보존되지만 사용되지 않습니다.</translation>
    </message>
</context>
<context>
    <name>Reasons</name>
    <message>
        <source>Waits %1 for parts: %2 is still being made.</source>
        <translation>부재 대기 %1: %2 가공이 아직 끝나지 않았습니다.</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is on %3 at %4.</source>
        <translation>작업반 %2 대기 %1: %4에서 %3 작업 중입니다.</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is away.</source>
        <translation>작업반 %2 대기 %1: 휴무 중입니다.</translation>
    </message>
    <message>
        <source>Passes through without work.</source>
        <translation>작업 없이 통과합니다.</translation>
    </message>
    <message>
        <source>Work takes %1.</source>
        <translation>작업에 %1 걸립니다.</translation>
    </message>
    <message>
        <source>Team %1 works %2.</source>
        <translation>작업반 %1에서 %2 동안 작업합니다.</translation>
    </message>
    <message>
        <source>Stays %1 longer before it moves on.</source>
        <translation>%1 더 머문 뒤 이동합니다.</translation>
    </message>
    <message>
        <source>Is blocked %1 by %2, which is still at %3.</source>
        <translation>반출 대기 %1: %2 블록이 아직 %3에 있습니다.</translation>
    </message>
    <message>
        <source>Waits %1 because the work cannot be done before an outage of %2 is over.</source>
        <translation>%2의 가동 중단이 끝나기 전에는 작업할 수 없어 %1 대기합니다.</translation>
    </message>
    <message>
        <source>Waits %1 because team %2 could not finish before its absence.</source>
        <translation>작업반 %2의 휴무 전에 끝낼 수 없어 %1 대기합니다.</translation>
    </message>
    <message>
        <source>Waits %1; the work had not begun when the line was replanned.</source>
        <translation>%1 대기합니다. 재계획 시점에 작업이 시작되지 않았습니다.</translation>
    </message>
    <message>
        <source>Waits %1 while team %2 is kept free for a job that it does first.</source>
        <translation>작업반 %2에서 먼저 할 작업을 위해 시간을 비워 두어 %1 대기합니다.</translation>
    </message>
    <message>
        <source>Waits %1 for its planned start.</source>
        <translation>계획된 시작까지 %1 대기합니다.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 ~ %2</translation>
    </message>
    <message>
        <source>Due %1: late by %2.</source>
        <translation>납기 %1: %2 지연.</translation>
    </message>
    <message>
        <source>Due %1: on time, with %2 to spare.</source>
        <translation>납기 %1: 준수, 여유 %2.</translation>
    </message>
    <message>
        <source>Waits %1 for team %2, which is off shift.</source>
        <translation>비근무 중인 작업반 %2을(를) %1 기다립니다.</translation>
    </message>
    <message>
        <source>Is blocked %1 by %2, which goes first at %3.</source>
        <translation>%3에 먼저 들어가는 %2 때문에 %1 반출 대기합니다.</translation>
    </message>
    <message>
        <source>Is blocked %1: the waiting places in front of %2 are taken.</source>
        <translation>%1 반출 대기: %2 앞 대기 자리가 찼습니다.</translation>
    </message>
    <message>
        <source>Is held back %1 behind %2, which enters first.</source>
        <translation>먼저 투입되는 %2 뒤에서 %1 보류됩니다.</translation>
    </message>
    <message>
        <source>Is held back %1, to be finished just in time.</source>
        <translation>적시에 완료되도록 %1 보류됩니다.</translation>
    </message>
    <message>
        <source>The work pauses %1 while team %2 is off shift.</source>
        <translation>작업반 %2의 비근무 시간 동안 작업이 %1 중단됩니다.</translation>
    </message>
    <message>
        <source>Queues %1 in front of %2.</source>
        <translation>%2 앞에서 %1 대기합니다.</translation>
    </message>
    <message>
        <source>Queues %1 in front of %2, behind %3.</source>
        <translation>%2 앞에서 %3 다음으로 %1 대기합니다.</translation>
    </message>
    <message>
        <source>Is held back %1: the %2 %3 of %4 are used.</source>
        <extracomment>As in &quot;Is held back 3 h: the 56 Seams of Tue 23 Mar are used.&quot;</extracomment>
        <translation>%1 보류: %4의 %3 한도 %2을(를) 다 썼습니다.</translation>
    </message>
    <message>
        <source>Is held back %1: it needs %2 %3, and %4 has only %5 of its %6 left.</source>
        <extracomment>As in &quot;Is held back 3 h: it needs 8 Seams, and Tue 23 Mar has only 4 of its 56 left.&quot;</extracomment>
        <translation>%1 보류: %3 %2이(가) 필요한데 %4에는 %6 중 %5만 남았습니다.</translation>
    </message>
    <message>
        <source>%1, lane %2</source>
        <translation>%1, 레인 %2</translation>
    </message>
</context>
<context>
    <name>RecordWording</name>
    <message>
        <source>%1 %2 Both cannot be true.</source>
        <translation>%1 %2 둘 다 사실일 수는 없습니다.</translation>
    </message>
    <message>
        <source>Work on %1 at %2 started at %3.</source>
        <translation>%1(%2) 작업이 %3에 시작되었습니다.</translation>
    </message>
    <message>
        <source>Work on %1 at %2 ended at %3.</source>
        <translation>%1(%2) 작업이 %3에 종료되었습니다.</translation>
    </message>
    <message>
        <source>Work on %1 at %2 was under way at %3.</source>
        <translation>%1(%2) 작업이 %3에 진행 중이었습니다.</translation>
    </message>
    <message>
        <source>Work on %1 at %2 had not started at %3.</source>
        <translation>%1(%2) 작업이 %3에 미착수 상태였습니다.</translation>
    </message>
    <message>
        <source>%1 That is later than now (%2).</source>
        <translation>%1 이는 현재(%2)보다 나중입니다.</translation>
    </message>
    <message>
        <source>%1 at %2 is handed to team %3, but its hours to go are missing.</source>
        <translation>%1(%2) 작업이 작업반 %3에 인계되었으나 잔여 시간이 없습니다.</translation>
    </message>
    <message>
        <source>%1 at %2 is handed to team %3, but it has no hours there.</source>
        <translation>%1(%2) 작업이 작업반 %3에 인계되었으나 그 공정에는 작업 시간이 없습니다.</translation>
    </message>
    <message>
        <source>%1 was counted at %2. That is later than now (%3).</source>
        <translation>%1의 실사 시각은 %2입니다. 이는 현재(%3)보다 나중입니다.</translation>
    </message>
    <message>
        <source>%1 at %2 is recorded twice.</source>
        <translation>%1(%2) 작업이 두 번 기록되었습니다.</translation>
    </message>
    <message>
        <source>%1 at %2 is under way without a team that is qualified there. Record its end, or hand it to another team.</source>
        <translation>%1(%2) 작업이 담당 가능한 작업반 없이 진행 중입니다. 종료를 기록하거나 다른 작업반에 인계하세요.</translation>
    </message>
    <message>
        <source>Team %1 cannot work on %2 at %3 and on %4 at %5 at once (%6). Correct a start, an end or a team.</source>
        <translation>작업반 %1에서 %2(%3) 작업과 %4(%5) 작업을 동시에 할 수 없습니다(%6). 시작, 종료 또는 작업반을 수정하세요.</translation>
    </message>
    <message>
        <source>%1 was in a waiting place in front of %2 at %3.</source>
        <translation>%3에 %1은(는) %2 앞 대기 자리에 있었습니다.</translation>
    </message>
    <message>
        <source>%1 is recorded in lane %2, but at %3 in lane %4. It cannot change lanes there.</source>
        <translation>%1은(는) 레인 %2(으)로 기록되었지만 %3에서는 레인 %4입니다. 그곳에서는 레인을 바꿀 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 took lane %2 at %3, which the line no longer has. Put the lane back, and close it with an outage instead.</source>
        <translation>%1은(는) %3에서 레인 %2을(를) 지났지만 라인에 그 레인이 더는 없습니다. 레인을 되살리고 대신 가동 중단으로 닫으세요.</translation>
    </message>
    <message>
        <source>%1 is waiting in front of %2, which has no waiting place.</source>
        <translation>%1이(가) %2 앞에서 대기 중이지만 그곳에는 대기 자리가 없습니다.</translation>
    </message>
    <message>
        <source>%1 is in lane %2, where no team may do its work at %3.</source>
        <translation>%1은(는) 레인 %2에 있지만, 그 레인에는 %3 작업을 맡을 작업반이 없습니다.</translation>
    </message>
    <message>
        <source>%1 stood at %2 at %3.</source>
        <translation>%3에 %1은(는) %2에 있었습니다.</translation>
    </message>
</context>
<context>
    <name>Release</name>
    <message>
        <source>Only a plan that is up to date can be released.</source>
        <translation>최신 상태인 계획만 배포할 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>Replanning</name>
    <message>
        <source>What was recorded cannot all be true:</source>
        <translation>기록된 내용이 서로 모순됩니다:</translation>
    </message>
    <message>
        <source>Behind the blocks that have entered the line, no order keeps the pins and the &quot;after&quot; of %1. Move or remove a pin.</source>
        <translation>이미 투입된 블록 뒤로는 %1의 고정과 선행 블록 조건을 지키는 순서가 없습니다. 고정을 옮기거나 해제하세요.</translation>
    </message>
    <message>
        <source>No plan has been released yet.</source>
        <translation>아직 배포된 계획이 없습니다.</translation>
    </message>
    <message>
        <source>%1 has already entered the line.</source>
        <translation>%1 블록은 이미 라인에 투입되었습니다.</translation>
    </message>
    <message>
        <source>Work on %1 at %2 has already begun.</source>
        <translation>%1(%2) 작업은 이미 시작되었습니다.</translation>
    </message>
    <message>
        <source>%1 at %2 is pinned to team %3.</source>
        <translation>%1(%2) 작업은 작업반 %3에 고정되어 있습니다.</translation>
    </message>
    <message>
        <source>That team is not qualified for %1 at %2.</source>
        <translation>그 작업반은 %1(%2) 작업을 담당할 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 has already taken lane %2.</source>
        <translation>%1은(는) 이미 레인 %2에 들어갔습니다.</translation>
    </message>
    <message>
        <source>%1 may not take lane %2.</source>
        <translation>%1은(는) 레인 %2을(를) 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>No team that may work on %1 works in lane %2.</source>
        <translation>%1을(를) 맡을 수 있는 작업반 중 레인 %2에서 일하는 작업반이 없습니다.</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1 / %2쪽</translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>페이지를 인쇄할 수 없습니다.</translation>
    </message>
    <message>
        <source>Page %1 of %2 of this list</source>
        <translation>이 목록의 %1 / %2쪽</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Print or save as PDF</source>
        <translation>인쇄 또는 PDF로 저장</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Team %1 only</source>
        <translation>작업반 %1만</translation>
    </message>
    <message>
        <source>&amp;For:</source>
        <translation>대상(&amp;F):</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>포함할 내용</translation>
    </message>
    <message>
        <source>S&amp;ummary</source>
        <translation>요약(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Gantt chart</source>
        <translation>간트 차트(&amp;G)</translation>
    </message>
    <message>
        <source>Sc&amp;hedule table</source>
        <translation>일정표(&amp;H)</translation>
    </message>
    <message>
        <source>Ca&amp;ll-off list for each part type</source>
        <translation>부재별 불출 목록(&amp;L)</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>차트</translation>
    </message>
    <message>
        <source>&amp;Rows:</source>
        <translation>행(&amp;R):</translation>
    </message>
    <message>
        <source>&amp;Axis:</source>
        <translation>시간 축(&amp;A):</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Full days</source>
        <translation>종일</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>용지</translation>
    </message>
    <message>
        <source>Si&amp;ze:</source>
        <translation>크기(&amp;Z):</translation>
    </message>
    <message>
        <source>&amp;Orientation:</source>
        <translation>방향(&amp;O):</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>가로</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>세로</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>PDF로 저장(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>인쇄(&amp;P)…</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>페이지 수: %1</translation>
    </message>
    <message>
        <source>Choose at least one section.</source>
        <translation>내용을 하나 이상 선택하세요.</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 파일 (*.pdf)</translation>
    </message>
    <message>
        <source>Foremen&apos;s sheets</source>
        <translation>반장용 작업 지시서</translation>
    </message>
    <message>
        <source>P&amp;eriod:</source>
        <translation>기간(&amp;E):</translation>
    </message>
    <message>
        <source>Sheets &amp;by:</source>
        <translation>지시서 구분(&amp;B):</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Those with changes</source>
        <translation>변경이 있는 대상</translation>
    </message>
    <message>
        <source>Station %1 only</source>
        <translation>공정 %1만</translation>
    </message>
    <message>
        <source>Foremen&apos;s shee&amp;ts</source>
        <translation>반장용 작업 지시서(&amp;T)</translation>
    </message>
    <message>
        <source>Save as &amp;workbook…</source>
        <translation>통합 문서로 저장(&amp;W)…</translation>
    </message>
    <message>
        <source>Filled in, the workbook is imported as the actuals on the Replan page.</source>
        <translation>작성을 마친 통합 문서는 재계획 페이지에서 실적으로 가져옵니다.</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel 통합 문서 (*.xlsx)</translation>
    </message>
</context>
<context>
    <name>ReportPrinting</name>
    <message>
        <source>No printer is set up on this computer. Save the pages as a PDF instead.</source>
        <translation>이 컴퓨터에 설정된 프린터가 없습니다. 대신 PDF로 저장하세요.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>인쇄 중…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>프린터로 보냈습니다.</translation>
    </message>
    <message>
        <source>Printing was stopped. The first pages may still come out.</source>
        <translation>인쇄를 중지했습니다. 처음 몇 쪽은 출력될 수 있습니다.</translation>
    </message>
    <message>
        <source>The pages to print could not be read. Type them as in 1-3,5.</source>
        <translation>인쇄할 페이지를 읽을 수 없습니다. 1-3,5처럼 입력하세요.</translation>
    </message>
</context>
<context>
    <name>Reports</name>
    <message>
        <source>Plan as E&amp;xcel workbook…</source>
        <translation>계획 Excel 통합 문서(&amp;X)…</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel 통합 문서 (*.xlsx)</translation>
    </message>
    <message>
        <source>Plan for &amp;MS Project…</source>
        <translation>MS Project용 계획(&amp;M)…</translation>
    </message>
    <message>
        <source>MS Project XML files (*.xml)</source>
        <translation>MS Project XML 파일 (*.xml)</translation>
    </message>
    <message>
        <source>Chart as P&amp;NG picture…</source>
        <translation>차트 PNG 그림(&amp;N)…</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 그림 (*.png)</translation>
    </message>
    <message>
        <source>Chart as S&amp;VG drawing…</source>
        <translation>차트 SVG 그림(&amp;V)…</translation>
    </message>
    <message>
        <source>SVG drawings (*.svg)</source>
        <translation>SVG 그림 (*.svg)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>인쇄(&amp;P)…</translation>
    </message>
    <message>
        <source>Plan and work lists as &amp;PDF…</source>
        <translation>계획과 작업 지시서 PDF(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Foremen&apos;s sheets…</source>
        <translation>반장용 작업 지시서(&amp;F)…</translation>
    </message>
</context>
<context>
    <name>Risk</name>
    <message>
        <source>The risk setting “%1” is %2, but must be from %3 to %4.</source>
        <translation>리스크 설정 “%1”의 값이 %2입니다. %3~%4 범위여야 합니다.</translation>
    </message>
    <message>
        <source>Spread of work hours</source>
        <translation>작업 시간 편차</translation>
    </message>
    <message>
        <source>Breakdowns</source>
        <translation>고장</translation>
    </message>
    <message>
        <source>Length of a breakdown</source>
        <translation>고장 지속 시간</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>휴무</translation>
    </message>
    <message>
        <source>Length of an absence</source>
        <translation>휴무 지속 시간</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>실행 횟수</translation>
    </message>
</context>
<context>
    <name>RiskWording</name>
    <message>
        <source>under %1</source>
        <translation>%1 미만</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>%1 초과</translation>
    </message>
    <message>
        <source>Planned finish</source>
        <translation>계획상 완료</translation>
    </message>
    <message>
        <source>met in %1 of the runs</source>
        <translation>실행의 %1에서 달성</translation>
    </message>
    <message>
        <source>as planned</source>
        <translation>계획대로</translation>
    </message>
    <message>
        <source>%1 after the plan</source>
        <translation>계획보다 %1 늦음</translation>
    </message>
    <message>
        <source>%1 before the plan</source>
        <translation>계획보다 %1 빠름</translation>
    </message>
    <message>
        <source>%1 sure</source>
        <translation>확률 %1</translation>
    </message>
    <message>
        <source>%1 runs with seed %2, in which work hours spread by %3.</source>
        <translation>실행 %1회, 시드 %2, 작업 시간 편차 %3.</translation>
    </message>
    <message>
        <source>Breakdowns: %1 in 100 hours of work, %2 h on average.</source>
        <translation>고장: 작업 100시간당 %1회, 평균 %2시간.</translation>
    </message>
    <message>
        <source>Absences: %1 in 100 hours of work, %2 h on average.</source>
        <translation>휴무: 작업 100시간당 %1회, 평균 %2시간.</translation>
    </message>
    <message>
        <source>Nobody replans: a job keeps its place and its team, even if it slips into an absence.</source>
        <translation>재계획은 하지 않습니다. 작업이 휴무 기간으로 밀려도 순번과 작업반은 그대로입니다.</translation>
    </message>
    <message>
        <source>Only the time after %1 varies.</source>
        <translation>%1 이후의 시간만 변동합니다.</translation>
    </message>
    <message>
        <source>No plan was found that is safer than yours.</source>
        <translation>현재보다 더 안전한 계획은 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>A robust plan is %1 sure to finish in %2 instead of %3, measured on runs that the search never saw. If nothing goes wrong it takes %4 instead of %5.</source>
        <translation>강건한 계획은 %1의 확률로 %2 안에 완료됩니다(기존 %3). 탐색에 쓰지 않은 실행으로 측정한 값입니다. 문제가 없으면 %4 걸립니다(기존 %5).</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Chance of being late</source>
        <translation>납기 지연 확률</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation>계획상 종료</translation>
    </message>
    <message>
        <source>What holds up the finish</source>
        <translation>완료를 늦추는 요인</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>자원</translation>
    </message>
    <message>
        <source>Most critical in</source>
        <translation>최대 병목인 비율</translation>
    </message>
    <message>
        <source>Share of critical path</source>
        <translation>크리티컬 패스 비중</translation>
    </message>
    <message>
        <source>%1 of runs</source>
        <translation>실행의 %1</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>계획</translation>
    </message>
    <message>
        <source>No block enters the line before its planned time.</source>
        <translation>어떤 블록도 계획된 시각보다 먼저 투입되지 않습니다.</translation>
    </message>
    <message>
        <source>Lateness and delays are averages, in working time.</source>
        <translation>납기 지연과 계획 대비 지연은 근무 시간 기준의 평균입니다.</translation>
    </message>
    <message>
        <source>If late, by</source>
        <translation>지연 시 지연 시간</translation>
    </message>
    <message>
        <source>Behind the plan</source>
        <translation>계획 대비 지연</translation>
    </message>
</context>
<context>
    <name>RowSorter</name>
    <message>
        <source>Skipped as a row of totals.</source>
        <translation>합계 행이므로 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>“%1” was skipped as a heading or a note.</source>
        <translation>“%1”: 제목이나 메모로 보고 건너뛰었습니다.</translation>
    </message>
</context>
<context>
    <name>RuleFigures</name>
    <message>
        <source>%1 breaches “%2”, with blocks that entered before this plan.</source>
        <translation>%1은(는) 이 계획 전에 투입된 블록과의 관계에서 “%2”을(를) 위반합니다.</translation>
    </message>
    <message>
        <source>%1 enters apart from %2, against “%3”.</source>
        <translation>%1이(가) %2과(와) 떨어져 투입되어 “%3”을(를) 위반합니다.</translation>
    </message>
    <message>
        <source>%1 enters too soon after %2, against “%3”.</source>
        <translation>%1이(가) %2 뒤에 너무 가깝게 투입되어 “%3”을(를) 위반합니다.</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>일일 %1</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>day %1</source>
        <translation>%1일차</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <extracomment>A date in the notation of QDate::toString, as in &quot;Tue 20 Apr&quot;.</extracomment>
        <translation>M월 d일 (ddd)</translation>
    </message>
    <message>
        <source>%1 entering on %2: %3 of at most %4.</source>
        <extracomment>As in &quot;Seams entering on Tue 23 Mar: 52 of at most 56.&quot;</extracomment>
        <translation>%2에 투입되는 %1: 최대 %4 중 %3.</translation>
    </message>
</context>
<context>
    <name>RuleSentence</name>
    <message>
        <source>Send %1 through lane %2</source>
        <extracomment>%1 is as in &quot;blocks whose Width is at least 21&quot;.</extracomment>
        <translation>대상: %1 → 레인 %2</translation>
    </message>
    <message>
        <source>At most %1 %2 enter a day, counting %3</source>
        <extracomment>As in &quot;At most 56 Seams enter a day, counting all blocks&quot;.</extracomment>
        <translation>하루에 투입하는 %2 최대 %1 · 대상: %3</translation>
    </message>
    <message>
        <source>Blocks with the same %1 enter one directly behind the other</source>
        <translation>%1 값이 같은 블록은 바로 이어서 투입</translation>
    </message>
    <message>
        <source>Of any %1 blocks in a row, at most %2 may be %3</source>
        <extracomment>%3 is as in &quot;blocks whose Weight is at least 135&quot;.</extracomment>
        <translation>연속한 블록 %1 개 중 최대 %2 개 · 대상: %3</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>최대</translation>
    </message>
    <message>
        <source>Enter a whole number of blocks, up to %L1.</source>
        <translation>블록 수를 %L1 이하의 정수로 입력하세요.</translation>
    </message>
    <message>
        <source>Blocks in a row</source>
        <translation>연속 블록 수</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>What is added up</source>
        <translation>합산 대상</translation>
    </message>
    <message>
        <source>blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Which blocks</source>
        <translation>대상 블록</translation>
    </message>
    <message>
        <source>all blocks</source>
        <translation>모든 블록</translation>
    </message>
    <message>
        <source>blocks whose %1</source>
        <translation>블록의 %1</translation>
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
        <translation>범위</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>비교</translation>
    </message>
    <message>
        <source>Lowest value</source>
        <translation>최솟값</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>최댓값</translation>
    </message>
    <message>
        <source>Enter a date that has no limit of its own yet.</source>
        <translation>아직 별도 한도가 없는 날짜를 입력하세요.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Limit on that day</source>
        <translation>그날의 한도</translation>
    </message>
    <message>
        <source>Use the usual limit on that day</source>
        <translation>그날 평소 한도 사용</translation>
    </message>
    <message>
        <source>On %1 at most %2</source>
        <extracomment>%1 is a weekday or a date, %2 the limit on that day.</extracomment>
        <translation>%1 최대 %2</translation>
    </message>
    <message>
        <source>… and %L1 more</source>
        <translation>… 외 %L1개</translation>
    </message>
    <message>
        <source>Another limit on</source>
        <translation>한도가 다른 날</translation>
    </message>
    <message>
        <source>A single date</source>
        <translation>특정 날짜</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message>
        <source>Blocks with %1 take lane %2</source>
        <translation>%1인 블록은 레인 %2 사용</translation>
    </message>
    <message>
        <source>All blocks take lane %1</source>
        <translation>모든 블록은 레인 %1 사용</translation>
    </message>
    <message>
        <source>Blocks with the same %1 enter together</source>
        <translation>%1 값이 같은 블록은 함께 투입</translation>
    </message>
    <message>
        <source>At most %1 of any %2 blocks in a row have %3</source>
        <translation>연속한 블록 %2개 중 %3인 블록은 최대 %1개</translation>
    </message>
    <message>
        <source>At most %1 blocks with %2 enter a day</source>
        <translation>%2인 블록은 하루 최대 %1개 투입</translation>
    </message>
    <message>
        <source>At most %1 blocks enter a day</source>
        <translation>하루에 블록 최대 %1개 투입</translation>
    </message>
    <message>
        <source>At most %1 %2 enter a day</source>
        <extracomment>%2 is an attribute that is added up, as in &quot;At most 56 Seams enter a day&quot;.</extracomment>
        <translation>하루 투입 %2 최대 %1</translation>
    </message>
    <message>
        <source>At most %1 %2 of blocks with %3 enter a day</source>
        <translation>%3인 블록의 하루 투입 %2 최대 %1</translation>
    </message>
</context>
<context>
    <name>RushBlockForm</name>
    <message>
        <source>Rush block</source>
        <translation>긴급 블록</translation>
    </message>
    <message>
        <source>Start from a similar block and correct its hours.</source>
        <translation>비슷한 블록을 골라 작업 시간을 수정하세요.</translation>
    </message>
    <message>
        <source>&amp;ID</source>
        <translation>ID(&amp;I)</translation>
    </message>
    <message>
        <source>Rush 0</source>
        <translation>긴급 0</translation>
    </message>
    <message>
        <source>&amp;Like</source>
        <translation>유사 블록(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Needs</source>
        <translation>소요량(&amp;N)</translation>
    </message>
    <message>
        <source>Station or part</source>
        <translation>공정 또는 부재</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>%1 (h)</source>
        <translation>%1 (시간)</translation>
    </message>
    <message>
        <source>%1 (pcs)</source>
        <translation>%1 (개)</translation>
    </message>
    <message>
        <source>&amp;Ready from</source>
        <translation>투입 가능일(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Due</source>
        <translation>납기(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Enters the line</source>
        <translation>라인 투입(&amp;E)</translation>
    </message>
    <message>
        <source>next</source>
        <translation>바로 다음</translation>
    </message>
    <message>
        <source>in time, by planning for the least lateness</source>
        <translation>납기에 맞춰(지연이 최소가 되도록 계획)</translation>
    </message>
    <message>
        <source>wherever it fits best</source>
        <translation>가장 적합한 위치에</translation>
    </message>
    <message>
        <source>The block needs an ID that no other block has.</source>
        <translation>다른 블록과 겹치지 않는 ID가 필요합니다.</translation>
    </message>
    <message>
        <source>Enter the date by which it is due.</source>
        <translation>납기를 입력하세요.</translation>
    </message>
</context>
<context>
    <name>SampleNames</name>
    <message>
        <source>%1 %2</source>
        <comment>as in Deck 2</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 %2 port</source>
        <translation>%1 %2 좌현</translation>
    </message>
    <message>
        <source>%1 %2 starboard</source>
        <translation>%1 %2 우현</translation>
    </message>
    <message>
        <source>Sample yard (synthetic)</source>
        <translation>샘플 조선소(가상)</translation>
    </message>
    <message>
        <source>Sample line with branches (synthetic)</source>
        <translation>분기가 있는 샘플 라인(가상)</translation>
    </message>
    <message>
        <source>Plate joining</source>
        <translation>판계</translation>
    </message>
    <message>
        <source>Seam welding</source>
        <translation>심 용접</translation>
    </message>
    <message>
        <source>Marking and cutting</source>
        <translation>마킹·절단</translation>
    </message>
    <message>
        <source>Stiffener fitting</source>
        <translation>론지 취부</translation>
    </message>
    <message>
        <source>Stiffener welding</source>
        <translation>론지 용접</translation>
    </message>
    <message>
        <source>Web fitting</source>
        <translation>웹 취부</translation>
    </message>
    <message>
        <source>Web welding</source>
        <translation>웹 용접</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translation>사상</translation>
    </message>
    <message>
        <source>Platers</source>
        <translation>판계반</translation>
    </message>
    <message>
        <source>Seam welders</source>
        <translation>심 용접반</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>마킹반</translation>
    </message>
    <message>
        <source>Fitters A</source>
        <translation>취부 A반</translation>
    </message>
    <message>
        <source>Fitters B</source>
        <translation>취부 B반</translation>
    </message>
    <message>
        <source>Welders A</source>
        <translation>용접 A반</translation>
    </message>
    <message>
        <source>Welders B</source>
        <translation>용접 B반</translation>
    </message>
    <message>
        <source>Stiffener</source>
        <translation>론지</translation>
    </message>
    <message>
        <source>Web</source>
        <translation>웹</translation>
    </message>
    <message>
        <source>Bracket</source>
        <translation>브래킷</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>선저</translation>
    </message>
    <message>
        <source>Bulkhead</source>
        <translation>격벽</translation>
    </message>
    <message>
        <source>Deck</source>
        <translation>갑판</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>선측</translation>
    </message>
    <message>
        <source>Side shell</source>
        <translation>선측 외판</translation>
    </message>
    <message>
        <source>Tank top</source>
        <translation>내저판</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>쌍</translation>
    </message>
    <message>
        <source>Seams</source>
        <translation>심 수</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Port and starboard</source>
        <translation>좌현과 우현</translation>
    </message>
</context>
<context>
    <name>ScenarioWording</name>
    <message>
        <source>%1 calendar days</source>
        <translation>달력 기준 %1일</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>동일</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>%1 빨라짐</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 늦어짐</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Finish date</source>
        <translation>완료일</translation>
    </message>
    <message>
        <source>Against the main data</source>
        <translation>기본 데이터 대비</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>계획 없음</translation>
    </message>
    <message>
        <source>%1, out of date</source>
        <translation>%1, 최신 아님</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Late blocks</source>
        <translation>납기 지연 블록</translation>
    </message>
    <message>
        <source>Lateness in all</source>
        <translation>총 납기 지연</translation>
    </message>
    <message>
        <source>Waiting for parts</source>
        <translation>부재 대기</translation>
    </message>
    <message>
        <source>Waiting for teams</source>
        <translation>작업반 대기</translation>
    </message>
    <message>
        <source>Other waiting</source>
        <translation>기타 대기</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>반출 대기</translation>
    </message>
    <message>
        <source>Mean station load</source>
        <translation>평균 공정 부하</translation>
    </message>
    <message>
        <source>Limited most by</source>
        <translation>최대 병목</translation>
    </message>
    <message>
        <source>Changes to the data</source>
        <translation>데이터 변경 사항</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Load: the share of the time spent working</source>
        <translation>부하: 작업한 시간의 비율</translation>
    </message>
    <message>
        <source>Weighted lateness</source>
        <translation>가중 납기 지연</translation>
    </message>
    <message>
        <source>Earliness in all</source>
        <translation>조기 완료 합계</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>위반</translation>
    </message>
</context>
<context>
    <name>Scenarios</name>
    <message>
        <source>Main data</source>
        <translation>기본 데이터</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>시나리오</translation>
    </message>
    <message>
        <source>Before “%1”</source>
        <translation>“%1” 이전</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>ScheduleCsv</name>
    <message>
        <source>Row %1: %2</source>
        <translation>%1행: %2</translation>
    </message>
    <message>
        <source>The schedule has more than the limit of %L1 rows.</source>
        <translation>일정표의 행 수가 한도인 %L1개를 넘습니다.</translation>
    </message>
    <message>
        <source>The schedule has more than the limit of %L1 cells.</source>
        <translation>일정표의 셀 수가 한도인 %L1개를 넘습니다.</translation>
    </message>
    <message>
        <source>The schedule&apos;s first row has no column &quot;%1&quot;.</source>
        <translation>일정표의 첫 행에 &quot;%1&quot; 열이 없습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column %2 is not a number of hours.</source>
        <translation>%2 열의 &quot;%1&quot; 값은 시간이 아닙니다.</translation>
    </message>
    <message>
        <source>%1 hours lie past the limit of the horizon, %L2 minutes.</source>
        <translation>%1시간은 계획 기간 한도인 %L2분을 넘습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column %2 is not an id of the project.</source>
        <translation>%2 열의 &quot;%1&quot; 값은 프로젝트에 없는 ID입니다.</translation>
    </message>
    <message>
        <source>Block %1 at station %2 is already in row %3.</source>
        <translation>블록 %1, 공정 %2 항목이 이미 %3행에 있습니다.</translation>
    </message>
    <message>
        <source>The schedule has no row for block %1 at station %2.</source>
        <translation>일정표에 블록 %1, 공정 %2의 행이 없습니다.</translation>
    </message>
    <message>
        <source>The column lane must say which lane of station %1 is taken: %2.</source>
        <translation>lane 열에 공정 %1의 어느 레인을 쓰는지 적어야 합니다: %2.</translation>
    </message>
    <message>
        <source>Station %1 has no lane &quot;%2&quot;.</source>
        <translation>공정 %1에는 레인 &quot;%2&quot;이(가) 없습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; as %2</source>
        <translation>&quot;%1&quot; → %2</translation>
    </message>
    <message>
        <source>In the column %1, ids were read as the project spells them: %2</source>
        <translation>%1 열의 ID를 프로젝트의 표기대로 읽었습니다: %2</translation>
    </message>
    <message>
        <source>Row %1: &quot;%2&quot; in the column %3 could be any of %4. Write the id as the project does.</source>
        <translation>%1행: %3 열의 &quot;%2&quot;은(는) %4 중 어느 것인지 알 수 없습니다. 프로젝트와 같은 ID로 적으세요.</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>This cell cannot be empty.</source>
        <translation>이 셀은 비워 둘 수 없습니다.</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>%1행, %2: %3</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Unique. If you change it, the other tables follow.</source>
        <translation>중복될 수 없습니다. 바꾸면 다른 표에도 반영됩니다.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>The project has nothing with this ID. Right-click the column to mend that.</source>
        <translation>프로젝트에 이 ID를 가진 항목이 없습니다. 열을 마우스 오른쪽 버튼으로 클릭해 수정하세요.</translation>
    </message>
    <message>
        <source>This table can hold at most %L1 rows.</source>
        <translation>이 표에는 최대 %L1행까지 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>“%1” is not a shift. Write shifts as 07:30-12:00, 13:00-17:30.</source>
        <translation>“%1”: 교대 근무 시간이 아닙니다. 07:30-12:00, 13:00-17:30처럼 입력하세요.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>When work must stop.</source>
        <translation>작업을 멈춰야 하는 시점입니다.</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>When work can go on again.</source>
        <translation>작업을 재개할 수 있는 시점입니다.</translation>
    </message>
    <message>
        <source>date or h</source>
        <translation>날짜 또는 시간</translation>
    </message>
    <message>
        <source>h</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Add a station first.</source>
        <translation>먼저 공정을 추가하세요.</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Add a team first.</source>
        <translation>먼저 작업반을 추가하세요.</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>The one lane that stops. If empty, the whole station does.</source>
        <translation>중단되는 레인입니다. 비우면 공정 전체가 중단됩니다.</translation>
    </message>
</context>
<context>
    <name>SheetPages</name>
    <message>
        <source>Shaded: changed. Struck out: taken off this list.</source>
        <translation>음영: 변경됨. 취소선: 이 지시서에서 제외됨.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>End</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>중단</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변경</translation>
    </message>
    <message>
        <source>Actual start</source>
        <translation>실제 시작</translation>
    </message>
    <message>
        <source>Actual end</source>
        <translation>실제 종료</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>잔여 시간</translation>
    </message>
    <message>
        <source>continued</source>
        <translation>이어서</translation>
    </message>
    <message>
        <source>goes on</source>
        <translation>계속</translation>
    </message>
</context>
<context>
    <name>SheetsWorkbook</name>
    <message>
        <source>Work list</source>
        <translation>작업 지시서</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변경</translation>
    </message>
    <message>
        <source>Shift date</source>
        <translation>근무 일자</translation>
    </message>
    <message>
        <source>Planned start</source>
        <translation>계획 시작</translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation>계획 종료</translation>
    </message>
    <message>
        <source>goes on</source>
        <translation>계속</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Planned lane</source>
        <translation>계획 레인</translation>
    </message>
    <message>
        <source>Planned team</source>
        <translation>계획 작업반</translation>
    </message>
    <message>
        <source>Actual start</source>
        <translation>실제 시작</translation>
    </message>
    <message>
        <source>Actual end</source>
        <translation>실제 종료</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>잔여 시간</translation>
    </message>
    <message>
        <source>Actual team</source>
        <translation>실제 작업반</translation>
    </message>
    <message>
        <source>Actual lane</source>
        <translation>실제 레인</translation>
    </message>
    <message>
        <source>Work (h)</source>
        <translation>작업 (h)</translation>
    </message>
    <message>
        <source>Paused (h)</source>
        <translation>중단 (h)</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>부재</translation>
    </message>
</context>
<context>
    <name>ShiftSheet</name>
    <message>
        <source>Day</source>
        <translation>요일</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>교대 근무</translation>
    </message>
    <message>
        <source>As in 07:30-12:00, 13:00-17:30. A night shift belongs to the day on which it opens.</source>
        <translation>예: 07:30-12:00, 13:00-17:30. 야간 근무는 시작하는 날에 속합니다.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>근무 시간</translation>
    </message>
    <message>
        <source>h</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>These rows reach past Sunday.</source>
        <translation>행이 일요일을 넘어갑니다.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>They replace the usual shifts of that date. If empty, it is a day off.</source>
        <translation>그날의 평소 근무를 대신합니다. 비우면 휴무일입니다.</translation>
    </message>
    <message>
        <source>Switch the calendar on first.</source>
        <translation>먼저 달력을 켜세요.</translation>
    </message>
    <message>
        <source>%1 is in the list already.</source>
        <translation>%1은(는) 이미 목록에 있습니다.</translation>
    </message>
</context>
<context>
    <name>StationDownForm</name>
    <message>
        <source>Station down</source>
        <translation>공정 중단</translation>
    </message>
    <message>
        <source>Work under way there pauses, and goes on when the station is back.</source>
        <translation>진행 중인 작업은 멈췄다가 공정이 복구되면 계속됩니다.</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>공정(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Lane</source>
        <translation>레인(&amp;L)</translation>
    </message>
    <message>
        <source>all lanes</source>
        <translation>모든 레인</translation>
    </message>
</context>
<context>
    <name>StationSheet</name>
    <message>
        <source>Work</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>h</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>The hours of all blocks at this station.</source>
        <translation>이 공정에서 모든 블록의 작업 시간 합계입니다.</translation>
    </message>
    <message>
        <source>Qualified teams</source>
        <translation>담당 가능 작업반</translation>
    </message>
    <message>
        <source>Set on the Teams page.</source>
        <translation>작업반 페이지에서 설정합니다.</translation>
    </message>
    <message>
        <source>Its own crew</source>
        <translation>전담 인원</translation>
    </message>
    <message>
        <source>None needed</source>
        <translation>필요 없음</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>As in A | B. Neighbouring stations with the same lanes form branches.</source>
        <translation>예: A | B. 레인이 같은 이웃 공정은 분기를 이룹니다.</translation>
    </message>
    <message>
        <source>Name two or more lanes, as in A | B, or none.</source>
        <translation>A | B처럼 레인을 둘 이상 입력하거나 비워 두세요.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>대기 중</translation>
    </message>
    <message>
        <source>places</source>
        <translation>자리</translation>
    </message>
    <message>
        <source>How many blocks can wait in front of the station: a number, or “%1”.</source>
        <translation>공정 앞에서 대기할 수 있는 블록 수: 숫자 또는 “%1”.</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>무제한</translation>
    </message>
    <message>
        <source>Enter a whole number of places, or “%1”.</source>
        <translation>자리 수를 정수 또는 “%1”(으)로 입력하세요.</translation>
    </message>
    <message>
        <source>Unmanned</source>
        <translation>무인</translation>
    </message>
    <message>
        <source>The work takes the block&apos;s hours and needs no team.</source>
        <translation>블록의 작업 시간만큼 걸리며 작업반이 필요 없습니다.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>예</translation>
    </message>
    <message>
        <source>No</source>
        <translation>아니요</translation>
    </message>
</context>
<context>
    <name>StockCountForm</name>
    <message>
        <source>Count stocks</source>
        <translation>재고 실사</translation>
    </message>
    <message>
        <source>What lies in the buffers now, without the parts of a block that stands at the station. Leave empty what you did not count.</source>
        <translation>현재 버퍼에 있는 수량입니다. 공정에 놓인 블록의 부재는 제외합니다. 실사하지 않은 것은 비워 두세요.</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>예상</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>실사</translation>
    </message>
</context>
<context>
    <name>StoppageForm</name>
    <message>
        <source>&amp;From</source>
        <translation>시작(&amp;F)</translation>
    </message>
    <message>
        <source>F&amp;or</source>
        <translation>기간(&amp;O)</translation>
    </message>
    <message>
        <source> working hours</source>
        <translation> 근무 시간</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>종료(&amp;U)</translation>
    </message>
    <message>
        <source>There is no working time between the two. The end must come after the start.</source>
        <translation>두 시점 사이에 근무 시간이 없습니다. 종료는 시작보다 나중이어야 합니다.</translation>
    </message>
    <message>
        <source>Enter when it begins and when it ends. A guess will do; it can be changed later.</source>
        <translation>시작과 종료 시점을 입력하세요. 추정치도 괜찮으며 나중에 바꿀 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>The study was stopped before its end, so it has no results.</source>
        <translation>실험이 도중에 중지되어 결과가 없습니다.</translation>
    </message>
</context>
<context>
    <name>TablesWorkbook</name>
    <message>
        <source>Fitting</source>
        <translation>취부</translation>
    </message>
    <message>
        <source>Welding</source>
        <translation>용접</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>프레임</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>투입 가능일</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>After</source>
        <translation>선행 블록</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>개</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Rate (pcs/h)</source>
        <translation>가공 속도 (개/h)</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>용량</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>attribute</source>
        <translation>속성</translation>
    </message>
</context>
<context>
    <name>TaskProgress</name>
    <message>
        <source>Stopping…</source>
        <translation>중지하는 중…</translation>
    </message>
</context>
<context>
    <name>TeamAwayForm</name>
    <message>
        <source>Team away</source>
        <translation>작업반 휴무</translation>
    </message>
    <message>
        <source>Replan gives its coming jobs to other teams where that helps.</source>
        <translation>도움이 되면 재계획 시 예정 작업을 다른 작업반에 넘깁니다.</translation>
    </message>
    <message>
        <source>&amp;Team</source>
        <translation>작업반(&amp;T)</translation>
    </message>
    <message>
        <source>The &amp;rest</source>
        <translation>남은 작업(&amp;R)</translation>
    </message>
    <message>
        <source>It is in the middle of %1 at %2, with %3 to go.</source>
        <translation>%2에서 %1 작업 중이며 %3 남았습니다.</translation>
    </message>
    <message>
        <source>waits until the team is back</source>
        <translation>작업반 복귀까지 대기</translation>
    </message>
    <message>
        <source>goes to %1</source>
        <translation>%1에 인계</translation>
    </message>
</context>
<context>
    <name>TeamSheet</name>
    <message>
        <source>Efficiency: 1 is the normal pace; 1.2 or 120% is faster. Empty means not qualified.</source>
        <translation>효율: 1은 표준 속도이고 1.2 또는 120%는 더 빠릅니다. 비워 두면 담당 불가입니다.</translation>
    </message>
    <message>
        <source>The team works only in these lanes, as in A | B. If empty, in any.</source>
        <translation>작업반은 이 레인에서만 일합니다(예: A | B). 비우면 제한이 없습니다.</translation>
    </message>
    <message>
        <source>They are set on the Calendar page. Clear the cell to let the team work whenever the line does.</source>
        <translation>달력 페이지에서 설정합니다. 셀을 지우면 작업반이 라인과 같은 시간에 일합니다.</translation>
    </message>
    <message>
        <source>Own shifts</source>
        <translation>개별 근무</translation>
    </message>
    <message>
        <source>%1 h a week</source>
        <translation>주 %1시간</translation>
    </message>
</context>
<context>
    <name>UnitSettler</name>
    <message>
        <source>Minutes were converted to hours: %1.</source>
        <translation>분을 시간으로 환산했습니다: %1.</translation>
    </message>
    <message>
        <source>Seconds were converted to hours: %1.</source>
        <translation>초를 시간으로 환산했습니다: %1.</translation>
    </message>
    <message>
        <source>Visits of %1 hours are unlikely. Check whether these columns are in hours, minutes or seconds: %2.</source>
        <translation>작업당 %1시간은 드문 값입니다. 다음 열의 단위가 시간, 분, 초 중 무엇인지 확인하세요: %2.</translation>
    </message>
    <message>
        <source>The times are for one piece, and were not multiplied by this quantity.</source>
        <translation>시간은 1개당 값이며 이 수량을 곱하지 않았습니다.</translation>
    </message>
</context>
<context>
    <name>Validation</name>
    <message>
        <source>Further errors: %L1</source>
        <translation>그 밖의 오류: %L1</translation>
    </message>
    <message>
        <source>Block %1 must come after an unknown block: %2.</source>
        <translation>블록 %1의 선행 블록을 찾을 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>Block %1 is pinned to position %2, but positions run from 1 to %3.</source>
        <translation>%1 블록이 %2번에 고정되어 있으나 순번은 1번부터 %3번까지입니다.</translation>
    </message>
    <message>
        <source>Blocks %1 and %2 are both pinned to position %3.</source>
        <translation>%1, %2 블록이 모두 %3번에 고정되어 있습니다.</translation>
    </message>
    <message>
        <source>Block %1 must come after itself, which is a circle.</source>
        <translation>%1 블록의 선행 블록이 자기 자신이어서 순환이 생깁니다.</translation>
    </message>
    <message>
        <source>These blocks must each come after the next, which is a circle: %1.</source>
        <translation>다음 블록들이 각각 그다음 블록 뒤에 와야 해서 순환이 생깁니다: %1.</translation>
    </message>
    <message>
        <source>%1 at position %2</source>
        <translation>%1 %2번</translation>
    </message>
    <message>
        <source>The pins (%1) conflict with the order that &quot;after&quot; demands of blocks %2.</source>
        <translation>고정(%1)이 블록 %2의 선행 블록 조건과 충돌합니다.</translation>
    </message>
    <message>
        <source>The line has no stations.</source>
        <translation>라인에 공정이 없습니다.</translation>
    </message>
    <message>
        <source>Station number %1 has no id.</source>
        <translation>%1번째 공정에 ID가 없습니다.</translation>
    </message>
    <message>
        <source>Two stations have the id %1.</source>
        <translation>두 공정의 ID가 같습니다: %1.</translation>
    </message>
    <message>
        <source>Team number %1 has no id.</source>
        <translation>%1번째 작업반에 ID가 없습니다.</translation>
    </message>
    <message>
        <source>Two teams have the id %1.</source>
        <translation>두 작업반의 ID가 같습니다: %1.</translation>
    </message>
    <message>
        <source>Part type number %1 has no id.</source>
        <translation>%1번째 부재에 ID가 없습니다.</translation>
    </message>
    <message>
        <source>Two part types have the id %1.</source>
        <translation>두 부재의 ID가 같습니다: %1.</translation>
    </message>
    <message>
        <source>Block number %1 has no id.</source>
        <translation>%1번째 블록에 ID가 없습니다.</translation>
    </message>
    <message>
        <source>Two blocks have the id %1.</source>
        <translation>두 블록의 ID가 같습니다: %1.</translation>
    </message>
    <message>
        <source>Station %1, outage %2</source>
        <translation>공정 %1, 가동 중단 %2</translation>
    </message>
    <message>
        <source>Team %1, absence %2</source>
        <translation>작업반 %1, 휴무 %2</translation>
    </message>
    <message>
        <source>Team %1, efficiency at %2</source>
        <translation>작업반 %1, %2 효율</translation>
    </message>
    <message>
        <source>Part %1, rate</source>
        <translation>부재 %1, 가공 속도</translation>
    </message>
    <message>
        <source>Part %1, capacity</source>
        <translation>부재 %1, 용량</translation>
    </message>
    <message>
        <source>Part %1, stock</source>
        <translation>부재 %1, 재고</translation>
    </message>
    <message>
        <source>Block %1, hours at %2</source>
        <translation>블록 %1, %2 작업 시간</translation>
    </message>
    <message>
        <source>Block %1, pieces of %2</source>
        <translation>블록 %1, %2 수량</translation>
    </message>
    <message>
        <source>Block %1, release</source>
        <translation>블록 %1, 투입 가능일</translation>
    </message>
    <message>
        <source>Block %1, due date</source>
        <translation>블록 %1, 납기</translation>
    </message>
    <message>
        <source>Block %1, team pinned at %2</source>
        <translation>블록 %1, %2 고정 작업반</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A cell such as &quot;Block B1, release&quot;, then a sentence about it.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The number is missing.</source>
        <translation>숫자가 없습니다.</translation>
    </message>
    <message>
        <source>%1 is negative.</source>
        <translation>값(%1)이 음수입니다.</translation>
    </message>
    <message>
        <source>%1 is above the limit of %2.</source>
        <translation>값(%1)이 상한인 %2보다 큽니다.</translation>
    </message>
    <message>
        <source>%1 hours lie past the limit of the horizon, %L2 minutes.</source>
        <translation>%1시간은 계획 기간 한도인 %L2분을 넘습니다.</translation>
    </message>
    <message>
        <source>The station %1 is unknown.</source>
        <translation>%1 공정을 찾을 수 없습니다.</translation>
    </message>
    <message>
        <source>The id that begins with &quot;%1&quot; is longer than the limit of %2 characters.</source>
        <translation>&quot;%1…&quot; ID가 한도인 %2자를 넘습니다.</translation>
    </message>
    <message>
        <source>It ends before it begins.</source>
        <translation>종료가 시작보다 빠릅니다.</translation>
    </message>
    <message>
        <source>It ends as it begins, so it has no effect.</source>
        <translation>시작과 종료가 같아 효과가 없습니다.</translation>
    </message>
    <message>
        <source>Part %1 has no station.</source>
        <translation>%1 부재에 공정이 지정되지 않았습니다.</translation>
    </message>
    <message>
        <source>Part %1 is used at an unknown station: %2.</source>
        <translation>부재 %1의 공정을 찾을 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>The rate must be above 0, or the part is never made.</source>
        <translation>가공 속도는 0보다 커야 합니다. 그렇지 않으면 부재가 만들어지지 않습니다.</translation>
    </message>
    <message>
        <source>%1 is below the limit of %2.</source>
        <translation>값(%1)이 하한인 %2보다 작습니다.</translation>
    </message>
    <message>
        <source>%1 is more than the capacity of %2.</source>
        <translation>값(%1)이 용량 %2보다 큽니다.</translation>
    </message>
    <message>
        <source>The part type %1 is unknown, so it is never made.</source>
        <translation>%1 부재는 등록되어 있지 않아 만들어지지 않습니다.</translation>
    </message>
    <message>
        <source>The team %1 is unknown.</source>
        <translation>%1 작업반을 찾을 수 없습니다.</translation>
    </message>
    <message>
        <source>Team %1 is not qualified there.</source>
        <translation>작업반 %1은(는) 그 공정을 담당할 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 is before the calendar&apos;s start and counts as 0.</source>
        <translation>%1: 달력 시작 전이므로 0으로 계산합니다.</translation>
    </message>
    <message>
        <source>It is before the release, so the block will be late.</source>
        <translation>투입 가능일보다 앞서므로 납기 지연이 발생합니다.</translation>
    </message>
    <message>
        <source>No team is qualified at station %1, where block %2 has hours.</source>
        <translation>%2 블록의 작업 시간이 있는 %1 공정을 담당할 수 있는 작업반이 없습니다.</translation>
    </message>
    <message>
        <source>The plan could run past the limit of the horizon, %L1 minutes.</source>
        <translation>계획이 계획 기간 한도인 %L1분을 넘을 수 있습니다.</translation>
    </message>
    <message>
        <source>A release, outage or absence lies too far ahead. %1</source>
        <translation>투입 가능일, 가동 중단 또는 휴무가 너무 먼 미래입니다. %1</translation>
    </message>
    <message>
        <source>There are %L1 stations; the limit is %L2.</source>
        <translation>공정이 %L1개입니다. 한도는 %L2개입니다.</translation>
    </message>
    <message>
        <source>There are %L1 teams; the limit is %L2.</source>
        <translation>작업반이 %L1개입니다. 한도는 %L2개입니다.</translation>
    </message>
    <message>
        <source>There are %L1 part types; the limit is %L2.</source>
        <translation>부재가 %L1종입니다. 한도는 %L2종입니다.</translation>
    </message>
    <message>
        <source>There are %L1 blocks; the limit is %L2.</source>
        <translation>블록이 %L1개입니다. 한도는 %L2개입니다.</translation>
    </message>
    <message>
        <source>%L1 is not a usable number of hours.</source>
        <translation>%L1: 사용할 수 없는 시간 값입니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time such as 2027-03-22T07:30.</source>
        <translation>&quot;%1&quot;: 2027-03-22T07:30 같은 일시가 아닙니다.</translation>
    </message>
    <message>
        <source>The date %1 needs a calendar. Add one, or give working hours instead.</source>
        <translation>날짜(%1)를 쓰려면 달력이 필요합니다. 달력을 추가하거나 근무 시간을 입력하세요.</translation>
    </message>
    <message>
        <source>The calendar has no start.</source>
        <translation>달력에 시작 일시가 없습니다.</translation>
    </message>
    <message>
        <source>The calendar&apos;s start &quot;%1&quot; is not a date and time such as 2027-03-22T07:30.</source>
        <translation>달력의 시작 &quot;%1&quot; 값은 2027-03-22T07:30 같은 일시가 아닙니다.</translation>
    </message>
    <message>
        <source>The calendar has no shifts.</source>
        <translation>달력에 교대 근무가 없습니다.</translation>
    </message>
    <message>
        <source>The shift %1 needs two times of day such as 07:30.</source>
        <translation>교대 근무 %1에는 07:30 같은 시각이 두 개 필요합니다.</translation>
    </message>
    <message>
        <source>The shifts %1 and %2 overlap.</source>
        <translation>교대 근무 %1, %2의 시간이 겹칩니다.</translation>
    </message>
    <message>
        <source>The holiday &quot;%1&quot; is not a date such as 2027-04-05.</source>
        <translation>휴일 &quot;%1&quot; 값은 2027-04-05 같은 날짜가 아닙니다.</translation>
    </message>
    <message>
        <source>Block %1, priority</source>
        <translation>블록 %1, 우선순위</translation>
    </message>
    <message>
        <source>Block %1, lanes</source>
        <translation>블록 %1, 레인</translation>
    </message>
    <message>
        <source>Block %1, %2</source>
        <extracomment>%2 is the name of an attribute, as in &quot;Block B1, Width&quot;.</extracomment>
        <translation>블록 %1, %2</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>블록 %1</translation>
    </message>
    <message>
        <source>Station %1, lanes</source>
        <translation>공정 %1, 레인</translation>
    </message>
    <message>
        <source>Station %1, waiting places</source>
        <translation>공정 %1, 대기 자리</translation>
    </message>
    <message>
        <source>Team %1, lanes</source>
        <translation>작업반 %1, 레인</translation>
    </message>
    <message>
        <source>Team %1, shifts</source>
        <translation>작업반 %1, 근무</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>규칙 %1</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>달력</translation>
    </message>
    <message>
        <source>The first station has none, since blocks wait before the line anyway.</source>
        <translation>블록은 어차피 라인 앞에서 대기하므로 첫 공정에는 둘 수 없습니다.</translation>
    </message>
    <message>
        <source>The station has no lane %1.</source>
        <translation>이 공정에는 레인 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>A station has no lanes, or 2 to %1, not %2.</source>
        <translation>공정의 레인은 없거나 2~%1개여야 하며 %2개일 수 없습니다.</translation>
    </message>
    <message>
        <source>A lane needs an id of 1 to %L1 characters.</source>
        <translation>레인 ID는 1~%L1자여야 합니다.</translation>
    </message>
    <message>
        <source>Lane %1 is listed twice.</source>
        <translation>레인 %1이(가) 두 번 나옵니다.</translation>
    </message>
    <message>
        <source>Station %1 has a lane %2 too. Only neighbours with exactly the same lanes can share them, so give this lane another id.</source>
        <translation>공정 %1에도 레인 %2이(가) 있습니다. 레인이 완전히 같은 이웃 공정만 공유할 수 있으니 다른 ID를 지정하세요.</translation>
    </message>
    <message>
        <source>No station has a lane %1.</source>
        <translation>레인 %1이(가) 있는 공정이 없습니다.</translation>
    </message>
    <message>
        <source>its own lanes</source>
        <translation>블록 자체의 레인</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>규칙 %1</translation>
    </message>
    <message>
        <source>team %1, pinned at %2</source>
        <translation>%2에 고정된 작업반 %1</translation>
    </message>
    <message>
        <source>the teams at %1</source>
        <translation>%1의 작업반</translation>
    </message>
    <message>
        <source>only %1 by %2</source>
        <extracomment>As in &quot;only A by its own lanes&quot; or &quot;only B by rule R1&quot;.</extracomment>
        <translation>%2에 따라 %1만 가능</translation>
    </message>
    <message>
        <source>No lane at %1 can take it: %2.</source>
        <translation>%1에서 쓸 수 있는 레인이 없습니다: %2.</translation>
    </message>
    <message>
        <source>The blocks have %L1 attributes; the limit is %L2.</source>
        <translation>블록의 속성이 %L1개입니다. 한도는 %L2개입니다.</translation>
    </message>
    <message>
        <source>It names no lane, so it has no effect.</source>
        <translation>레인이 지정되지 않아 효과가 없습니다.</translation>
    </message>
    <message>
        <source>It does not say which blocks to keep apart.</source>
        <translation>어떤 블록의 간격을 둘지 지정되지 않았습니다.</translation>
    </message>
    <message>
        <source>It must allow a whole number of blocks, 1 or more.</source>
        <translation>허용 블록 수는 1 이상의 정수여야 합니다.</translation>
    </message>
    <message>
        <source>The row must be longer than the number of blocks allowed in it.</source>
        <translation>연속 블록 수는 허용 블록 수보다 커야 합니다.</translation>
    </message>
    <message>
        <source>It names no attribute.</source>
        <translation>속성이 지정되지 않았습니다.</translation>
    </message>
    <message>
        <source>No block has the attribute %1.</source>
        <translation>속성 %1을(를) 가진 블록이 없습니다.</translation>
    </message>
    <message>
        <source>It needs values or a range by which to pick blocks.</source>
        <translation>블록을 고를 값이나 범위가 필요합니다.</translation>
    </message>
    <message>
        <source>It has both values and a range. Only the values count.</source>
        <translation>값과 범위가 모두 있습니다. 값만 적용됩니다.</translation>
    </message>
    <message>
        <source>Its range ends before it begins, so it picks no block.</source>
        <translation>범위의 끝이 시작보다 작아 해당하는 블록이 없습니다.</translation>
    </message>
    <message>
        <source>Limits for single days need a calendar.</source>
        <translation>날짜별 한도에는 달력이 필요합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a weekday such as sat nor a date such as 2027-04-05.</source>
        <translation>&quot;%1&quot;은(는) sat 같은 요일도, 2027-04-05 같은 날짜도 아닙니다.</translation>
    </message>
    <message>
        <source>Rule %1 adds this up, so it must be from 0 to %3, not %2.</source>
        <translation>규칙 %1이(가) 이 값을 합산하므로 %2이(가) 아닌 0~%3 사이여야 합니다.</translation>
    </message>
    <message>
        <source>Rule %1 adds this up, so it must be a number, not the text &quot;%2&quot;.</source>
        <translation>규칙 %1이(가) 이 값을 합산하므로 텍스트 &quot;%2&quot;이(가) 아닌 숫자여야 합니다.</translation>
    </message>
    <message>
        <source>It counts %1, and rule %2 allows at most %3 on any day of a usual week.</source>
        <translation>값이 %1인데 규칙 %2은(는) 평소 주의 어느 날에도 최대 %3까지만 허용합니다.</translation>
    </message>
    <message>
        <source>No day of a usual week can take it under all of these rules: %1.</source>
        <translation>평소 주에는 다음 규칙을 모두 만족하는 날이 없습니다: %1.</translation>
    </message>
    <message>
        <source>Other shifts on single dates need usual shifts of the team&apos;s own.</source>
        <translation>날짜별 근무를 쓰려면 작업반의 평소 개별 근무가 필요합니다.</translation>
    </message>
    <message>
        <source>Shifts need a calendar. Add one, or remove the team&apos;s shifts.</source>
        <translation>근무에는 달력이 필요합니다. 달력을 추가하거나 작업반의 근무를 삭제하세요.</translation>
    </message>
    <message>
        <source>They never overlap the line&apos;s usual shifts, so the team would never work.</source>
        <translation>라인의 평소 근무와 전혀 겹치지 않아 작업반이 일할 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 lies too far ahead. With teams&apos; shifts or daily limits, the last date can be %2.</source>
        <translation>%1은(는) 너무 먼 날짜입니다. 작업반 근무나 일일 한도가 있으면 %2까지만 가능합니다.</translation>
    </message>
    <message>
        <source>Rule number %1 has no id.</source>
        <translation>%1번째 규칙에 ID가 없습니다.</translation>
    </message>
    <message>
        <source>Two rules have the id %1.</source>
        <translation>ID가 %1인 규칙이 둘 있습니다.</translation>
    </message>
    <message>
        <source>It must be above 0 and at most %1, not %2.</source>
        <translation>0보다 크고 %1 이하여야 하며 %2일 수 없습니다.</translation>
    </message>
    <message>
        <source>There are %L1 rules; the limit is %L2.</source>
        <translation>규칙이 %L1개입니다. 한도는 %L2개입니다.</translation>
    </message>
    <message>
        <source>Team %1: %2</source>
        <extracomment>A team&apos;s id, then a sentence about its shifts.</extracomment>
        <translation>작업반 %1: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2027-04-05.</source>
        <translation>&quot;%1&quot;은(는) 2027-04-05 같은 날짜가 아닙니다.</translation>
    </message>
    <message>
        <source>Team %1 has shifts, which need a calendar.</source>
        <translation>작업반 %1의 근무에는 달력이 필요합니다.</translation>
    </message>
    <message>
        <source>The shifts of team %1 never overlap those of the line&apos;s usual week.</source>
        <translation>작업반 %1의 근무가 라인의 평소 근무와 전혀 겹치지 않습니다.</translation>
    </message>
    <message>
        <source>No block has hours at any station, so the plan will hold no work.</source>
        <translation>어느 블록에도 공정별 작업 시간이 없어 계획에 작업이 들어가지 않습니다.</translation>
    </message>
    <message>
        <source>Block %1 has no hours at any station, so it passes the line in no time.</source>
        <translation>블록 %1은(는) 어느 공정에도 작업 시간이 없어 소요 시간 없이 라인을 통과합니다.</translation>
    </message>
    <message>
        <source>%1 h is far more than the usual %2 h there. Is it a typo, or in minutes?</source>
        <translation>%1시간은 이 공정의 통상값인 %2시간보다 훨씬 깁니다. 오타이거나 분 단위로 입력한 것은 아닌지 확인하세요.</translation>
    </message>
    <message>
        <source>%1 means %1 times the normal pace. If you mean per cent, enter %2.</source>
        <translation>%1은(는) 보통 속도의 %1배를 뜻합니다. 퍼센트를 뜻한다면 %2을(를) 입력하세요.</translation>
    </message>
    <message>
        <source>The %1 h of block %2 fit in no gap between this and the next outages. Work is never planned across an outage, so it waits until they are over. If work only pauses then, take that time out of the shifts in the calendar instead.</source>
        <translation>블록 %2의 %1시간 작업은 이번과 이후 가동 중단 사이의 어느 틈에도 들어가지 않습니다. 작업은 가동 중단에 걸쳐 계획되지 않으므로 모두 끝날 때까지 기다립니다. 그때 작업을 잠시 멈출 뿐이라면 대신 달력의 근무 시간에서 그 시간을 빼세요.</translation>
    </message>
    <message>
        <source>The %1 h of block %2 fit in no gap between this and the next absences. Work is never planned across an absence, so the team cannot do it until they are over. If work only pauses then, give the team shifts of its own instead.</source>
        <translation>블록 %2의 %1시간 작업은 이번과 이후 휴무 사이의 어느 틈에도 들어가지 않습니다. 작업은 휴무에 걸쳐 계획되지 않으므로 모두 끝날 때까지 이 작업반이 맡을 수 없습니다. 그때 작업을 잠시 멈출 뿐이라면 대신 작업반에 별도의 근무 시간을 지정하세요.</translation>
    </message>
</context>
<context>
    <name>ValueReader</name>
    <message>
        <source>“%1” is not a number of hours.</source>
        <translation>“%1”: 시간 값이 아닙니다.</translation>
    </message>
    <message>
        <source>“%1” is not an efficiency such as 1.2 or 120%.</source>
        <translation>“%1”: 1.2나 120% 같은 효율 값이 아닙니다.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”: 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>“%1” is negative.</source>
        <translation>“%1”: 음수입니다.</translation>
    </message>
    <message>
        <source>“%1” was read as %2.</source>
        <translation>“%1” 값을 다음과 같이 읽었습니다: %2.</translation>
    </message>
    <message>
        <source>Efficiencies such as “%1” were read as percentages.</source>
        <translation>“%1” 같은 효율은 백분율로 읽었습니다.</translation>
    </message>
    <message>
        <source>Numbers such as “%1” were read as a spreadsheet&apos;s dates.</source>
        <translation>“%1” 같은 숫자는 스프레드시트의 날짜로 읽었습니다.</translation>
    </message>
    <message>
        <source>In “%1”, either the day or the month could come first.</source>
        <translation>“%1”에서 월과 일 중 어느 쪽이 먼저인지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>“%1” is neither a date nor a number of working hours.</source>
        <translation>“%1”: 날짜도 근무 시간도 아닙니다.</translation>
    </message>
    <message>
        <source>The date “%1” was read as %2.</source>
        <translation>날짜 “%1” 값을 다음과 같이 읽었습니다: %2.</translation>
    </message>
    <message>
        <source>Due dates without a time mean the end of that day.</source>
        <translation>시각이 없는 납기는 그날이 끝나는 시점을 뜻합니다.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark could set off decimals or thousands.</source>
        <translation>“%1”: 기호가 소수점인지 천 단위 구분 기호인지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>The formula “%1” has no result. Open the workbook in a spreadsheet program and save it again.</source>
        <translation>수식 “%1”의 결과가 없습니다. 스프레드시트 프로그램에서 통합 문서를 열어 다시 저장하세요.</translation>
    </message>
    <message>
        <source>Work must be given in hours or minutes.</source>
        <translation>작업 시간은 시간 또는 분 단위로 입력해야 합니다.</translation>
    </message>
    <message>
        <source>A merged cell counts in full for each of the cells that it spans.</source>
        <translation>병합된 셀의 값은 걸쳐 있는 모든 셀에 그대로 적용됩니다.</translation>
    </message>
    <message>
        <source>“%1” was kept as text: its mark could set off decimals or thousands.</source>
        <translation>“%1”은(는) 기호가 소수점인지 천 단위 구분인지 알 수 없어 텍스트로 두었습니다.</translation>
    </message>
    <message>
        <source>Every due date carries the time 00:00, so they were read as whole days.</source>
        <translation>모든 납기의 시각이 00:00이므로 날짜로만 읽었습니다.</translation>
    </message>
</context>
<context>
    <name>VisitText</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>Its place in the order is pinned.</source>
        <translation>순번이 고정되어 있습니다.</translation>
    </message>
    <message>
        <source>Its team here is pinned.</source>
        <translation>이 공정의 작업반이 고정되어 있습니다.</translation>
    </message>
    <message>
        <source>Baseline: %1
%2</source>
        <translation>기준 계획: %1
%2</translation>
    </message>
    <message>
        <source>%1 is away
%2</source>
        <translation>%1 휴무
%2</translation>
    </message>
    <message>
        <source>%1 is down
%2</source>
        <translation>%1 가동 중단
%2</translation>
    </message>
    <message>
        <source>Queued in front of %1: %2</source>
        <translation>%1 앞 대기: %2</translation>
    </message>
    <message>
        <source>%1 is off shift</source>
        <translation>%1 비근무 시간</translation>
    </message>
</context>
<context>
    <name>WeekFigures</name>
    <message>
        <source>Hours by station</source>
        <translation>공정별 작업 시간</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Hours by team</source>
        <translation>작업반별 작업 시간</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Blocks finished</source>
        <translation>완료 블록</translation>
    </message>
    <message>
        <source>%L1 of the %L2 planned</source>
        <translation>계획 %L2개 중 %L1개</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>납기 준수</translation>
    </message>
    <message>
        <source>%L1 late</source>
        <translation>%L1개 지연</translation>
    </message>
    <message>
        <source>Hours worked</source>
        <translation>실적 작업 시간</translation>
    </message>
    <message>
        <source>%1 planned</source>
        <translation>계획 %1</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>기록 비율</translation>
    </message>
    <message>
        <source>The rest is assumed.</source>
        <translation>나머지는 추정입니다.</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Planned finish</source>
        <translation>계획상 완료</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>Late by (working time)</source>
        <translation>납기 지연(근무 시간)</translation>
    </message>
    <message>
        <source>not in the plan</source>
        <translation>계획에 없음</translation>
    </message>
    <message>
        <source>not finished</source>
        <translation>미완료</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>계획</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>실적</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>차이</translation>
    </message>
</context>
<context>
    <name>WeekPreset</name>
    <message>
        <source>Day shift, Monday to Friday (40 h)</source>
        <translation>주간 근무, 월~금(40시간)</translation>
    </message>
    <message>
        <source>Day shift, Monday to Saturday (48 h)</source>
        <translation>주간 근무, 월~토(48시간)</translation>
    </message>
    <message>
        <source>Two shifts, Monday to Friday (80 h)</source>
        <translation>2교대, 월~금(80시간)</translation>
    </message>
    <message>
        <source>Two shifts, Monday to Saturday (96 h)</source>
        <translation>2교대, 월~토(96시간)</translation>
    </message>
    <message>
        <source>Three shifts, Monday to Friday (120 h)</source>
        <translation>3교대, 월~금(120시간)</translation>
    </message>
    <message>
        <source>Around the clock, every day (168 h)</source>
        <translation>매일 24시간(168시간)</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>ddd d MMM yyyy HH:mm</source>
        <extracomment>A date and time in the notation of QDateTime::toString, as in &quot;Tue 20 Apr 2027 15:10&quot;.</extracomment>
        <translation>yyyy-MM-dd(ddd) HH:mm</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>of working time from the start</source>
        <translation>시작부터의 근무 시간</translation>
    </message>
    <message>
        <source>after %1 of working time</source>
        <translation>근무 시간 %1 경과 후</translation>
    </message>
    <message>
        <source>Against the order as entered</source>
        <translation>입력 순서 대비</translation>
    </message>
    <message>
        <source>Same finish</source>
        <translation>완료 시점 동일</translation>
    </message>
    <message>
        <source>%1 sooner</source>
        <translation>%1 빨라짐</translation>
    </message>
    <message>
        <source>%1 less than %2</source>
        <translation>%2 대비 %1 감소</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 늦어짐</translation>
    </message>
    <message>
        <source>%1 more than %2</source>
        <translation>%2 대비 %1 증가</translation>
    </message>
    <message>
        <source>Room to improve</source>
        <translation>개선 여지</translation>
    </message>
    <message>
        <source>None: optimal</source>
        <translation>없음: 최적</translation>
    </message>
    <message>
        <source>no plan can be better</source>
        <translation>더 나은 계획은 없음</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>최대 %1</translation>
    </message>
    <message>
        <source>no plan can finish in under %1</source>
        <translation>어떤 계획도 %1보다 짧을 수 없음</translation>
    </message>
    <message>
        <source>Late blocks</source>
        <translation>납기 지연 블록</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>every due date is met</source>
        <translation>모든 납기 준수</translation>
    </message>
    <message>
        <source>%1 late in all</source>
        <translation>총 %1 지연</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1분</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1시간</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1시간 %2분</translation>
    </message>
    <message>
        <source>Hybrid (recommended)</source>
        <translation>하이브리드(권장)</translation>
    </message>
    <message>
        <source>Improved grey wolf (IGWO)</source>
        <translation>개선 회색 늑대(IGWO)</translation>
    </message>
    <message>
        <source>Grey wolf (GWO)</source>
        <translation>회색 늑대(GWO)</translation>
    </message>
    <message>
        <source>Genetic algorithm (GA)</source>
        <translation>유전 알고리즘(GA)</translation>
    </message>
    <message>
        <source>Quick construction (NEH)</source>
        <translation>빠른 구성(NEH)</translation>
    </message>
    <message>
        <source>Exact, for small lines (MILP)</source>
        <translation>정확 해법, 소규모 라인용(MILP)</translation>
    </message>
    <message>
        <source>%1 late in all, %2 weighted by priority</source>
        <translation>총 지연 %1, 우선순위 가중 시 %2</translation>
    </message>
    <message>
        <source>Early in all</source>
        <translation>조기 완료 합계</translation>
    </message>
    <message>
        <source>%1 in the order as entered</source>
        <translation>입력 순서로는 %1</translation>
    </message>
    <message>
        <source>that finished blocks wait until they are due</source>
        <translation>완료된 블록이 납기까지 기다리는 시간</translation>
    </message>
    <message>
        <source>every rule is kept</source>
        <translation>모든 규칙을 지킵니다</translation>
    </message>
    <message>
        <source>of rules on the order of entry</source>
        <translation>투입 순서 규칙 관련</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>위반</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>%1 less late</source>
        <translation>납기 지연 %1 감소</translation>
    </message>
    <message>
        <source>%1 more late</source>
        <translation>납기 지연 %1 증가</translation>
    </message>
    <message>
        <source>%1 instead of %2, weighted by priority</source>
        <translation>%2 대신 %1(우선순위 가중)</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>%2 대신 %1</translation>
    </message>
    <message>
        <source>%1 working hours</source>
        <translation>%1 근무 시간</translation>
    </message>
    <message>
        <source>%1 of working time</source>
        <translation>근무 시간 기준 %1</translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>The workbook could not be put together in %1. Is the disk full?</source>
        <translation>%1에서 통합 문서를 만들 수 없습니다. 디스크가 가득 찼는지 확인하세요.</translation>
    </message>
    <message>
        <source>A text is longer than the 32,767 characters of a cell.</source>
        <translation>텍스트가 셀 한도인 32,767자를 넘습니다.</translation>
    </message>
</context>
<context>
    <name>WorkbookReader</name>
    <message>
        <source>This is not an .xlsx workbook. In your spreadsheet program, save it as .xlsx or as CSV.</source>
        <translation>.xlsx 통합 문서가 아닙니다. 스프레드시트 프로그램에서 .xlsx 또는 CSV로 저장하세요.</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %1 sheets.</source>
        <translation>통합 문서의 시트 수가 한도인 %1개를 넘습니다.</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %L1 rows.</source>
        <translation>통합 문서의 행 수가 한도인 %L1개를 넘습니다.</translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell lies beyond the last column.</source>
        <translation>통합 문서가 손상되었습니다. 마지막 열을 벗어난 셀이 있습니다.</translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell refers to a text that is missing.</source>
        <translation>통합 문서가 손상되었습니다. 없는 텍스트를 참조하는 셀이 있습니다.</translation>
    </message>
</context>
<context>
    <name>XlsxPackage</name>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MB.</source>
        <translation>통합 문서의 압축을 풀면 한도인 %1MB를 넘습니다.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 cannot be read.</source>
        <translation>통합 문서가 손상되었습니다. %1 부분을 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short.</source>
        <translation>통합 문서가 손상되었거나 잘렸습니다.</translation>
    </message>
    <message>
        <source>The workbook is encrypted. Save a copy without a password.</source>
        <translation>통합 문서가 암호화되어 있습니다. 암호 없이 사본을 저장하세요.</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %L1 cells.</source>
        <translation>통합 문서의 셀 수가 한도인 %L1개를 넘습니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::ActualsDialog</name>
    <message>
        <source>Import actuals</source>
        <translation>실적 가져오기</translation>
    </message>
    <message>
        <source>What each column holds</source>
        <translation>각 열의 내용</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>분</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>초</translation>
    </message>
    <message>
        <source>Time to go is in:</source>
        <translation>남은 시간의 단위:</translation>
    </message>
    <message>
        <source>Check what each column holds</source>
        <translation>각 열의 내용을 확인하세요</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>사용 안 함</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>End</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Time to go</source>
        <translation>남은 시간</translation>
    </message>
    <message>
        <source>Handed to</source>
        <translation>인계 대상</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>미착수</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>In a waiting place</source>
        <translation>대기 자리에 있음</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>기준 시점</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>실사</translation>
    </message>
    <message>
        <source>Late until</source>
        <translation>지연 기한</translation>
    </message>
    <message>
        <source>Records to import: %L1.</source>
        <translation>가져올 기록: %L1건.</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.csv *.tsv *.txt);;All files (*)</source>
        <translation>표 (*.xlsx *.csv *.tsv *.txt);;모든 파일 (*)</translation>
    </message>
    <message>
        <source>Records imported: %L1.</source>
        <translation>가져온 기록: %L1건.</translation>
    </message>
</context>
<context>
    <name>panelplan::ActualsModel</name>
    <message>
        <source>Cannot be true</source>
        <translation>모순</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>대기 중</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>예정</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>진행 중</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>일시 중지</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>실제 시작</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>실제 종료</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>잔여 시간</translation>
    </message>
    <message>
        <source>Handed to</source>
        <translation>인계 대상</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>미착수</translation>
    </message>
    <message>
        <source>For work under way: what is left now, in the hours of the Blocks table.</source>
        <translation>진행 중인 작업의 현재 잔여량입니다. 블록 표의 작업 시간 기준입니다.</translation>
    </message>
    <message>
        <source>The team that does the hours to go, as soon as it is free.</source>
        <translation>여유가 생기는 대로 잔여 작업을 맡을 작업반입니다.</translation>
    </message>
    <message>
        <source>Hours to go cannot be negative.</source>
        <translation>잔여 시간은 음수일 수 없습니다.</translation>
    </message>
    <message>
        <source>Only work that is under way can be handed over. Enter its hours to go first.</source>
        <translation>진행 중인 작업만 인계할 수 있습니다. 먼저 잔여 시간을 입력하세요.</translation>
    </message>
    <message>
        <source>Record work</source>
        <translation>실적 기록</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>대기열</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>In a waiting place</source>
        <translation>대기 자리에 있음</translation>
    </message>
    <message>
        <source>Work outside the shifts is kept in the calendar as overtime of the line: %1.</source>
        <translation>근무 시간 밖의 작업을 라인의 연장 근무로 달력에 넣었습니다: %1.</translation>
    </message>
</context>
<context>
    <name>panelplan::ActualsPanel</name>
    <message>
        <source>Count stocks…</source>
        <translation>재고 실사…</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>모든 작업</translation>
    </message>
    <message>
        <source>Also list the jobs before the last replanning and those far ahead.</source>
        <translation>마지막 재계획 이전의 작업과 한참 뒤의 작업도 표시합니다.</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>가져오기…</translation>
    </message>
    <message>
        <source>Grey values are assumed from the plan. Type over those that went differently.</source>
        <translation>회색 값은 계획에서 추정한 것입니다. 실제와 다르면 덮어 입력하세요.</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>실적</translation>
    </message>
    <message>
        <source>Take as planned</source>
        <translation>계획대로 처리</translation>
    </message>
</context>
<context>
    <name>panelplan::AdvancedDialog</name>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>제한 없음</translation>
    </message>
    <message>
        <source>Advanced search settings</source>
        <translation>고급 탐색 설정</translation>
    </message>
    <message>
        <source>&amp;Algorithm</source>
        <translation>알고리즘(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>시드(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pack size</source>
        <translation>개체 수(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Iterations</source>
        <translation>반복 횟수(&amp;I)</translation>
    </message>
    <message>
        <source>The search ends at whichever limit comes first. With iterations and no time limit, the same seed and starting plan give the same result.</source>
        <translation>먼저 도달한 제한에서 탐색이 끝납니다. 시간 제한 없이 반복 횟수만 정하면 같은 시드와 시작 계획에서 같은 결과가 나옵니다.</translation>
    </message>
    <message>
        <source>Finds the best plans. It starts from the current plan, so it never makes that worse.</source>
        <translation>가장 좋은 계획을 찾습니다. 현재 계획에서 출발하므로 더 나빠지지 않습니다.</translation>
    </message>
    <message>
        <source>The improved grey wolf optimizer as it was published, for comparison. It starts afresh.</source>
        <translation>논문에 발표된 그대로의 개선 회색 늑대 최적화로, 비교용입니다. 처음부터 탐색합니다.</translation>
    </message>
    <message>
        <source>The original grey wolf optimizer, for comparison. It starts afresh.</source>
        <translation>원래의 회색 늑대 최적화로, 비교용입니다. 처음부터 탐색합니다.</translation>
    </message>
    <message>
        <source>A genetic algorithm, for comparison. It starts afresh.</source>
        <translation>비교용 유전 알고리즘입니다. 처음부터 탐색합니다.</translation>
    </message>
    <message>
        <source>Builds one plan quickly by inserting block after block, and does not improve it.</source>
        <translation>블록을 하나씩 삽입해 계획 하나를 빠르게 만들며, 개선은 하지 않습니다.</translation>
    </message>
    <message>
        <source>Can prove a plan optimal, on lines of a few blocks. It needs the program cbc.</source>
        <translation>블록이 몇 개뿐인 라인에서 계획이 최적임을 증명할 수 있습니다. cbc 프로그램이 필요합니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::AdvicePage</name>
    <message>
        <source>Advice</source>
        <translation>개선 제안</translation>
    </message>
    <message>
        <source>Changes within the yard&apos;s reach, ranked by the hours they save.</source>
        <translation>조선소에서 실행할 수 있는 변경을 단축 시간 순으로 보여 줍니다.</translation>
    </message>
    <message>
        <source> s</source>
        <translation>초</translation>
    </message>
    <message>
        <source>More time finds smaller gains. Long lines need more.</source>
        <translation>시간을 늘리면 더 작은 효과도 찾습니다. 긴 라인에는 시간이 더 필요합니다.</translation>
    </message>
    <message>
        <source>Search for</source>
        <translation>탐색 시간</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>What would shorten this plan?</source>
        <translation>이 계획을 단축하려면?</translation>
    </message>
    <message>
        <source>Where would money help most?</source>
        <translation>어디에 투자하면 가장 효과적일까요?</translation>
    </message>
    <message>
        <source>Open as scenario</source>
        <translation>시나리오로 열기</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>이 계획 사용</translation>
    </message>
    <message>
        <source>This advice was found for another plan.</source>
        <translation>이 제안은 다른 계획에 대한 것입니다.</translation>
    </message>
    <message>
        <source>Trying changes…</source>
        <translation>변경 시도 중…</translation>
    </message>
    <message>
        <source>Open advice as scenario</source>
        <translation>제안을 시나리오로 열기</translation>
    </message>
    <message>
        <source>Use the better plan</source>
        <translation>더 나은 계획 사용</translation>
    </message>
    <message>
        <source>Panelplan tries larger buffers, faster fabrication, teaching a team another station, one more team, waiting place or lane, and a day of overtime. It optimizes the plan again for each. Your data stays as it is.</source>
        <translation>Panelplan은 버퍼 확대, 가공 속도 향상, 작업반의 다른 공정 습득, 작업반·대기 자리·레인 추가, 하루 연장 근무를 시험하고 각각에 대해 계획을 다시 최적화합니다. 데이터는 그대로 유지됩니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::AnalysisPage</name>
    <message>
        <source>Optimize</source>
        <translation>최적화</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>중지</translation>
    </message>
    <message>
        <source>There is no plan yet. Optimize first.</source>
        <translation>아직 계획이 없습니다. 먼저 최적화하세요.</translation>
    </message>
    <message>
        <source>The data has changed since the plan was made. Optimize first.</source>
        <translation>계획 수립 후 데이터가 변경되었습니다. 먼저 최적화하세요.</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 문서 (*.pdf)</translation>
    </message>
</context>
<context>
    <name>panelplan::BackgroundJob</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>메모리가 부족합니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::BranchDialog</name>
    <message>
        <source>Branches</source>
        <translation>분기</translation>
    </message>
    <message>
        <source>First station</source>
        <translation>첫 공정</translation>
    </message>
    <message>
        <source>Last station</source>
        <translation>마지막 공정</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>레인</translation>
    </message>
    <message>
        <source>From %1 to %2 the line runs in %3 lanes</source>
        <translation>%1 부터 %2 까지 레인 %3 개로 운영</translation>
    </message>
    <message>
        <source>Each block takes one lane and stays in it. Lanes at a single station are bays side by side; at all stations, they are separate lines.</source>
        <translation>각 블록은 한 레인을 골라 그 레인에 머뭅니다. 한 공정에만 있는 레인은 나란한 베이이고, 모든 공정에 있으면 별도의 라인입니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::BufferStrip</name>
    <message>
        <source>Buffer levels over time</source>
        <translation>시간에 따른 버퍼 재고</translation>
    </message>
    <message>
        <source>%1: %2 of %3 pieces
%4</source>
        <translation>%1: %2 / %3개
%4</translation>
    </message>
</context>
<context>
    <name>panelplan::CalendarEditor</name>
    <message>
        <source>Plan with dates and shifts</source>
        <translation>날짜와 교대 근무로 계획</translation>
    </message>
    <message>
        <source>The plan &amp;starts</source>
        <translation>계획 시작(&amp;S)</translation>
    </message>
    <message>
        <source>Switch the calendar on</source>
        <translation>달력 켜기</translation>
    </message>
    <message>
        <source>The plan counts working hours</source>
        <translation>계획은 근무 시간으로 계산됩니다</translation>
    </message>
    <message>
        <source>With a calendar it shows dates instead, and work pauses outside the shifts and on holidays. Due dates and outages can then be dates too.</source>
        <translation>달력을 켜면 날짜로 표시되고, 근무 시간 외와 휴일에는 작업이 멈춥니다. 납기와 가동 중단도 날짜로 입력할 수 있습니다.</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>날짜와 시각</translation>
    </message>
    <message>
        <source>%1 working hours a week</source>
        <translation>주 %1시간 근무</translation>
    </message>
    <message>
        <source>Switch calendar on</source>
        <translation>달력 켜기</translation>
    </message>
    <message>
        <source>Dates need the calendar, and the project has %L1 of them.

You can turn them into the working hours that they stand for now. If you keep them, they are marked as problems until the calendar is on again. Its shifts and holidays are kept either way.</source>
        <translation>날짜에는 달력이 필요하며, 프로젝트에 날짜가 %L1개 있습니다.

현재 해당하는 근무 시간으로 바꿀 수 있습니다. 날짜를 유지하면 달력을 다시 켤 때까지 문제로 표시됩니다. 어느 쪽이든 교대 근무와 휴일은 유지됩니다.</translation>
    </message>
    <message>
        <source>Turn into hours</source>
        <translation>시간으로 변환</translation>
    </message>
    <message>
        <source>Keep the dates</source>
        <translation>날짜 유지</translation>
    </message>
    <message>
        <source>Switch calendar off</source>
        <translation>달력 끄기</translation>
    </message>
    <message>
        <source>The plan&apos;s start must be a date, such as 2027-03-22 07:30.</source>
        <translation>계획 시작은 2027-03-22 07:30 같은 날짜여야 합니다.</translation>
    </message>
    <message>
        <source>Edit start</source>
        <translation>시작 편집</translation>
    </message>
    <message>
        <source>Shifts &amp;of</source>
        <translation>근무 대상(&amp;O)</translation>
    </message>
    <message>
        <source>Give it shifts of its own</source>
        <translation>개별 근무 설정</translation>
    </message>
    <message>
        <source>Add own shifts</source>
        <translation>개별 근무 추가</translation>
    </message>
    <message>
        <source>This team works whenever the line does</source>
        <translation>이 작업반은 라인과 같은 시간에 일합니다</translation>
    </message>
    <message>
        <source>Give it shifts of its own if it works only part of that time, as a day crew does on a line that runs in two shifts.</source>
        <translation>2교대 라인의 주간반처럼 그 시간의 일부만 일한다면 개별 근무를 설정하세요.</translation>
    </message>
    <message>
        <source>The whole line</source>
        <translation>라인 전체</translation>
    </message>
</context>
<context>
    <name>panelplan::ChartToolBar</name>
    <message>
        <source>&amp;Chart</source>
        <translation>차트(&amp;C)</translation>
    </message>
    <message>
        <source>Chart controls</source>
        <translation>차트 도구</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>공정</translation>
    </message>
    <message>
        <source>A row for each station</source>
        <translation>공정마다 한 행</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>A row for each team. Here a job can be dragged to another team.</source>
        <translation>작업반마다 한 행. 여기서 작업을 다른 작업반으로 끌어 옮길 수 있습니다.</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>A row for each block, with its due date</source>
        <translation>블록마다 한 행, 납기 표시</translation>
    </message>
    <message>
        <source>Time axis</source>
        <translation>시간 축</translation>
    </message>
    <message>
        <source>Dates draws time off narrow; Full days draws it to scale.</source>
        <translation>“날짜”는 비근무 시간을 좁게, “종일”은 실제 비율로 그립니다.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Full days</source>
        <translation>종일</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>크리티컬 패스</translation>
    </message>
    <message>
        <source>Mark the chain of work and waits that decides the finish</source>
        <translation>완료 시점을 결정하는 작업과 대기의 연쇄 표시</translation>
    </message>
    <message>
        <source>Buffers</source>
        <translation>버퍼</translation>
    </message>
    <message>
        <source>Show the stock of each part type under the chart</source>
        <translation>차트 아래에 부재별 재고 표시</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>라인</translation>
    </message>
    <message>
        <source>Show the line at a moment. Drag across the axis to choose it.</source>
        <translation>특정 시점의 라인을 표시합니다. 시간 축을 끌어 시점을 고르세요.</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>부하</translation>
    </message>
    <message>
        <source>Show the load of stations and teams, and what limits the line</source>
        <translation>공정과 작업반의 부하, 라인의 병목 표시</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>기준 계획</translation>
    </message>
    <message>
        <source>Show where the released plan had the work that moved</source>
        <translation>옮겨진 작업의 배포된 계획상 위치 표시</translation>
    </message>
    <message>
        <source>Find block</source>
        <translation>블록 찾기</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>축소</translation>
    </message>
    <message>
        <source>Zoom out (−)</source>
        <translation>축소 (−)</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>확대</translation>
    </message>
    <message>
        <source>Zoom in (+, or the wheel)</source>
        <translation>확대 (+ 또는 휠)</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>전체 계획</translation>
    </message>
    <message>
        <source>Show the whole plan (0)</source>
        <translation>전체 계획 표시 (0)</translation>
    </message>
    <message>
        <source>No block has this id or name.</source>
        <translation>이 ID나 이름의 블록이 없습니다.</translation>
    </message>
    <message>
        <source>What the colours show</source>
        <translation>색상이 나타내는 항목</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>색상: %1</translation>
    </message>
    <message>
        <source>Coming days</source>
        <translation>향후 며칠</translation>
    </message>
    <message>
        <source>Show the coming days (1)</source>
        <translation>향후 며칠 보기 (1)</translation>
    </message>
</context>
<context>
    <name>panelplan::ColumnCommands</name>
    <message>
        <source>Add column</source>
        <translation>열 추가</translation>
    </message>
    <message>
        <source>Attribute, such as hull or width…</source>
        <translation>속성(호선, 폭 등)…</translation>
    </message>
    <message>
        <source>Rename attribute…</source>
        <translation>속성 이름 바꾸기…</translation>
    </message>
    <message>
        <source>Remove attribute</source>
        <translation>속성 삭제</translation>
    </message>
    <message>
        <source>Blocks can have at most %1 attributes.</source>
        <translation>블록의 속성은 최대 %1개입니다.</translation>
    </message>
    <message>
        <source>Add attribute</source>
        <translation>속성 추가</translation>
    </message>
    <message>
        <source>Rename attribute</source>
        <translation>속성 이름 바꾸기</translation>
    </message>
    <message>
        <source>The attribute&apos;s name, such as Hull, Pair, Width or Seams:</source>
        <translation>속성 이름(호선, 쌍, 폭, 심 수 등):</translation>
    </message>
    <message>
        <source>Another attribute has this name. Choose a new one:</source>
        <translation>같은 이름의 속성이 있습니다. 다른 이름을 입력하세요:</translation>
    </message>
</context>
<context>
    <name>panelplan::CommandBars</name>
    <message>
        <source>Tool bar</source>
        <translation>도구 모음</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>편집(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>계획(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>가져오기(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>내보내기(&amp;E)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>가져오기</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>내보내기</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>끝내기(&amp;Q)</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>인쇄</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>새로 만들기(&amp;N)</translation>
    </message>
    <message>
        <source>New</source>
        <translation>새로 만들기</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>열기(&amp;O)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>열기</translation>
    </message>
    <message>
        <source>Open sa&amp;mple</source>
        <translation>예제 열기(&amp;M)</translation>
    </message>
    <message>
        <source>Open previous &amp;version</source>
        <translation>이전 버전 열기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>저장(&amp;S)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>저장</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>다른 이름으로 저장(&amp;A)…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>실행 취소</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>다시 실행</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>실행 취소: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>다시 실행: %1</translation>
    </message>
    <message>
        <source>Open sample with &amp;branches</source>
        <translation>분기가 있는 샘플 열기(&amp;B)</translation>
    </message>
</context>
<context>
    <name>panelplan::ComparePage</name>
    <message>
        <source>Compare algorithms</source>
        <translation>알고리즘 비교</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>하이브리드</translation>
    </message>
    <message>
        <source>See which search finds the best plan for this line in the same time.</source>
        <translation>같은 시간 안에 어느 탐색이 이 라인의 가장 좋은 계획을 찾는지 확인합니다.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>비교</translation>
    </message>
    <message>
        <source>Which algorithm suits this line?</source>
        <translation>이 라인에 맞는 알고리즘은?</translation>
    </message>
    <message>
        <source>Tick the algorithms and click Compare. Each starts afresh, several times. Your plan stays as it is unless you adopt another.</source>
        <translation>알고리즘을 선택하고 비교를 클릭하세요. 각각 처음부터 여러 번 실행됩니다. 다른 계획을 채택하지 않는 한 현재 계획은 그대로입니다.</translation>
    </message>
    <message>
        <source> s</source>
        <translation>초</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>실행 횟수</translation>
    </message>
    <message>
        <source>Time a run</source>
        <translation>1회당 시간</translation>
    </message>
    <message>
        <source>s</source>
        <translation>초</translation>
    </message>
    <message>
        <source>h</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>The best run of each</source>
        <translation>알고리즘별 최선의 실행</translation>
    </message>
    <message>
        <source>All runs, in hours</source>
        <translation>모든 실행(시간)</translation>
    </message>
    <message>
        <source>Up to %1 s in all</source>
        <translation>총 최대 %1초</translation>
    </message>
    <message>
        <source>The line needs blocks, and no problems left to mend, before it can be planned.</source>
        <translation>계획하려면 블록이 있어야 하고 수정할 문제가 없어야 합니다.</translation>
    </message>
    <message>
        <source>The data has changed since this comparison. Compare again to adopt a plan.</source>
        <translation>비교 후 데이터가 변경되었습니다. 계획을 채택하려면 다시 비교하세요.</translation>
    </message>
    <message>
        <source>Adopt the selected plan</source>
        <translation>선택한 계획 채택</translation>
    </message>
    <message>
        <source>Adopt the best plan</source>
        <translation>최선의 계획 채택</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>비교 중…</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>납기 지연</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Adopt a compared plan</source>
        <translation>비교한 계획 채택</translation>
    </message>
    <message>
        <source>Late and early</source>
        <translation>지연과 조기 완료</translation>
    </message>
</context>
<context>
    <name>panelplan::CurveChart</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>panelplan::GanttView</name>
    <message>
        <source>Gantt chart</source>
        <translation>간트 차트</translation>
    </message>
    <message>
        <source>The arrow keys select a bar; plus and minus zoom.</source>
        <translation>화살표 키로 막대를 선택하고 +, − 키로 확대/축소합니다.</translation>
    </message>
    <message>
        <source>Drag here to move the now line.</source>
        <translation>여기를 끌어 현재 선을 옮깁니다.</translation>
    </message>
    <message>
        <source>Drag here to see the line at a moment.</source>
        <translation>여기를 끌어 특정 시점의 라인을 봅니다.</translation>
    </message>
    <message>
        <source>Click it, then drag it to move it. Right-click for teams and pins.</source>
        <translation>클릭한 뒤 끌어서 이동합니다. 작업반과 고정은 마우스 오른쪽 버튼을 클릭하세요.</translation>
    </message>
</context>
<context>
    <name>panelplan::GuideWindow</name>
    <message>
        <source>Panelplan user guide</source>
        <translation>Panelplan 사용 설명서</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>항목</translation>
    </message>
</context>
<context>
    <name>panelplan::HistogramChart</name>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1 ~ %2: %3</translation>
    </message>
</context>
<context>
    <name>panelplan::IdListEdit</name>
    <message>
        <source>Choose from the list</source>
        <translation>목록에서 선택</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
</context>
<context>
    <name>panelplan::ImportDialog</name>
    <message>
        <source>Choose the encoding above.</source>
        <translation>위에서 인코딩을 선택하세요.</translation>
    </message>
    <message>
        <source>Choose the separator above.</source>
        <translation>위에서 구분 기호를 선택하세요.</translation>
    </message>
    <message>
        <source>Choose the decimal mark above.</source>
        <translation>위에서 소수점 기호를 선택하세요.</translation>
    </message>
    <message>
        <source>Choose the order of dates above.</source>
        <translation>위에서 날짜 순서를 선택하세요.</translation>
    </message>
    <message>
        <source>Open a sheet&apos;s tab to say what it holds.</source>
        <translation>시트 탭을 열어 내용을 지정하세요.</translation>
    </message>
    <message>
        <source>Or set the header row above.</source>
        <translation>또는 위에서 머리글 행을 지정하세요.</translation>
    </message>
    <message>
        <source>Click a column&apos;s header to say what it holds.</source>
        <translation>열 머리글을 클릭해 내용을 지정하세요.</translation>
    </message>
    <message>
        <source>Add it with “Add file”, or skip these columns.</source>
        <translation>“파일 추가”로 추가하거나 이 열들을 건너뛰세요.</translation>
    </message>
    <message>
        <source>Import tables</source>
        <translation>표 가져오기</translation>
    </message>
    <message>
        <source>Workbooks and CSV files</source>
        <translation>통합 문서 및 CSV 파일</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>모든 파일</translation>
    </message>
    <message>
        <source>Make a &amp;new project</source>
        <translation>새 프로젝트 만들기(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Update the open project</source>
        <translation>열린 프로젝트 갱신(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Remove blocks that are not in the table</source>
        <translation>표에 없는 블록 삭제(&amp;R)</translation>
    </message>
    <message>
        <source>This sheet &amp;holds</source>
        <translation>시트 내용(&amp;H)</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>가져오지 않음</translation>
    </message>
    <message>
        <source>Header r&amp;ow</source>
        <translation>머리글 행(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>인코딩(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Separator</source>
        <translation>구분 기호(&amp;S)</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>쉼표</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>세미콜론</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>탭</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>세로줄</translation>
    </message>
    <message>
        <source>Decimal &amp;mark</source>
        <translation>소수점(&amp;M)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>마침표: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>쉼표: 1.234,5</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>날짜(&amp;D)</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>일, 월, 년</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>월, 일, 년</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>년, 월, 일</translation>
    </message>
    <message>
        <source>&amp;Calendar starts</source>
        <translation>달력 시작(&amp;C)</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>인식 결과</translation>
    </message>
    <message>
        <source>What will change</source>
        <translation>변경될 내용</translation>
    </message>
    <message>
        <source>&amp;Add file…</source>
        <translation>파일 추가(&amp;A)…</translation>
    </message>
    <message>
        <source>Read a&amp;gain</source>
        <translation>다시 읽기(&amp;G)</translation>
    </message>
    <message>
        <source>Read the files again after you have corrected and saved them.</source>
        <translation>파일을 수정하고 저장한 뒤 다시 읽습니다.</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>가져오기(&amp;I)</translation>
    </message>
    <message>
        <source>Nothing can be imported until the errors are settled.</source>
        <translation>오류를 해결해야 가져올 수 있습니다.</translation>
    </message>
    <message>
        <source>If another column tells the rows apart, click its header and add it to the id.</source>
        <translation>다른 열로 행을 구별할 수 있다면 그 머리글을 클릭해 ID에 추가하세요.</translation>
    </message>
    <message>
        <source>Choose the unit above.</source>
        <translation>위에서 단위를 선택하세요.</translation>
    </message>
    <message>
        <source>Say above whether the rows are stations.</source>
        <translation>위에서 행이 공정인지 지정하세요.</translation>
    </message>
    <message>
        <source>Change this under “Hours from quantities”.</source>
        <translation>“물량으로 시간 계산”에서 바꾸세요.</translation>
    </message>
    <message>
        <source>Ro&amp;ws are stations</source>
        <translation>행이 공정임(&amp;W)</translation>
    </message>
    <message>
        <source>Uni&amp;t</source>
        <translation>단위(&amp;T)</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>분</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>초</translation>
    </message>
    <message>
        <source>The unit of durations whose header and cells name none.</source>
        <translation>머리글과 셀에 단위가 없는 시간의 단위입니다.</translation>
    </message>
    <message>
        <source>Hours from &amp;quantities…</source>
        <translation>물량으로 시간 계산(&amp;Q)…</translation>
    </message>
    <message>
        <source>… and %L1 more</source>
        <translation>… 외 %L1개</translation>
    </message>
</context>
<context>
    <name>panelplan::Inspector</name>
    <message>
        <source>The selected block&apos;s work and waits</source>
        <translation>선택한 블록의 작업과 대기</translation>
    </message>
    <message>
        <source>Move or pin</source>
        <translation>이동 또는 고정</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Drag its bar up or down to another team.</source>
        <translation>막대를 위아래로 끌어 다른 작업반으로 옮깁니다.</translation>
    </message>
    <message>
        <source>Drag its bars to move it in the order.</source>
        <translation>막대를 끌어 순서를 바꿉니다.</translation>
    </message>
    <message>
        <source>Pinned to place %1 of %2.</source>
        <translation>%2개 중 %1번에 고정.</translation>
    </message>
    <message>
        <source>Place %1 of %2.</source>
        <translation>%2개 중 %1번.</translation>
    </message>
    <message>
        <source>Released %1.</source>
        <translation>투입 가능일 %1.</translation>
    </message>
    <message>
        <source>Must come after %1.</source>
        <translation>%1 뒤에 와야 합니다.</translation>
    </message>
    <message>
        <source>On the critical path: a delay here delays the finish.</source>
        <translation>크리티컬 패스에 있습니다. 여기서 늦어지면 완료도 늦어집니다.</translation>
    </message>
    <message>
        <source>Drag its bars to move it in the order, or to another lane.</source>
        <translation>막대를 끌어 순서를 바꾸거나 다른 레인으로 옮기세요.</translation>
    </message>
    <message>
        <source>Priority %1.</source>
        <translation>우선순위 %1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>panelplan::LayoutPanel</name>
    <message>
        <source>Add branch…</source>
        <translation>분기 추가…</translation>
    </message>
    <message>
        <source>Click a station for waiting places and more.</source>
        <translation>공정을 클릭해 대기 자리 등을 설정합니다.</translation>
    </message>
    <message>
        <source>Change branches</source>
        <translation>분기 변경</translation>
    </message>
    <message>
        <source>Add a waiting place in front</source>
        <translation>앞에 대기 자리 추가</translation>
    </message>
    <message>
        <source>Let any number of blocks wait in front</source>
        <translation>앞에서 무제한 대기 허용</translation>
    </message>
    <message>
        <source>Remove the waiting places</source>
        <translation>대기 자리 삭제</translation>
    </message>
    <message>
        <source>Remove a waiting place</source>
        <translation>대기 자리 하나 삭제</translation>
    </message>
    <message>
        <source>Let a team do the work</source>
        <translation>작업반이 작업</translation>
    </message>
    <message>
        <source>Run it unmanned, without a team</source>
        <translation>작업반 없이 무인 운전</translation>
    </message>
    <message>
        <source>Change station</source>
        <translation>공정 변경</translation>
    </message>
    <message>
        <source>Branch from here…</source>
        <translation>여기서부터 분기…</translation>
    </message>
    <message>
        <source>Add or change lanes…</source>
        <translation>레인 추가 또는 변경…</translation>
    </message>
    <message>
        <source>Add a second bay at this station</source>
        <translation>이 공정에 두 번째 베이 추가</translation>
    </message>
    <message>
        <source>Add bay</source>
        <translation>베이 추가</translation>
    </message>
    <message>
        <source>Rename lane</source>
        <translation>레인 이름 바꾸기</translation>
    </message>
    <message>
        <source>Remove lane</source>
        <translation>레인 삭제</translation>
    </message>
    <message>
        <source>The lane&apos;s ID:</source>
        <translation>레인 ID:</translation>
    </message>
    <message>
        <source>Another lane already has the ID %1.</source>
        <translation>다른 레인이 이미 ID %1을(를) 사용합니다.</translation>
    </message>
    <message>
        <source>A lane&apos;s ID cannot hold the sign %1, which stands between lanes.</source>
        <translation>레인 ID에는 레인을 구분하는 기호 %1을(를) 쓸 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::LayoutView</name>
    <message>
        <source>Drawing of the line</source>
        <translation>라인 그림</translation>
    </message>
</context>
<context>
    <name>panelplan::LineDrawing</name>
    <message>
        <source>The line at the time cursor</source>
        <translation>시간 커서 시점의 라인</translation>
    </message>
    <message>
        <source>Station down</source>
        <translation>공정 중단</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>비어 있음</translation>
    </message>
    <message>
        <source>Waits for %1</source>
        <translation>%1 대기</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2, %3</source>
        <translation>%1: %2, %3</translation>
    </message>
    <message>
        <source>to come</source>
        <translation>투입 전</translation>
    </message>
    <message>
        <source>done</source>
        <translation>완료</translation>
    </message>
</context>
<context>
    <name>panelplan::LoadPanel</name>
    <message>
        <source>Stations at work</source>
        <translation>공정 가동률</translation>
    </message>
    <message>
        <source>Teams at work</source>
        <translation>작업반 가동률</translation>
    </message>
    <message>
        <source>Waiting for parts</source>
        <translation>부재 대기</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Load of stations and teams</source>
        <translation>공정과 작업반의 부하</translation>
    </message>
</context>
<context>
    <name>panelplan::MainWindow</name>
    <message>
        <source>Plan</source>
        <translation>계획</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <translation>다음 페이지(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <translation>이전 페이지(&amp;P)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>내보내기</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>%1에 내보냈습니다</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>내보내는 중…</translation>
    </message>
    <message>
        <source>The export was cancelled. No file was changed.</source>
        <translation>내보내기를 취소했습니다. 변경된 파일은 없습니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::MomentEdit</name>
    <message>
        <source>Pick a date</source>
        <translation>날짜 선택</translation>
    </message>
    <message>
        <source>Date or hours</source>
        <translation>날짜 또는 시간</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>근무 시간</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
</context>
<context>
    <name>panelplan::MonthView</name>
    <message>
        <source>Working hours by date</source>
        <translation>날짜별 근무 시간</translation>
    </message>
    <message>
        <source>Previous month</source>
        <translation>이전 달</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>다음 달</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1시간</translation>
    </message>
    <message>
        <source>The line does not work on this day</source>
        <translation>이날은 라인이 가동하지 않습니다</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>휴일</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>휴무일</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>평소대로</translation>
    </message>
    <message>
        <source>Work two hours longer: %1</source>
        <translation>2시간 연장 근무: %1</translation>
    </message>
    <message>
        <source>Work %1</source>
        <translation>%1 근무</translation>
    </message>
    <message>
        <source>Work only %1</source>
        <translation>%1만 근무</translation>
    </message>
    <message>
        <source>Other hours…</source>
        <translation>다른 시간…</translation>
    </message>
    <message>
        <source>Change working day</source>
        <translation>근무일 변경</translation>
    </message>
</context>
<context>
    <name>panelplan::NewsForm</name>
    <message>
        <source>Record</source>
        <translation>기록</translation>
    </message>
</context>
<context>
    <name>panelplan::OpeningView</name>
    <message>
        <source>What stands on the line?</source>
        <translation>라인에 어떤 블록이 있습니까?</translation>
    </message>
    <message>
        <source>Start from an empty line</source>
        <translation>빈 라인에서 시작</translation>
    </message>
    <message>
        <source>Drops what you entered here. Undo brings it back.</source>
        <translation>여기에 입력한 내용을 버립니다. 실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>현재</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>표에서 가져오기…</translation>
    </message>
    <message>
        <source>A table of actuals: a row for each block on the line, with its station and the hours to go.</source>
        <translation>실적 표: 라인에 있는 블록마다 한 행에 공정과 잔여 시간을 적습니다.</translation>
    </message>
    <message>
        <source>Count stocks…</source>
        <translation>재고 실사…</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>최적화</translation>
    </message>
    <message>
        <source>Release this plan</source>
        <translation>이 계획 배포</translation>
    </message>
    <message>
        <source>2  Place the blocks</source>
        <translation>2  블록 배치</translation>
    </message>
    <message>
        <source>3  Count the stocks</source>
        <translation>3  재고 실사</translation>
    </message>
    <message>
        <source>4  Plan the rest</source>
        <translation>4  나머지 계획</translation>
    </message>
    <message>
        <source>1  It is now</source>
        <translation>1  현재 시각</translation>
    </message>
    <message>
        <source>Find a block</source>
        <translation>블록 찾기</translation>
    </message>
    <message>
        <source>Not on the line yet</source>
        <translation>아직 투입 전</translation>
    </message>
    <message>
        <source>Record work</source>
        <translation>실적 기록</translation>
    </message>
    <message>
        <source>Optimizing… The best finish so far is %1.</source>
        <translation>최적화 중… 현재까지 가장 좋은 완료 시점은 %1입니다.</translation>
    </message>
    <message>
        <source>From here the line finishes %1. Look the plan over on the Plan page, then release it.</source>
        <translation>현재 상태에서 완료 시점은 %1입니다. 계획 페이지에서 계획을 검토한 뒤 배포하세요.</translation>
    </message>
    <message>
        <source>Drag each block to where it stands, or choose it in the list and click its place. Then say how much is left.</source>
        <translation>각 블록을 현재 위치로 끌어 놓거나, 목록에서 고른 뒤 위치를 클릭하세요. 그런 다음 잔여 시간을 입력하세요.</translation>
    </message>
    <message>
        <source>Place a block</source>
        <translation>블록 배치</translation>
    </message>
    <message>
        <source>Take a block off the line</source>
        <translation>라인에서 블록 빼기</translation>
    </message>
    <message>
        <source>Move now</source>
        <translation>현재 시각 이동</translation>
    </message>
</context>
<context>
    <name>panelplan::Optimizer</name>
    <message>
        <source>This plan is optimal: no better one exists.</source>
        <translation>이 계획은 최적입니다. 더 나은 계획은 없습니다.</translation>
    </message>
    <message>
        <source>The plan is ready.</source>
        <translation>계획이 완성되었습니다.</translation>
    </message>
    <message>
        <source>This plan is worse than the one before, which Undo brings back.</source>
        <translation>이 계획은 이전보다 나쁩니다. 실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
        <source>No better plan was found. A longer time limit may find one.</source>
        <translation>더 나은 계획을 찾지 못했습니다. 제한 시간을 늘리면 찾을 수도 있습니다.</translation>
    </message>
    <message>
        <source>The new plan has %1 less lateness than the one before.</source>
        <translation>새 계획은 이전보다 납기 지연이 %1 적습니다.</translation>
    </message>
    <message>
        <source>The new plan is %1 shorter than the one before.</source>
        <translation>새 계획은 이전보다 %1 짧습니다.</translation>
    </message>
    <message>
        <source>The line cannot be planned until these problems are mended:

%1</source>
        <translation>다음 문제를 수정해야 계획할 수 있습니다:

%1</translation>
    </message>
    <message>
        <source>There is nothing to plan yet. Enter blocks on the Blocks page, or import them.</source>
        <translation>아직 계획할 것이 없습니다. 블록 페이지에서 블록을 입력하거나 가져오세요.</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>최적화</translation>
    </message>
    <message>
        <source>The new plan has fewer breaches than the one before: %L1 instead of %L2.</source>
        <translation>새 계획은 위반이 더 적습니다: %L2건 대신 %L1건.</translation>
    </message>
    <message>
        <source>In the new plan, blocks are finished %1 less early than before.</source>
        <translation>새 계획에서는 블록의 조기 완료가 이전보다 %1 줄었습니다.</translation>
    </message>
    <message>
        <source>The best plan so far cannot be shown: %1</source>
        <translation>현재까지 가장 좋은 계획을 표시할 수 없습니다: %1</translation>
    </message>
</context>
<context>
    <name>panelplan::OverviewStrip</name>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>Date formats in the notation of QDate::toString.</extracomment>
        <translation>yyyy년 M월 d일</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M월 d일</translation>
    </message>
    <message>
        <source>Overview of the whole plan</source>
        <translation>전체 계획 개요</translation>
    </message>
    <message>
        <source>Click or drag to move along the plan (Page Up, Page Down)</source>
        <translation>클릭하거나 끌어서 표시 구간 이동(Page Up, Page Down)</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>전체 계획</translation>
    </message>
</context>
<context>
    <name>panelplan::PeriodPicker</name>
    <message>
        <source>From:</source>
        <translation>시작:</translation>
    </message>
    <message>
        <source>To:</source>
        <translation>종료:</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>오늘</translation>
    </message>
    <message>
        <source>Tomorrow</source>
        <translation>내일</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>이번 주</translation>
    </message>
    <message>
        <source>Everything left</source>
        <translation>남은 전체</translation>
    </message>
    <message>
        <source>From … to …</source>
        <translation>기간 지정…</translation>
    </message>
    <message>
        <source> h</source>
        <translation>시간</translation>
    </message>
</context>
<context>
    <name>panelplan::PlacementsTable</name>
    <message>
        <source>On the line</source>
        <translation>라인에 있는 블록</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Hours to go</source>
        <translation>잔여 시간</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>작업반</translation>
    </message>
    <message>
        <source>For work under way: what is left now, in the hours of the Blocks table.</source>
        <translation>진행 중인 작업의 현재 잔여량입니다. 블록 표의 작업 시간 기준입니다.</translation>
    </message>
    <message>
        <source>Take it off the line</source>
        <translation>라인에서 빼기</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>지정 안 함</translation>
    </message>
</context>
<context>
    <name>panelplan::PlacingBoard</name>
    <message>
        <source>The line</source>
        <translation>라인</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>대기 자리</translation>
    </message>
    <message>
        <source>up to %L1</source>
        <translation>최대 %L1개</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>외 %L1개</translation>
    </message>
    <message>
        <source>%L1 h left</source>
        <translation>%L1시간 남음</translation>
    </message>
</context>
<context>
    <name>panelplan::PlanEditor</name>
    <message>
        <source>Selected &amp;block</source>
        <translation>선택한 블록(&amp;B)</translation>
    </message>
    <message>
        <source>Move &amp;earlier</source>
        <translation>앞으로 이동(&amp;E)</translation>
    </message>
    <message>
        <source>Move &amp;later</source>
        <translation>뒤로 이동(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Move to place…</source>
        <translation>순번 지정 이동(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Give this job to</source>
        <translation>이 작업 배정(&amp;G)</translation>
    </message>
    <message>
        <source>Give to the previous team</source>
        <translation>이전 작업반에 배정</translation>
    </message>
    <message>
        <source>Give to the next team</source>
        <translation>다음 작업반에 배정</translation>
    </message>
    <message>
        <source>Pin its &amp;place</source>
        <translation>순번 고정(&amp;P)</translation>
    </message>
    <message>
        <source>Pin a block&apos;s place</source>
        <translation>블록 순번 고정</translation>
    </message>
    <message>
        <source>Unpin a block&apos;s place</source>
        <translation>블록 순번 고정 해제</translation>
    </message>
    <message>
        <source>Pin this job&apos;s &amp;team</source>
        <translation>이 작업의 작업반 고정(&amp;T)</translation>
    </message>
    <message>
        <source>Pin a job&apos;s team</source>
        <translation>작업반 고정</translation>
    </message>
    <message>
        <source>Unpin a job&apos;s team</source>
        <translation>작업반 고정 해제</translation>
    </message>
    <message>
        <source>Pin everything &amp;up to here</source>
        <translation>여기까지 모두 고정(&amp;U)</translation>
    </message>
    <message>
        <source>Pin everything up to a block</source>
        <translation>블록까지 모두 고정</translation>
    </message>
    <message>
        <source>&amp;Remove all pins</source>
        <translation>모든 고정 해제(&amp;R)</translation>
    </message>
    <message>
        <source>Remove all pins</source>
        <translation>모든 고정 해제</translation>
    </message>
    <message>
        <source>Optimize keeps a pinned block at its place in the order.</source>
        <translation>최적화해도 고정된 블록의 순번은 유지됩니다.</translation>
    </message>
    <message>
        <source>Blocks can be moved and pinned once the search has ended.</source>
        <translation>탐색이 끝나면 블록을 이동하고 고정할 수 있습니다.</translation>
    </message>
    <message>
        <source>The plan is out of date. Optimize again to move or pin blocks.</source>
        <translation>계획이 최신이 아닙니다. 블록을 이동하거나 고정하려면 다시 최적화하세요.</translation>
    </message>
    <message>
        <source>Move %1 to place %2</source>
        <translation>%1 블록을 %2번으로 이동</translation>
    </message>
    <message>
        <source>Give %1 at %2 to team %3</source>
        <translation>%1(%2) 작업을 작업반 %3에 배정</translation>
    </message>
    <message>
        <source>Not changed: %1</source>
        <translation>변경되지 않음: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>There is no free place in that direction.</source>
        <translation>그 방향에는 빈 순번이 없습니다.</translation>
    </message>
    <message>
        <source>No other team is qualified for this station.</source>
        <translation>이 공정을 담당할 수 있는 다른 작업반이 없습니다.</translation>
    </message>
    <message>
        <source>Move block</source>
        <translation>블록 이동</translation>
    </message>
    <message>
        <source>Its new place in the order:</source>
        <translation>새 순번:</translation>
    </message>
    <message>
        <source>Move to la&amp;ne</source>
        <translation>레인으로 이동(&amp;N)</translation>
    </message>
    <message>
        <source>Move %1 to lane %2</source>
        <translation>%1을(를) 레인 %2(으)로 이동</translation>
    </message>
</context>
<context>
    <name>panelplan::PlanPage</name>
    <message>
        <source>Optimize again</source>
        <translation>다시 최적화</translation>
    </message>
    <message>
        <source>Enter blocks</source>
        <translation>블록 입력</translation>
    </message>
    <message>
        <source>No blocks to plan yet</source>
        <translation>아직 계획할 블록이 없습니다</translation>
    </message>
    <message>
        <source>Check the stations, then enter each block&apos;s hours. If they are in a spreadsheet already, drop its file on this window.</source>
        <translation>공정을 확인한 뒤 블록별 작업 시간을 입력하세요. 이미 스프레드시트에 있다면 파일을 이 창에 끌어다 놓으세요.</translation>
    </message>
    <message>
        <source>The data needs mending</source>
        <translation>데이터 수정이 필요합니다</translation>
    </message>
    <message>
        <source>The list below says what keeps this line from being planned. Click a problem to go to its cell.</source>
        <translation>아래 목록은 계획할 수 없는 이유입니다. 문제를 클릭하면 해당 셀로 이동합니다.</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>최적화</translation>
    </message>
    <message>
        <source>Ready to plan</source>
        <translation>계획 준비 완료</translation>
    </message>
    <message>
        <source>Optimize finds the order of the blocks and a team for each job. You can watch the plan improve and stop at any time. The line and its blocks are under Data, on the left.</source>
        <translation>최적화는 블록 순서와 작업별 작업반을 찾습니다. 계획이 개선되는 모습을 보며 언제든 중지할 수 있습니다. 라인과 블록은 왼쪽의 데이터에 있습니다.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>탐색 중…</translation>
    </message>
    <message>
        <source>The first plan appears in a moment.</source>
        <translation>곧 첫 계획이 표시됩니다.</translation>
    </message>
    <message>
        <source>The data has changed since this search began, so its plan will be out of date.</source>
        <translation>탐색 시작 후 데이터가 변경되어, 나올 계획은 최신이 아닙니다.</translation>
    </message>
    <message>
        <source>This plan is out of date, and the data has problems. Mend those in the list below, then optimize again.</source>
        <translation>이 계획은 최신이 아니며 데이터에 문제가 있습니다. 아래 목록의 문제를 수정한 뒤 다시 최적화하세요.</translation>
    </message>
    <message>
        <source>This plan is out of date: the line has moved on since it was made.</source>
        <translation>이 계획은 최신이 아닙니다. 수립 후 라인이 더 진행되었습니다.</translation>
    </message>
    <message>
        <source>This plan is out of date: the data has changed since it was made.</source>
        <translation>이 계획은 최신이 아닙니다. 수립 후 데이터가 변경되었습니다.</translation>
    </message>
    <message>
        <source>This is the plan as it was released. The Replan page shows where the line stands now.</source>
        <translation>배포 당시의 계획입니다. 라인의 현재 상황은 재계획 페이지에서 볼 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::ProblemList</name>
    <message>
        <source>Shows or hides the list. F8 goes to the next problem.</source>
        <translation>목록을 표시하거나 숨깁니다. F8을 누르면 다음 문제로 이동합니다.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>문제</translation>
    </message>
    <message>
        <source>To mend before planning: %L1</source>
        <translation>계획 전 수정 필요: %L1</translation>
    </message>
    <message>
        <source>Warnings: %L1</source>
        <translation>경고: %L1</translation>
    </message>
</context>
<context>
    <name>panelplan::ProjectFiles</name>
    <message>
        <source>Panelplan projects (*.panelplan)</source>
        <translation>Panelplan 프로젝트 (*.panelplan)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>제목 없음</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>다시 불러오기</translation>
    </message>
    <message>
        <source>The recovered work was opened instead of %1.</source>
        <translation>%1 대신 복구된 내용을 열었습니다.</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>프로젝트 열기</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>모든 파일 (*)</translation>
    </message>
    <message>
        <source>%1 was changed by someone else or by another program since you opened it.</source>
        <translation>%1 파일을 연 뒤 다른 사람이나 다른 프로그램이 변경했습니다.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>다른 이름으로 저장…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>덮어쓰기</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>프로젝트 저장</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>“%1”의 변경 사항을 저장할까요?</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>저장 안 함</translation>
    </message>
    <message>
        <source>Open the previous version</source>
        <translation>이전 버전 열기</translation>
    </message>
    <message>
        <source>Panelplan ended before “%1” was saved. Your changes up to %2 can be recovered.</source>
        <translation>“%1” 저장 전에 Panelplan이 종료되었습니다. %2까지의 변경 사항을 복구할 수 있습니다.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>복구</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>버리기</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>다음에 묻기</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>%1에 저장했습니다</translation>
    </message>
    <message>
        <source>Saved to %1, but the previous version was not kept</source>
        <translation>%1에 저장했으나 이전 버전은 보관하지 못했습니다</translation>
    </message>
    <message>
        <source>%1 has changed on the disk. This window shows your version.</source>
        <translation>디스크의 %1 파일이 변경되었습니다. 이 창에는 내 버전이 표시됩니다.</translation>
    </message>
    <message>
        <source>%1 is also open in another window, on the computer “%2”. Save under another name to keep both versions.</source>
        <translation>%1 파일이 “%2” 컴퓨터의 다른 창에서도 열려 있습니다. 두 버전을 모두 보관하려면 다른 이름으로 저장하세요.</translation>
    </message>
    <message>
        <source>Autosave failed, so save your work soon. %1</source>
        <translation>자동 저장에 실패했습니다. 곧바로 저장하세요. %1</translation>
    </message>
    <message>
        <source>Open the sample with branches</source>
        <translation>분기가 있는 샘플 열기</translation>
    </message>
    <message>
        <source>Open the sample with one lane</source>
        <translation>단일 레인 샘플 열기</translation>
    </message>
    <message>
        <source>This is a synthetic sample: one lane, with teams and parts.</source>
        <translation>가상의 샘플입니다: 단일 레인, 작업반과 부재 포함.</translation>
    </message>
    <message>
        <source>This is a synthetic sample: two branches, pairs and a daily limit.</source>
        <translation>가상의 샘플입니다: 분기 두 개, 쌍 투입, 일일 한도.</translation>
    </message>
</context>
<context>
    <name>panelplan::QuantitiesDialog</name>
    <message>
        <source>Hours from quantities</source>
        <translation>물량으로 시간 계산</translation>
    </message>
    <message>
        <source>The name of a new station</source>
        <translation>새 공정의 이름</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>공정(&amp;S)</translation>
    </message>
    <message>
        <source>min</source>
        <translation>분</translation>
    </message>
    <message>
        <source>For each block</source>
        <translation>블록마다</translation>
    </message>
    <message>
        <source>Plus %1 ×</source>
        <translation>더하기 %1 ×</translation>
    </message>
    <message>
        <source>The table&apos;s blocks that have no hours at the station get this sum. The project remembers it for the next import.</source>
        <translation>표의 블록 중 이 공정의 작업 시간이 없는 블록에 이 합계를 넣습니다. 프로젝트는 다음 가져오기를 위해 이를 기억합니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::RecentFiles</name>
    <message>
        <source>Open &amp;recent</source>
        <translation>최근 파일 열기(&amp;R)</translation>
    </message>
</context>
<context>
    <name>panelplan::ReplanPage</name>
    <message>
        <source>Replan</source>
        <translation>재계획</translation>
    </message>
    <message>
        <source>&amp;Release to the Shop Floor</source>
        <translation>현장에 배포(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Actuals…</source>
        <translation>실적(&amp;A)…</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>최적화</translation>
    </message>
    <message>
        <source>Release this plan</source>
        <translation>이 계획 배포</translation>
    </message>
    <message>
        <source>Once a plan is released to the shop floor, you record here what really happens: delays, breakdowns, absences, rush blocks. Replan then keeps the past and optimizes the rest.</source>
        <translation>계획을 현장에 배포한 뒤에는 지연, 고장, 휴무, 긴급 블록 등 실제 상황을 여기에 기록합니다. 재계획은 지난 실적을 유지하고 나머지를 최적화합니다.</translation>
    </message>
    <message>
        <source>First make a plan that is up to date</source>
        <translation>먼저 최신 계획을 수립하세요</translation>
    </message>
    <message>
        <source>Ready to hand the plan out?</source>
        <translation>계획을 배포할 준비가 되었나요?</translation>
    </message>
    <message>
        <source>Only the main data&apos;s plan can be released, once it is up to date.</source>
        <translation>기본 데이터의 최신 계획만 배포할 수 있습니다.</translation>
    </message>
    <message>
        <source>Release plan</source>
        <translation>계획 배포</translation>
    </message>
    <message>
        <source>Withdraw the released plan? The recorded work and counts go with it, and Optimize plans every block from the start again. Undo brings it all back.</source>
        <translation>배포된 계획을 철회할까요? 기록된 실적과 실사 수량도 함께 삭제되며, 최적화는 모든 블록을 처음부터 다시 계획합니다. 실행 취소로 모두 되돌릴 수 있습니다.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>철회</translation>
    </message>
    <message>
        <source>Withdraw plan</source>
        <translation>계획 철회</translation>
    </message>
    <message>
        <source>The &amp;line is already running…</source>
        <translation>라인이 이미 가동 중(&amp;L)…</translation>
    </message>
    <message>
        <source>Close the &amp;week…</source>
        <translation>주간 마감(&amp;W)…</translation>
    </message>
    <message>
        <source>The line is already running…</source>
        <translation>라인이 이미 가동 중…</translation>
    </message>
    <message>
        <source>Say which block stands where, and plan from there.</source>
        <translation>어느 블록이 어디에 있는지 입력하고, 그 상태에서 계획합니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::ReplanTabs</name>
    <message>
        <source>%1 (new)</source>
        <translation>%1(신규)</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1(이전 %2)</translation>
    </message>
    <message>
        <source>What</source>
        <translation>내용</translation>
    </message>
    <message>
        <source>Who or where</source>
        <translation>대상</translation>
    </message>
    <message>
        <source>From</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>순번</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Change in working time</source>
        <translation>변동(근무 시간)</translation>
    </message>
    <message>
        <source>Other teams</source>
        <translation>작업반 변경</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>납기</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>지연 시간</translation>
    </message>
    <message>
        <source>In the released plan</source>
        <translation>배포된 계획 기준</translation>
    </message>
    <message>
        <source>Sheet for</source>
        <translation>지시서 대상</translation>
    </message>
    <message>
        <source>Jobs changed</source>
        <translation>변경된 작업</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>필요 시점</translation>
    </message>
    <message>
        <source>Please check</source>
        <translation>확인 필요</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>실적</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Remove news</source>
        <translation>변동 사항 삭제</translation>
    </message>
    <message>
        <source>Everything that the released plan does not know of, or that is not over yet.</source>
        <translation>배포된 계획에 반영되지 않았거나 아직 끝나지 않은 모든 사항입니다.</translation>
    </message>
    <message>
        <source>News (%L1)</source>
        <translation>변동 사항(%L1)</translation>
    </message>
    <message>
        <source>What moved (%L1)</source>
        <translation>계획 변경(%L1)</translation>
    </message>
    <message>
        <source>Late (%L1)</source>
        <translation>납기 지연(%L1)</translation>
    </message>
    <message>
        <source>New sheets (%L1)</source>
        <translation>새 지시서(%L1)</translation>
    </message>
    <message>
        <source>Notes (%L1)</source>
        <translation>참고(%L1)</translation>
    </message>
    <message>
        <source>Station down</source>
        <translation>공정 중단</translation>
    </message>
    <message>
        <source>Team away</source>
        <translation>작업반 휴무</translation>
    </message>
    <message>
        <source>New block</source>
        <translation>새 블록</translation>
    </message>
    <message>
        <source>Late parts</source>
        <translation>부재 지연</translation>
    </message>
    <message>
        <source>Counted: %L1</source>
        <translation>실사: %L1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 지연</translation>
    </message>
    <message>
        <source>not late</source>
        <translation>지연 없음</translation>
    </message>
    <message>
        <source>Other lanes</source>
        <translation>바뀐 레인</translation>
    </message>
    <message>
        <source>%1, lane %2</source>
        <translation>%1, 레인 %2</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>차트</translation>
    </message>
    <message>
        <source>Thin bars show the released plan where it differs. Drag the line to move now.</source>
        <translation>가는 막대는 배포된 계획 중 달라진 부분을 나타냅니다. 선을 끌어 현재 시각을 옮기세요.</translation>
    </message>
</context>
<context>
    <name>panelplan::ReportPreview</name>
    <message>
        <source>Print preview</source>
        <translation>인쇄 미리 보기</translation>
    </message>
</context>
<context>
    <name>panelplan::ResultStrip</name>
    <message>
        <source>&amp;Course of the search</source>
        <translation>탐색 경과(&amp;C)</translation>
    </message>
</context>
<context>
    <name>panelplan::RiskPage</name>
    <message>
        <source>Risk</source>
        <translation>리스크</translation>
    </message>
    <message>
        <source>How sure the finish is when hours vary and things break.</source>
        <translation>작업 시간이 변동하고 고장이 날 때 완료 시점이 얼마나 확실한지 봅니다.</translation>
    </message>
    <message>
        <source>Use the robust plan</source>
        <translation>강건한 계획 사용</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>Find a robust plan</source>
        <translation>강건한 계획 찾기</translation>
    </message>
    <message>
        <source>Optimizes for the finish that is 80 % sure, for as long as Optimize would.</source>
        <translation>80% 확률로 지킬 수 있는 완료 시점을 최적화와 같은 시간 동안 개선합니다.</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>시뮬레이션</translation>
    </message>
    <message>
        <source>Which date can you promise?</source>
        <translation>어느 날짜를 약속할 수 있을까요?</translation>
    </message>
    <message>
        <source>Say above how much hours vary and how often stations and teams drop out. Simulate then plays the plan through thousands of times.</source>
        <translation>위에서 작업 시간의 편차와 공정, 작업반이 멈추는 빈도를 입력하세요. 시뮬레이션이 계획을 수천 번 실행해 봅니다.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Share of the runs</source>
        <translation>실행 비율</translation>
    </message>
    <message>
        <source>h</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Late blocks</source>
        <translation>납기 지연 블록</translation>
    </message>
    <message>
        <source>Critical resources</source>
        <translation>병목 자원</translation>
    </message>
    <message>
        <source>These figures are for another plan or other settings. Simulate again.</source>
        <translation>이 수치는 다른 계획이나 다른 설정의 결과입니다. 다시 시뮬레이션하세요.</translation>
    </message>
    <message>
        <source>Looking for a robust plan…</source>
        <translation>강건한 계획 찾는 중…</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>시뮬레이션 중…</translation>
    </message>
</context>
<context>
    <name>panelplan::RiskSettingsForm</name>
    <message>
        <source>Change risk settings</source>
        <translation>리스크 설정 변경</translation>
    </message>
    <message>
        <source>Spread of hours</source>
        <translation>작업 시간 편차</translation>
    </message>
    <message>
        <source> %</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Two jobs in three stay within this share of their planned hours.</source>
        <translation>작업 세 건 중 두 건은 계획 시간과의 차이가 이 비율 이내입니다.</translation>
    </message>
    <message>
        <source>Breakdowns</source>
        <translation>고장</translation>
    </message>
    <message>
        <source> in 100 h</source>
        <translation>회/100 h</translation>
    </message>
    <message>
        <source>How often a station breaks down in 100 hours of its work.</source>
        <translation>공정이 작업 100시간 동안 고장 나는 횟수입니다.</translation>
    </message>
    <message>
        <source>A breakdown lasts</source>
        <translation>고장 지속 시간</translation>
    </message>
    <message>
        <source> h</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>On average, in working hours.</source>
        <translation>평균값이며 근무 시간 기준입니다.</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>휴무</translation>
    </message>
    <message>
        <source>How often a team drops out without warning in 100 hours of its work.</source>
        <translation>작업반이 작업 100시간 동안 예고 없이 빠지는 횟수입니다.</translation>
    </message>
    <message>
        <source>An absence lasts</source>
        <translation>휴무 지속 시간</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>실행 횟수</translation>
    </message>
    <message>
        <source>How often the plan is played through.</source>
        <translation>계획을 실행해 보는 횟수입니다.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>시드</translation>
    </message>
    <message>
        <source>The same seed gives the same runs.</source>
        <translation>시드가 같으면 실행 결과도 같습니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::RoundView</name>
    <message>
        <source>Replan</source>
        <translation>재계획</translation>
    </message>
    <message>
        <source>Close the week…</source>
        <translation>주간 마감…</translation>
    </message>
    <message>
        <source>Compare the week with its plan, and move the finished blocks to the archive.</source>
        <translation>이번 주 실적을 계획과 비교하고, 완료 블록을 보관 파일로 옮깁니다.</translation>
    </message>
    <message>
        <source>Withdraw the plan…</source>
        <translation>계획 철회…</translation>
    </message>
    <message>
        <source>Stop following the line, to plan everything afresh.</source>
        <translation>라인 추적을 멈추고 모든 것을 새로 계획합니다.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>현재</translation>
    </message>
    <message>
        <source>Type it, or drag the line in the chart.</source>
        <translation>직접 입력하거나 차트에서 선을 끌어 옮기세요.</translation>
    </message>
    <message>
        <source>1  It is now</source>
        <translation>1  현재 시각</translation>
    </message>
    <message>
        <source>2  Record the news</source>
        <translation>2  변동 사항 기록</translation>
    </message>
    <message>
        <source>Station down…</source>
        <translation>공정 중단…</translation>
    </message>
    <message>
        <source>Team away…</source>
        <translation>작업반 휴무…</translation>
    </message>
    <message>
        <source>Rush block…</source>
        <translation>긴급 블록…</translation>
    </message>
    <message>
        <source>Late parts…</source>
        <translation>부재 지연…</translation>
    </message>
    <message>
        <source>Frozen period</source>
        <translation>동결 기간</translation>
    </message>
    <message>
        <source>Freeze </source>
        <translation>동결 </translation>
    </message>
    <message>
        <source> h</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>No freeze</source>
        <translation>동결 없음</translation>
    </message>
    <message>
        <source>Work planned for the next so many working hours keeps its order and its teams.</source>
        <translation>앞으로 이 근무 시간 안에 계획된 작업은 순서와 작업반을 유지합니다.</translation>
    </message>
    <message>
        <source>Change little</source>
        <translation>변경 최소화</translation>
    </message>
    <message>
        <source>Jobs keep their teams unless these are away, and blocks move by two places at most.</source>
        <translation>휴무가 아닌 한 작업반을 유지하고, 블록은 최대 두 순번까지만 이동합니다.</translation>
    </message>
    <message>
        <source>Keep the past and optimize the rest.</source>
        <translation>지난 실적을 유지하고 나머지를 최적화합니다.</translation>
    </message>
    <message>
        <source>Set the frozen period</source>
        <translation>동결 기간 설정</translation>
    </message>
    <message>
        <source>3  Plan the rest</source>
        <translation>3  나머지 계획</translation>
    </message>
    <message>
        <source>Release new plan</source>
        <translation>새 계획 배포</translation>
    </message>
    <message>
        <source>From then on, this is the plan that the line is taken to follow.</source>
        <translation>이후에는 라인이 이 계획을 따르는 것으로 봅니다.</translation>
    </message>
    <message>
        <source>4  Hand it out</source>
        <translation>4  배포</translation>
    </message>
    <message>
        <source>Next day</source>
        <translation>다음 날</translation>
    </message>
    <message>
        <source>8 hours later</source>
        <translation>8시간 후</translation>
    </message>
    <message>
        <source>The line follows revision %1.</source>
        <translation>라인은 제%1판을 따르고 있습니다.</translation>
    </message>
    <message>
        <source>The line follows revision %1, released %2.</source>
        <translation>라인은 제%1판(%2 배포)을 따르고 있습니다.</translation>
    </message>
    <message>
        <source>Print draft sheets…</source>
        <translation>지시서 초안 인쇄…</translation>
    </message>
    <message>
        <source>Print new sheets…</source>
        <translation>새 지시서 인쇄…</translation>
    </message>
    <message>
        <source>Print today&apos;s sheets…</source>
        <translation>오늘의 지시서 인쇄…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>Replanning… The best finish so far is %1.</source>
        <translation>재계획 중… 현재까지 가장 좋은 완료 시점은 %1입니다.</translation>
    </message>
    <message>
        <source>The new plan finishes %1. Release it before you move on; until then the line is taken to follow the old one.</source>
        <translation>새 계획의 완료 시점은 %1입니다. 계속하기 전에 배포하세요. 그때까지는 라인이 이전 계획을 따르는 것으로 봅니다.</translation>
    </message>
    <message>
        <source>The new plan is released. It finishes %1.</source>
        <translation>새 계획을 배포했습니다. 완료 시점은 %1입니다.</translation>
    </message>
    <message>
        <source>Carrying on as released, the line finishes %1. Replan looks for a better way.</source>
        <translation>배포된 대로 계속하면 완료 시점은 %1입니다. 재계획으로 더 나은 방법을 찾을 수 있습니다.</translation>
    </message>
    <message>
        <source>The line is on plan, and finishes %1. Record what went differently; if nothing did, print today&apos;s sheets.</source>
        <translation>라인은 계획대로 진행 중이며 완료 시점은 %1입니다. 계획과 달랐던 점을 기록하고, 없으면 오늘의 지시서를 인쇄하세요.</translation>
    </message>
    <message>
        <source>The line is on plan, and finishes %1.</source>
        <translation>라인은 계획대로 진행 중이며 완료 시점은 %1입니다.</translation>
    </message>
    <message>
        <source>Move now</source>
        <translation>현재 시각 이동</translation>
    </message>
</context>
<context>
    <name>panelplan::RuleCard</name>
    <message>
        <source>Choice of lane</source>
        <translation>레인 지정</translation>
    </message>
    <message>
        <source>Daily limit</source>
        <translation>일일 한도</translation>
    </message>
    <message>
        <source>Keep together</source>
        <translation>함께 투입</translation>
    </message>
    <message>
        <source>Keep apart</source>
        <translation>간격 두기</translation>
    </message>
    <message>
        <source>A rule that is switched off is kept, but has no effect.</source>
        <translation>꺼진 규칙은 보존되지만 적용되지 않습니다.</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>이름(선택)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Picks %L1 of %L2 blocks</source>
        <translation>블록 %L2개 중 %L1개 해당</translation>
    </message>
    <message>
        <source>Remove rule</source>
        <translation>규칙 삭제</translation>
    </message>
</context>
<context>
    <name>panelplan::RuleFields</name>
    <message>
        <source>Enter a number.</source>
        <translation>숫자를 입력하세요.</translation>
    </message>
    <message>
        <source>Edit rule</source>
        <translation>규칙 편집</translation>
    </message>
</context>
<context>
    <name>panelplan::RulesEditor</name>
    <message>
        <source>Add attribute…</source>
        <translation>속성 추가…</translation>
    </message>
    <message>
        <source>Go to the stations</source>
        <translation>공정으로 이동</translation>
    </message>
    <message>
        <source>Blocks may enter in any order and at any pace</source>
        <translation>블록을 어떤 순서와 속도로든 투입할 수 있습니다</translation>
    </message>
    <message>
        <source>Add a rule if your yard limits what enters in a day, sends port and starboard in together, keeps heavy blocks apart or has blocks that fit only one lane.</source>
        <translation>하루 투입량을 제한하거나, 좌현과 우현을 함께 투입하거나, 무거운 블록의 간격을 두거나, 한 레인에만 맞는 블록이 있으면 규칙을 추가하세요.</translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation>규칙 추가</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A kind of rule, then an example.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>at most 56 seams enter a day</source>
        <translation>하루에 심 최대 56개 투입</translation>
    </message>
    <message>
        <source>port and starboard enter as a pair</source>
        <translation>좌현과 우현을 쌍으로 투입</translation>
    </message>
    <message>
        <source>at most one heavy block in three</source>
        <translation>블록 세 개 중 무거운 블록은 최대 하나</translation>
    </message>
    <message>
        <source>wide panels take lane B</source>
        <translation>넓은 판넬은 레인 B 사용</translation>
    </message>
    <message>
        <source>The line has a single lane. Add a branch first.</source>
        <translation>라인의 레인이 하나뿐입니다. 먼저 분기를 추가하세요.</translation>
    </message>
    <message>
        <source>This rule tells blocks apart by an attribute, such as Pair or Width. Add one as a column of the Blocks table first, and fill it in.</source>
        <translation>이 규칙은 쌍이나 폭 같은 속성으로 블록을 구분합니다. 먼저 블록 표에 속성 열을 추가하고 채우세요.</translation>
    </message>
</context>
<context>
    <name>panelplan::ScenarioChartsView</name>
    <message>
        <source>There are no plans to compare yet.</source>
        <translation>아직 비교할 계획이 없습니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::ScenariosPage</name>
    <message>
        <source>Compare</source>
        <translation>비교</translation>
    </message>
    <message>
        <source>Back to main data</source>
        <translation>기본 데이터로 돌아가기</translation>
    </message>
    <message>
        <source>You are in the scenario “%1”. Change its tables and optimize; the main data stays as it is.</source>
        <translation>현재 “%1” 시나리오입니다. 표를 바꾸고 최적화해도 기본 데이터는 그대로입니다.</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>시나리오</translation>
    </message>
    <message>
        <source>New s&amp;cenario…</source>
        <translation>새 시나리오(&amp;C)…</translation>
    </message>
    <message>
        <source>Scenario comparison as PDF…</source>
        <translation>시나리오 비교 PDF…</translation>
    </message>
    <message>
        <source>Try changes on a copy of the data, and compare the plans.</source>
        <translation>데이터 사본에서 변경을 시도하고 계획을 비교합니다.</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>Update plans</source>
        <translation>계획 갱신</translation>
    </message>
    <message>
        <source>Optimizes each version whose plan is missing or out of date.</source>
        <translation>계획이 없거나 최신이 아닌 버전을 모두 최적화합니다.</translation>
    </message>
    <message>
        <source>New scenario…</source>
        <translation>새 시나리오…</translation>
    </message>
    <message>
        <source>Copies the selected version.</source>
        <translation>선택한 버전을 복사합니다.</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>이렇게 하면 어떨까요?</translation>
    </message>
    <message>
        <source>A scenario is a copy of your data with a plan of its own. Add a team, a shift or a block there and see what it brings; the main data stays as it is. Begin with New scenario, or let Advice suggest some.</source>
        <translation>시나리오는 자체 계획을 가진 데이터 사본입니다. 작업반, 교대 근무, 블록을 추가해 효과를 확인하세요. 기본 데이터는 그대로입니다. 새 시나리오로 시작하거나 개선 제안을 받아 보세요.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>열기</translation>
    </message>
    <message>
        <source>Shows this version in the tables and the chart, where you can change and optimize it.</source>
        <translation>이 버전을 표와 차트에 표시해 변경하고 최적화할 수 있게 합니다.</translation>
    </message>
    <message>
        <source>Adopt as main data</source>
        <translation>기본 데이터로 채택</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>이름 바꾸기…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>The present main data is kept as a scenario.</source>
        <translation>현재 기본 데이터는 시나리오로 보관됩니다.</translation>
    </message>
    <message>
        <source>Gantt charts</source>
        <translation>간트 차트</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>부하</translation>
    </message>
    <message>
        <source>%1 · open</source>
        <translation>%1 · 열림</translation>
    </message>
    <message>
        <source>The scenario&apos;s name:</source>
        <translation>시나리오 이름:</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>새 시나리오</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>시나리오 %1</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>시나리오 이름 바꾸기</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>시나리오 삭제</translation>
    </message>
    <message>
        <source>Adopt scenario</source>
        <translation>시나리오 채택</translation>
    </message>
    <message>
        <source>Adopted. The earlier main data is kept as the scenario %1.</source>
        <translation>채택했습니다. 이전 기본 데이터는 %1 시나리오로 보관됩니다.</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>최적화 중…</translation>
    </message>
    <message>
        <source>“%1” cannot be planned:
%2</source>
        <translation>“%1”의 계획을 수립할 수 없습니다:
%2</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>이름(&amp;N)</translation>
    </message>
    <message>
        <source>A &amp;copy of</source>
        <translation>복사할 원본(&amp;C)</translation>
    </message>
</context>
<context>
    <name>panelplan::SearchControls</name>
    <message>
        <source>&amp;Optimize</source>
        <translation>최적화(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>중지(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation>고급(&amp;A)…</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>최적화</translation>
    </message>
    <message>
        <source>Search for the best order and teams (F5)</source>
        <translation>최선의 순서와 작업반 탐색 (F5)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>중지</translation>
    </message>
    <message>
        <source>End the search and keep the best plan so far (Shift+F5)</source>
        <translation>탐색을 끝내고 현재까지 최선의 계획 유지 (Shift+F5)</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>고급</translation>
    </message>
    <message>
        <source>Algorithm, seed, pack size and iterations</source>
        <translation>알고리즘, 시드, 개체 수, 반복 횟수</translation>
    </message>
    <message>
        <source>Finish early</source>
        <translation>조기 완료</translation>
    </message>
    <message>
        <source>Meet due dates</source>
        <translation>납기 준수</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>초</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>탐색 진행률</translation>
    </message>
    <message>
        <source>Change the goal</source>
        <translation>목표 변경</translation>
    </message>
    <message>
        <source>Change the time limit</source>
        <translation>제한 시간 변경</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>목표</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>제한 시간</translation>
    </message>
    <message>
        <source>None</source>
        <comment>time limit</comment>
        <translation>없음</translation>
    </message>
    <message>
        <source>Searching… %L1 s</source>
        <translation>탐색 중… %L1초</translation>
    </message>
    <message>
        <source>Change the search settings</source>
        <translation>탐색 설정 변경</translation>
    </message>
    <message>
        <source>Just in time</source>
        <translation>적시 완료</translation>
    </message>
    <message>
        <source>Meet the due dates, and finish blocks no earlier than needed</source>
        <translation>납기를 지키되 필요 이상으로 일찍 끝내지 않습니다</translation>
    </message>
</context>
<context>
    <name>panelplan::SearchCourse</name>
    <message>
        <source>Earliest finish</source>
        <translation>가장 빠른 완료</translation>
    </message>
    <message>
        <source>Least lateness</source>
        <translation>최소 납기 지연</translation>
    </message>
    <message>
        <source>Late and early</source>
        <translation>지연과 조기 완료</translation>
    </message>
    <message>
        <source>Pack mean</source>
        <translation>개체 평균</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>하한</translation>
    </message>
    <message>
        <source>%1: from %2 to %3.</source>
        <translation>%1: %2에서 %3(으)로.</translation>
    </message>
    <message>
        <source>Breaches fell from %L1 to %L2. They count first, so the curve may rise.</source>
        <translation>위반이 %L1건에서 %L2건으로 줄었습니다. 위반을 가장 먼저 따지므로 곡선이 올라갈 수 있습니다.</translation>
    </message>
    <message>
        <source>The best plan was found after %L1 s of %L2 s.</source>
        <translation>전체 %L2초 중 %L1초 만에 가장 좋은 계획을 찾았습니다.</translation>
    </message>
    <message>
        <source>Course of the search</source>
        <translation>탐색 경과</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>초</translation>
    </message>
    <message>
        <source>h</source>
        <comment>hours</comment>
        <translation>시간</translation>
    </message>
    <message>
        <source>The wheel zooms, also into the steep start. A double click zooms out again.</source>
        <translation>휠로 확대·축소하며, 가파른 초반 구간도 확대할 수 있습니다. 두 번 클릭하면 원래대로 돌아갑니다.</translation>
    </message>
    <message>
        <source>Back to the plan (Esc)</source>
        <translation>계획으로 돌아가기 (Esc)</translation>
    </message>
    <message>
        <source>Open the full view</source>
        <translation>크게 보기</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetDelegate</name>
    <message>
        <source>Choose from the list</source>
        <translation>목록에서 선택</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(없음)</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetModel</name>
    <message>
        <source>The clipboard holds too many rows. A project has at most %L1 blocks.</source>
        <translation>클립보드의 행이 너무 많습니다. 프로젝트의 블록은 최대 %L1개입니다.</translation>
    </message>
    <message>
        <source>This table has no column headed “%1”. Add that station or part first, or use Import, which adds it for you.</source>
        <translation>이 표에는 “%1” 열이 없습니다. 먼저 해당 공정이나 부재를 추가하거나, 자동으로 추가해 주는 가져오기를 사용하세요.</translation>
    </message>
    <message>
        <source>Two pasted columns are headed “%1”.</source>
        <translation>붙여 넣은 열 중 머리글이 “%1”인 열이 두 개입니다.</translation>
    </message>
    <message>
        <source>The clipboard holds %L1 columns, but there is room for %L2 from here on.</source>
        <translation>클립보드에는 열이 %L1개 있으나 여기부터는 %L2개만 들어갑니다.</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 편집</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>행 추가</translation>
    </message>
    <message>
        <source>Duplicate rows</source>
        <translation>행 복제</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>행 삭제</translation>
    </message>
    <message>
        <source>Rows cannot be moved while the table is sorted or filtered.</source>
        <translation>표가 정렬되거나 필터링된 동안에는 행을 이동할 수 없습니다.</translation>
    </message>
    <message>
        <source>Move rows</source>
        <translation>행 이동</translation>
    </message>
    <message>
        <source>Sort rows</source>
        <translation>행 정렬</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetPanel</name>
    <message>
        <source>Type here to add a row</source>
        <translation>여기에 입력해 행 추가</translation>
    </message>
    <message>
        <source>Keep this order</source>
        <translation>이 순서 유지</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>잘라내기(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>복사(&amp;C)</translation>
    </message>
    <message>
        <source>Copy with &amp;headings</source>
        <translation>머리글 포함 복사(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>붙여넣기(&amp;P)</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>삭제(&amp;L)</translation>
    </message>
    <message>
        <source>Fill &amp;down</source>
        <translation>아래로 채우기(&amp;D)</translation>
    </message>
    <message>
        <source>Fill ri&amp;ght</source>
        <translation>오른쪽으로 채우기(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Find in table</source>
        <translation>표에서 찾기(&amp;F)</translation>
    </message>
    <message>
        <source>Find &amp;next</source>
        <translation>다음 찾기(&amp;N)</translation>
    </message>
    <message>
        <source>Duplicate rows</source>
        <translation>행 복제</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>행 삭제</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>위로 이동</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>아래로 이동</translation>
    </message>
    <message>
        <source>Sorting changes only what you see. This makes it the project&apos;s order.</source>
        <translation>정렬은 보이는 순서만 바꿉니다. 이 버튼은 그것을 프로젝트의 순서로 만듭니다.</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>찾기</translation>
    </message>
    <message>
        <source>Find and filter</source>
        <translation>찾기 및 필터</translation>
    </message>
    <message>
        <source>Shows only the rows that hold this text. Enter goes to the next match.</source>
        <translation>이 텍스트가 있는 행만 표시합니다. Enter를 누르면 다음 항목으로 이동합니다.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Rows: %L1 of %L2</source>
        <translation>행: %L1 / %L2</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>행: %L1</translation>
    </message>
    <message>
        <source>Sum: %1, average: %2</source>
        <translation>합계: %1, 평균: %2</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetPreview</name>
    <message>
        <source>Preview of the table</source>
        <translation>표 미리 보기</translation>
    </message>
    <message>
        <source>Hours at the station</source>
        <translation>공정의 작업 시간</translation>
    </message>
    <message>
        <source>Efficiency at the station</source>
        <translation>공정의 효율</translation>
    </message>
    <message>
        <source>Pieces of the part</source>
        <translation>부재의 수량</translation>
    </message>
    <message>
        <source>Work in hours</source>
        <translation>작업 시간(시간)</translation>
    </message>
    <message>
        <source>Work in minutes</source>
        <translation>작업 시간(분)</translation>
    </message>
    <message>
        <source>Work in seconds</source>
        <translation>작업 시간(초)</translation>
    </message>
    <message>
        <source>Work in the row&apos;s unit</source>
        <translation>작업 시간(행의 단위)</translation>
    </message>
    <message>
        <source>Id, part %1</source>
        <translation>ID의 %1번째 부분</translation>
    </message>
    <message>
        <source>Add to the id</source>
        <translation>ID에 추가</translation>
    </message>
    <message>
        <source>With a row for each operation</source>
        <translation>작업마다 한 행인 경우</translation>
    </message>
</context>
<context>
    <name>panelplan::SheetView</name>
    <message>
        <source>Mend column</source>
        <translation>열 수정</translation>
    </message>
    <message>
        <source>Add station %1 at the end of the line</source>
        <translation>라인 끝에 %1 공정 추가</translation>
    </message>
    <message>
        <source>Add part %1</source>
        <translation>%1 부재 추가</translation>
    </message>
    <message>
        <source>Move its values to</source>
        <translation>값을 옮길 곳</translation>
    </message>
    <message>
        <source>Discard its values</source>
        <translation>값 버리기</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>잘라내기</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>붙여넣기</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>채우기</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>지우기</translation>
    </message>
</context>
<context>
    <name>panelplan::ShiftsEditor</name>
    <message>
        <source>Shifts</source>
        <translation>교대 근무</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>휴일</translation>
    </message>
    <message>
        <source>Add holiday</source>
        <translation>휴일 추가</translation>
    </message>
    <message>
        <source>No holidays. Add the days on which the whole line rests, or paste a list of dates.</source>
        <translation>휴일이 없습니다. 라인 전체가 쉬는 날을 추가하거나 날짜 목록을 붙여 넣으세요.</translation>
    </message>
    <message>
        <source>Special days</source>
        <translation>특별 근무일</translation>
    </message>
    <message>
        <source>Add day</source>
        <translation>날짜 추가</translation>
    </message>
    <message>
        <source>Remove the team&apos;s own shifts</source>
        <translation>작업반의 개별 근무 삭제</translation>
    </message>
    <message>
        <source>Remove own shifts</source>
        <translation>개별 근무 삭제</translation>
    </message>
    <message>
        <source>The team works where these shifts overlap those of the line. A job that it has begun pauses while it is off, and the block waits for it.</source>
        <translation>작업반은 이 근무가 라인의 근무와 겹치는 시간에 일합니다. 시작한 작업은 비번 동안 멈추고 블록은 기다립니다.</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>사전 설정</translation>
    </message>
    <message>
        <source>Set shifts</source>
        <translation>교대 근무 설정</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>연장 근무</translation>
    </message>
    <message>
        <source>Click a date to work longer, shorter or not at all.</source>
        <translation>날짜를 클릭해 연장, 단축 또는 휴무로 바꿉니다.</translation>
    </message>
</context>
<context>
    <name>panelplan::SideBar</name>
    <message>
        <source>Pages</source>
        <translation>페이지</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>데이터</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>계획 수립</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>분석</translation>
    </message>
</context>
<context>
    <name>panelplan::StepCard</name>
    <message>
        <source>Next step</source>
        <translation>다음 단계</translation>
    </message>
</context>
</TS>
