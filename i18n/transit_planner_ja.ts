<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>TransitPlanner</name>
    <message>
      <source>It has no polygons. Choose a layer of areas.</source>
      <translation>ポリゴンがありません。区域を表すポリゴンレイヤを選んでください。</translation>
    </message>
    <message>
      <source>¥{amount}</source>
      <translation>{amount}円</translation>
    </message>
    <message>
      <source>{currency} {amount}</source>
      <translation>{amount} {currency}</translation>
    </message>
    <message>
      <source>It has no CRS, so its distances are unknown. Set its CRS under Layer Properties, Source.</source>
      <translation>座標参照系（CRS）が未設定のため、距離を計算できません。レイヤプロパティの「ソース」でCRSを設定してください。</translation>
    </message>
    <message>
      <source>A result lies outside the area of {crs}. Save the inputs in one CRS.</source>
      <translation>結果の一部が{crs}の適用範囲の外にあります。入力レイヤを同じCRSで保存してください。</translation>
    </message>
    <message>
      <source>The datum grid {grids} could not be used, so layers in different CRSs may lie a few metres apart. Install it, or save the layers in one CRS.</source>
      <translation>測地系変換のグリッド{grids}を使えなかったため、CRSの異なるレイヤの位置が数mずれることがあります。グリッドをインストールするか、レイヤを同じCRSで保存してください。</translation>
    </message>
    <message>
      <source>Its coordinates ({x}, {y}) are not a place on Earth in the layer's CRS, {crs}. Correct the CRS, or the feature.</source>
      <translation>座標（{x}, {y}）は、レイヤのCRS（{crs}）では地球上の位置になりません。CRSかデータを修正してください。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: {count} left out. {reason}</source>
      <translation>レイヤ「{layer}」：{count}件を除外しました。{reason}</translation>
    </message>
    <message>
      <source>There is no field “{field}”. Choose one of: {fields}.</source>
      <translation>フィールド「{field}」がありません。次の中から選んでください：{fields}。</translation>
    </message>
    <message>
      <source>It has no rows. Check the layer's filter and selection.</source>
      <translation>行がありません。レイヤのフィルタと選択状態を確認してください。</translation>
    </message>
    <message>
      <source>It has no features. Check the layer's filter and selection.</source>
      <translation>データがありません。レイヤのフィルタと選択状態を確認してください。</translation>
    </message>
    <message>
      <source>It has no geometry. Choose a layer that shows on the map.</source>
      <translation>ジオメトリがありません。地図に表示されるレイヤを選んでください。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: {problem}</source>
      <translation>レイヤ「{layer}」：{problem}</translation>
    </message>
    <message>
      <source>Layer “{layer}”, feature {feature}: {problem}</source>
      <translation>レイヤ「{layer}」のデータ番号{feature}：{problem}</translation>
    </message>
    <message>
      <source>people=features|People=Features|person=feature|Population=Features</source>
      <translation>人口フィールド=人口フィールド|人口区分=人口区分|乗車人数=乗車人数|（人/日）=（人/日）|人口=件数|人数=件数|各人=各地点|1人=1件|人全員=件すべて|人=件</translation>
    </message>
    <message>
      <source>en</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>“{text}”</source>
      <translation>「{text}」</translation>
    </message>
    <message>
      <source>{first}, {second}</source>
      <translation>{first}、{second}</translation>
    </message>
    <message>
      <source>{items} and {count} more</source>
      <translation>{items}ほか{count}件</translation>
    </message>
    <message>
      <source>Choose a layer for {name}.</source>
      <translation>{name}のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>“{setting}” has no effect without “{needed}”.</source>
      <translation>「{needed}」が指定されていないため、「{setting}」は使われません。</translation>
    </message>
    <message>
      <source>“{setting}” has no effect with this “{choice}”. To use it, choose “{option}” there.</source>
      <translation>現在の「{choice}」では、「{setting}」は使われません。使うには「{option}」を選んでください。</translation>
    </message>
    <message>
      <source>“{setting}” has no effect together with “{other}”.</source>
      <translation>「{other}」が指定されているため、「{setting}」は使われません。</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” are both “{value}”. Change one of them.</source>
      <translation>「{first}」と「{second}」がどちらも「{value}」です。一方を変更してください。</translation>
    </message>
    <message>
      <source>Choose the file to import.</source>
      <translation>読み込むファイルを選んでください。</translation>
    </message>
    <message>
      <source>There is no file {path}. Choose “{setting}” again.</source>
      <translation>ファイル {path} がありません。「{setting}」を選び直してください。</translation>
    </message>
    <message>
      <source>1. Prepare data</source>
      <translation>1. データを準備する</translation>
    </message>
    <message>
      <source>2. See today</source>
      <translation>2. 現況を見る</translation>
    </message>
    <message>
      <source>3. Plan</source>
      <translation>3. 計画する</translation>
    </message>
    <message>
      <source>4. Compare</source>
      <translation>4. 比較する</translation>
    </message>
    <message>
      <source>5. Hand on</source>
      <translation>5. 資料にする</translation>
    </message>
    <message>
      <source>Proven bound on the best plan</source>
      <translation>最適値の限界値（証明済み）</translation>
    </message>
    <message>
      <source>Proven gap (%)</source>
      <translation>最適性ギャップ（%）</translation>
    </message>
    <message>
      <source>Status: optimal, bounded or heuristic</source>
      <translation>解の状態（optimal、bounded、heuristic）</translation>
    </message>
    <message>
      <source>Solving time (seconds)</source>
      <translation>計算時間（秒）</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>レポート</translation>
    </message>
    <message>
      <source>One HTML file with the answer, charts, every assumption and what was left out.</source>
      <translation>結論、グラフ、すべての前提条件、除外データを1つにまとめたHTMLファイルです。</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>HTMLファイル</translation>
    </message>
    <message>
      <source>Site id</source>
      <translation>地点ID</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>区分</translation>
    </message>
    <message>
      <source>Site cost</source>
      <translation>設置費用</translation>
    </message>
    <message>
      <source>Existing site</source>
      <translation>既存施設</translation>
    </message>
    <message>
      <source>New site</source>
      <translation>新規施設</translation>
    </message>
    <message>
      <source>Proven bound</source>
      <translation>限界値（証明済み）</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>除外データ</translation>
    </message>
    <message>
      <source>Every feature or row that was not used, with the reason. It is added to the map only if there are any.</source>
      <translation>使わなかったデータや行と、その理由の一覧です。該当がある場合だけ地図に追加されます。</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>レイヤ</translation>
    </message>
    <message>
      <source>Feature id</source>
      <translation>データ番号</translation>
    </message>
    <message>
      <source>Its own id</source>
      <translation>データ上のID</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>理由</translation>
    </message>
    <message>
      <source>Trips or people</source>
      <translation>トリップ数・人数</translation>
    </message>
    <message>
      <source>Distance (m)</source>
      <translation>距離（m）</translation>
    </message>
    <message>
      <source>{name} must be a number from {least} to {most}, not {value}.</source>
      <translation>{name}には{least}から{most}までの数を指定してください。{value}は使えません。</translation>
    </message>
    <message>
      <source>“{value}” is not a date. Write it like 2025-04-30.</source>
      <translation>「{value}」は日付として読めません。2025-04-30のように入力してください。</translation>
    </message>
    <message>
      <source>General</source>
      <translation>全般</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>施設</translation>
    </message>
    <message>
      <source>Equipment</source>
      <translation>設備</translation>
    </message>
    <message>
      <source>People and trips</source>
      <translation>住民と移動</translation>
    </message>
    <message>
      <source>Counts</source>
      <translation>利用実績</translation>
    </message>
    <message>
      <source>Money</source>
      <translation>収支</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>運行</translation>
    </message>
    <message>
      <source>Buses and drivers</source>
      <translation>車両と運転者</translation>
    </message>
    <message>
      <source>Walking and changing</source>
      <translation>徒歩と乗換え</translation>
    </message>
    <message>
      <source>Roads and lines</source>
      <translation>道路・線路</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>探索</translation>
    </message>
    <message>
      <source>“{file}” cannot be read. Check the path, and close the file in other programs. {reason}</source>
      <translation>「{file}」を読み込めません。パスを確認し、ほかのプログラムで開いている場合は閉じてください。{reason}</translation>
    </message>
    <message>
      <source>“{file}” is damaged, or is not an ordinary zip file. Download or save it again.</source>
      <translation>「{file}」は破損しているか、通常のzipファイルではありません。ダウンロードまたは保存をやり直してください。</translation>
    </message>
    <message>
      <source>“{file}” unpacks to {size} MB in {count} files. The limits are {most} MB, {entries} files and {ratio} times its own size. Use a smaller extract.</source>
      <translation>「{file}」は展開すると{count}ファイル、{size}MBになります。上限は{most}MB、{entries}ファイル、元のサイズの{ratio}倍です。範囲を絞ったデータを使ってください。</translation>
    </message>
    <message>
      <source>“{file}” has a password. Unzip it, and choose what was in it.</source>
      <translation>「{file}」にはパスワードが付いています。展開してから、中のファイルを選んでください。</translation>
    </message>
    <message>
      <source>“{file}” is compressed in an unusual way. Unzip it, and choose what was in it.</source>
      <translation>「{file}」は一般的でない方式で圧縮されています。展開してから、中のファイルを選んでください。</translation>
    </message>
    <message>
      <source>It has no rows below its header.</source>
      <translation>見出しの下に行がありません。</translation>
    </message>
    <message>
      <source>The codes of “{layer}” are those of 100 m cells.</source>
      <translation>「{layer}」のコードは100mメッシュのものとして読みました。</translation>
    </message>
    <message>
      <source>“{value}” in field “{field}” is not a mesh code of 8 to 11 digits. Choose the field with the codes. If a spreadsheet has rounded them, use the original file.</source>
      <translation>フィールド「{field}」の「{value}」は、8～11桁のメッシュコードではありません。コードの入ったフィールドを選んでください。表計算ソフトで桁が丸められた場合は、元のファイルを使ってください。</translation>
    </message>
    <message>
      <source>It has no mesh code of 8 to 11 digits.</source>
      <translation>8～11桁のメッシュコードがありません。</translation>
    </message>
    <message>
      <source>Population is field “{field}” of “{layer}”.</source>
      <translation>人口には「{layer}」のフィールド「{field}」を使いました。</translation>
    </message>
    <message>
      <source>“{layer}” has no field named like a population, so that is left empty. To fill it, name one of: {fields}.</source>
      <translation>「{layer}」に人口らしい名前のフィールドがないため、人口は空欄です。人口を入れるには、次のいずれかを指定してください：{fields}。</translation>
    </message>
    <message>
      <source>Field “{field}” of “{layer}” is empty, so nobody is counted.</source>
      <translation>「{layer}」のフィールド「{field}」が空のため、人口は計上されていません。</translation>
    </message>
    <message>
      <source>“{value}” is not a time. Write it like 07:30.</source>
      <translation>「{value}」は時刻として読めません。07:30のように入力してください。</translation>
    </message>
    <message>
      <source>“{table}”: row “{label}” comes a second time, so it and the rest were taken for another table and not read. Rows: {count}.</source>
      <translation>「{table}」：行「{label}」が再び現れたため、そこから先の{count}行は別の表とみなし、読み込みませんでした。</translation>
    </message>
    <message>
      <source>It has no figures below its header. Check the sheet and the layout.</source>
      <translation>見出しの下に数値がありません。シートと表の形式を確認してください。</translation>
    </message>
    <message>
      <source>These columns of “{table}” hold only words and were not read: {labels}.</source>
      <translation>「{table}」の次の列は文字だけのため、読み込みませんでした：{labels}。</translation>
    </message>
    <message>
      <source>These rows and columns of “{table}” come after its totals and were not read: {labels}.</source>
      <translation>「{table}」の次の行・列は合計より後ろにあるため、読み込みませんでした：{labels}。</translation>
    </message>
    <message>
      <source>“{table}”: “{label}” equals the sum of the others, so it was taken for a total.</source>
      <translation>「{table}」：「{label}」はほかの値の和と等しいため、合計とみなしました。</translation>
    </message>
    <message>
      <source>These rows and columns of “{table}” are totals and were not counted: {labels}.</source>
      <translation>「{table}」の次の行・列は合計のため、計上しませんでした：{labels}。</translation>
    </message>
    <message>
      <source>{label}: “{value}” is not a clear date. Write it like 2030-04-01 or 令和12年4月1日.</source>
      <translation>{label}：「{value}」は日付として特定できません。2030-04-01や令和12年4月1日のように入力してください。</translation>
    </message>
    <message>
      <source>The dates do not show whether “{value}” in field “{field}” has the day or the month first. Save them with the year first, like 2020-04-01.</source>
      <translation>フィールド「{field}」の「{value}」は、日と月のどちらが先か判別できません。2020-04-01のように、年を先頭にして保存してください。</translation>
    </message>
    <message>
      <source>“{value}” in field “{field}” is not a date. Write it like 2020-04-01 or 令和2年4月1日, or empty it.</source>
      <translation>フィールド「{field}」の「{value}」は日付として読めません。2020-04-01や令和2年4月1日のように入力するか、空欄にしてください。</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: dates with only a month or a year stand for its middle: {count}.</source>
      <translation>レイヤ「{layer}」のフィールド「{field}」：年または年月だけの日付{count}件は、その期間の中央の日とみなしました。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: the file is larger than {size} MB. Add up or filter its rows first.</source>
      <translation>レイヤ「{layer}」：ファイルが{size}MBを超えています。先に行を集計するか、絞り込んでください。</translation>
    </message>
    <message>
      <source>“{file}” does not hold exactly one text table. Unzip it and choose the table.</source>
      <translation>「{file}」の中のテキスト形式の表が1つではありません。展開してから、表を選んでください。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: the file cannot be read after row {row}. Look there for an unclosed quotation mark.</source>
      <translation>レイヤ「{layer}」：{row}行目より後を読み込めません。その付近に閉じていない引用符がないか確認してください。</translation>
    </message>
    <message>
      <source>It has no rows. The file or sheet is empty.</source>
      <translation>行がありません。ファイルまたはシートが空です。</translation>
    </message>
    <message>
      <source>Rows above the header of “{layer}” were skipped: {count}.</source>
      <translation>「{layer}」の見出しより上の{count}行は読み飛ばしました。</translation>
    </message>
    <message>
      <source>The row has more values than the header. Put quotation marks around values such as 1,200.</source>
      <translation>この行には見出しより多くの値があります。1,200のような値は引用符で囲んでください。</translation>
    </message>
    <message>
      <source>“{title}” cannot be written to {path}. Choose a folder that you may write to and that has room, and close the file in other programs. {reason}</source>
      <translation>「{title}」を{path}に書き出せません。書き込みができて空き容量のあるフォルダを選び、ほかのプログラムで開いている場合は閉じてください。{reason}</translation>
    </message>
    <message>
      <source>The results could not be saved, nor the earlier files put back. Those are now in: {folders}</source>
      <translation>結果を保存できず、元のファイルも戻せませんでした。元のファイルは次の場所にあります：{folders}</translation>
    </message>
    <message>
      <source>It was changed by something else while the results were written.</source>
      <translation>結果の書き出し中に、別の操作でファイルが変更されました。</translation>
    </message>
    <message>
      <source>“{file}” was read as {encoding}.</source>
      <translation>「{file}」は{encoding}として読みました。</translation>
    </message>
    <message>
      <source>“{file}” is not in {encoding}. Choose another encoding.</source>
      <translation>「{file}」の文字コードは{encoding}ではありません。別の文字コードを選んでください。</translation>
    </message>
    <message>
      <source>“{file}” is not a table of text in UTF-8, UTF-16, Shift_JIS, EUC-JP or Windows-1252. Choose its encoding, or save it as CSV or xlsx.</source>
      <translation>「{file}」は、UTF-8、UTF-16、Shift_JIS、EUC-JP、Windows-1252のテキストの表ではありません。文字コードを指定するか、CSVかxlsxで保存し直してください。</translation>
    </message>
    <message>
      <source>“{value}” is not a known encoding. Write it like Shift_JIS, EUC-KR or CP1250.</source>
      <translation>「{value}」という文字コードはありません。Shift_JIS、EUC-KR、CP1250のように入力してください。</translation>
    </message>
    <message>
      <source>“{value}” in field “{field}” could mean any of these in layer “{layer}”: {choices}. Spell it exactly as one of them.</source>
      <translation>フィールド「{field}」の「{value}」は、レイヤ「{layer}」の複数の候補（{choices}）に当てはまります。いずれかと同じ表記にしてください。</translation>
    </message>
    <message>
      <source>Ids in field “{field}” of “{table}” that were matched to “{layer}” despite another spelling: {count} ({examples}).</source>
      <translation>「{table}」のフィールド「{field}」のID{count}件は、表記の違いを吸収して「{layer}」と対応付けました（{examples}）。</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: {example} was read as {value}, judging by the other values. If that is wrong, save the numbers without thousands separators.</source>
      <translation>レイヤ「{layer}」のフィールド「{field}」：ほかの値から判断して、{example}を{value}と読みました。誤りであれば、桁区切りのない数値で保存してください。</translation>
    </message>
    <message>
      <source>“{value}” in field “{field}” is not a number. Correct it, or choose another field.</source>
      <translation>フィールド「{field}」の「{value}」は数値ではありません。値を修正するか、別のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>{value} in field “{field}” is negative. Enter 0 or more.</source>
      <translation>フィールド「{field}」の{value}は負の値です。0以上を入力してください。</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: suppressed values (such as *) are treated as empty: {count}.</source>
      <translation>レイヤ「{layer}」のフィールド「{field}」：秘匿値（*など）{count}件は空欄として扱いました。</translation>
    </message>
    <message>
      <source>Every value in field “{field}” is 0 or empty. Choose another field.</source>
      <translation>フィールド「{field}」の値がすべて0か空欄です。別のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>{value} in field “{field}” is too large to be a count. Correct it, or empty it.</source>
      <translation>フィールド「{field}」の{value}は、人数やトリップ数としては大きすぎます。修正するか、空欄にしてください。</translation>
    </message>
    <message>
      <source>Field “{field}” is empty. Enter a number.</source>
      <translation>フィールド「{field}」が空です。数値を入力してください。</translation>
    </message>
    <message>
      <source>“{file}” is damaged or has a password. Save it again without one, as xlsx or CSV.</source>
      <translation>「{file}」は破損しているか、パスワードが付いています。パスワードを付けずに、xlsxかCSVで保存し直してください。</translation>
    </message>
    <message>
      <source>“{file}” cannot be opened as a layer. Check the file, and the name of its table.</source>
      <translation>「{file}」をレイヤとして開けません。ファイルとテーブル名を確認してください。</translation>
    </message>
    <message>
      <source>Sheet “{sheet}” of “{file}” was read.</source>
      <translation>「{file}」のシート「{sheet}」を読み込みました。</translation>
    </message>
    <message>
      <source>“{file}” has several sheets: {sheets}. Only “{sheet}” was read.</source>
      <translation>「{file}」には複数のシート（{sheets}）があります。読み込んだのは「{sheet}」だけです。</translation>
    </message>
    <message>
      <source>“{file}” has no sheet “{sheet}”. Choose one of: {sheets}.</source>
      <translation>「{file}」にシート「{sheet}」がありません。次の中から選んでください：{sheets}。</translation>
    </message>
    <message>
      <source>“{file}” has a sheet of more than {count} cells. Copy the table to a new workbook.</source>
      <translation>「{file}」にセル数が{count}を超えるシートがあります。表を新しいブックにコピーしてください。</translation>
    </message>
    <message>
      <source>The nodes of the graph for {name} need the attributes x and y.</source>
      <translation>{name} のグラフのノードには、属性 x と y が必要です。</translation>
    </message>
    <message>
      <source>Give a data frame or the path of a file for {name}.</source>
      <translation>{name}には、データフレームまたはファイルのパスを指定してください。</translation>
    </message>
    <message>
      <source>“{value}” cannot be opened as a layer for “{title}”.</source>
      <translation>「{value}」を「{title}」のレイヤとして開けません。</translation>
    </message>
    <message>
      <source>Two of its fields are named “{field}”. Rename one.</source>
      <translation>「{field}」という名前のフィールドが2つあります。一方の名前を変えてください。</translation>
    </message>
    <message>
      <source>Give a value for {name}.</source>
      <translation>{name}の値を指定してください。</translation>
    </message>
    <message>
      <source>Give the path of a file for {name}.</source>
      <translation>{name} にはファイルのパスを指定してください。</translation>
    </message>
    <message>
      <source>{name} must be True or False, not {value}.</source>
      <translation>{name}にはTrueかFalseを指定してください。{value}は使えません。</translation>
    </message>
    <message>
      <source>{name} must be a whole number from {least} to {most}, not {value}.</source>
      <translation>{name}には{least}から{most}までの整数を指定してください。{value}は使えません。</translation>
    </message>
    <message>
      <source>The style of {file} was not saved, since it would replace that of {other}. Choose another name.</source>
      <translation>{other}のスタイルを上書きしてしまうため、{file}のスタイルは保存しませんでした。別の名前を選んでください。</translation>
    </message>
    <message>
      <source>Writing “{title}” to {path} would overwrite “{other}”. Choose another file, or another table of a GeoPackage.</source>
      <translation>「{title}」を{path}に書き出すと、「{other}」が上書きされます。別のファイルか、GeoPackage内の別のテーブルを選んでください。</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>タイトル</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>結論</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>地図</translation>
    </message>
    <message>
      <source>Points to check: {count}. They stand before the assumptions.</source>
      <translation>確認が必要な点が{count}件あります。前提条件の前に記載しています。</translation>
    </message>
    <message>
      <source>Please check</source>
      <translation>ご確認ください</translation>
    </message>
    <message>
      <source>This map needs the layer “District boundaries” of the comparison.</source>
      <translation>この地図には、比較結果のレイヤ「地区の境界」が必要です。</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>現況</translation>
    </message>
    <message>
      <source>After</source>
      <translation>計画</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>凡例</translation>
    </message>
    <message>
      <source>The legend has no room for: {layers}. Choose A3, or draw fewer layers.</source>
      <translation>凡例に入りきらないレイヤがあります：{layers}。A3を選ぶか、描くレイヤを減らしてください。</translation>
    </message>
    <message>
      <source>Other layers</source>
      <translation>その他のレイヤ</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <translation>ほか{count}件</translation>
    </message>
    <message>
      <source>{scenario}: {outcome}</source>
      <translation>{scenario}：{outcome}</translation>
    </message>
    <message>
      <source>Made with Transit Planner.</source>
      <translation>Transit Plannerで作成しました。</translation>
    </message>
    <message>
      <source>Footnote</source>
      <translation>脚注</translation>
    </message>
    <message>
      <source>Note: {text}</source>
      <translation>注：{text}</translation>
    </message>
    <message>
      <source>Data credit</source>
      <translation>出典</translation>
    </message>
    <message>
      <source>Title of the page</source>
      <translation>ページ下部のタイトル</translation>
    </message>
    <message>
      <source>Page number</source>
      <translation>ページ番号</translation>
    </message>
    <message>
      <source>The area of the map is not a place on Earth. Check the CRS of the layers and the area.</source>
      <translation>地図の範囲が地球上の位置になりません。レイヤと範囲の座標参照系（CRS）を確認してください。</translation>
    </message>
    <message>
      <source>Scale bar</source>
      <translation>スケールバー</translation>
    </message>
    <message>
      <source>North arrow</source>
      <translation>方位記号</translation>
    </message>
    <message>
      <source>Its file is damaged or incomplete ({reason}). Download it again.</source>
      <translation>ファイルが壊れているか、途中で切れています（{reason}）。もう一度ダウンロードしてください。</translation>
    </message>
    <message>
      <source>Transit Planner needs {package} {needed} or newer, and this QGIS has none that loads.</source>
      <translation>Transit Plannerには{package} {needed}以降が必要ですが、このQGISでは読み込めません。</translation>
    </message>
    <message>
      <source>Transit Planner needs {package} {needed} or newer, and this QGIS has {version}.</source>
      <translation>Transit Plannerには{package} {needed}以降が必要ですが、このQGISのものは{version}です。</translation>
    </message>
    <message>
      <source>Install a current QGIS from qgis.org, or ask your administrator to update the Python packages of this one.</source>
      <translation>qgis.orgから新しいQGISをインストールするか、このQGISのPythonパッケージの更新を管理者に依頼してください。</translation>
    </message>
    <message>
      <source>Only a part of it was saved; the disk may be full.</source>
      <translation>一部しか保存できませんでした。ディスクの空き容量が足りない可能性があります。</translation>
    </message>
    <message>
      <source>Layer “{layer}” has edits that are not saved. Save them first.</source>
      <translation>レイヤ「{layer}」に保存されていない編集があります。先に保存してください。</translation>
    </message>
    <message>
      <source>{layer} ({run})</source>
      <translation>{layer}（{run}）</translation>
    </message>
    <message>
      <source>{amount} (for “{entry}”)</source>
      <translation>{amount}（「{entry}」の場合）</translation>
    </message>
    <message>
      <source>Width: {text}</source>
      <translation>線の太さ：{text}</translation>
    </message>
    <message>
      <source>Size: {text}</source>
      <translation>大きさ：{text}</translation>
    </message>
    <message>
      <source>No plan was found with at most {most} new depots. With the required sites, and with every asset reached in time, the smallest found has {needed}. Allow {needed}, or a longer response time.</source>
      <translation>新設{most}か所以下の計画案が見つかりません。必須の候補地を含み、すべての設備に時間内に着ける案は、見つかった中で最少でも{needed}か所です。上限を{needed}か所にするか、復旧時間の上限を延ばしてください。</translation>
    </message>
    <message>
      <source>The walking speed must be more than 0 km/h, and the bus speed more than that.</source>
      <translation>歩行速度は0km/hより大きく、バスの速度は歩行速度より大きくしてください。</translation>
    </message>
    <message>
      <source>The hours of service must be more than 0 and at most 24.</source>
      <translation>運行時間は0より大きく、24以下にしてください。</translation>
    </message>
    <message>
      <source>The cost of a bus per km must be more than 0.</source>
      <translation>バスの走行費用は0より大きくしてください。</translation>
    </message>
    <message>
      <source>The longest headway must be more than 0 minutes, and not less than the shortest.</source>
      <translation>最長の運行間隔は0分より大きく、最短の運行間隔以上にしてください。</translation>
    </message>
    <message>
      <source>The time limit left no time to sweep these values: {values}. Raise it.</source>
      <translation>制限時間が足りず、次の値は計算できませんでした：{values}。制限時間を延ばしてください。</translation>
    </message>
    <message>
      <source>The paper's method takes at most {most} junctions and places, and this network has {count}. Choose the best method, or a network of main roads only.</source>
      <translation>論文の方法で扱える交差点と地点は{most}か所までですが、このネットワークには{count}か所あります。推奨の方法を選ぶか、幹線道路だけのネットワークを使ってください。</translation>
    </message>
    <message>
      <source>The longest walk, the places on a bus, the busiest hour's share and the penalty for a trip that is not served must be more than 0.</source>
      <translation>徒歩距離の上限、バスの定員、ピーク率、移動手段のないトリップに見込む費用は、0より大きくしてください。</translation>
    </message>
    <message>
      <source>No clock-face headway lies between the shortest and the longest. Widen them to include one of these: {minutes}.</source>
      <translation>最短と最長の運行間隔の間に、パターンダイヤにできる間隔がありません。次のいずれかを含むように広げてください：{minutes}。</translation>
    </message>
    <message>
      <source>The longest route must be longer than the shortest, and than the stop spacing.</source>
      <translation>路線長の上限は、路線長の下限と停留所間隔より長くしてください。</translation>
    </message>
    <message>
      <source>The number of new sites is {count}, but {required} sites are marked as required. Raise the number to at least {required}.</source>
      <translation>新規施設の数は{count}ですが、必須の地点が{required}か所あります。施設数を{required}以上にしてください。</translation>
    </message>
    <message>
      <source>The number of new sites is {count}, but only {available} can be chosen. Lower it to {available} or less.</source>
      <translation>新規施設の数は{count}ですが、選べる候補地は{available}か所だけです。施設数を{available}以下にしてください。</translation>
    </message>
    <message>
      <source>The required sites cost {cost}, more than the budget of {budget}. Raise the budget to at least {cost}.</source>
      <translation>必須の地点の費用は合計{cost}で、予算{budget}を超えます。予算を{cost}以上にしてください。</translation>
    </message>
    <message>
      <source>The number of sites to close is {count}, but only {available} may close. Lower it, or mark more sites as closable.</source>
      <translation>廃止する施設数は{count}ですが、廃止できる施設は{available}か所だけです。数を減らすか、廃止可の施設を増やしてください。</translation>
    </message>
    <message>
      <source>The saving to make is {saving}, but at most {most} can be saved. Lower it, open fewer new sites, or let more sites close.</source>
      <translation>削減目標額は{saving}ですが、削減できるのは最大{most}です。目標額を下げるか、新設を減らすか、廃止できる施設を増やしてください。</translation>
    </message>
    <message>
      <source>Choosing {count} out of {sites} sites is too large a task: the two multiplied may be at most {limit}. Use fewer possible sites, or split the area into parts.</source>
      <translation>{sites}か所の候補地から{count}か所を選ぶ問題は大きすぎます。両者の積の上限は{limit}です。候補地を減らすか、区域を分割してください。</translation>
    </message>
    <message>
      <source>More than {limit} pairs of residents and sites are near enough to matter, which is the limit. Use a coarser mesh, fewer possible sites or a shorter cutoff, or open more sites.</source>
      <translation>計画に影響する住民と候補地の組が、上限の{limit}を超えます。メッシュを粗くする、候補地を減らす、移動の上限を短くする、または開設数を増やしてください。</translation>
    </message>
    <message>
      <source>For one of the population fields the best plan's value is 0, so no regret can be measured. Remove it.</source>
      <translation>最良案の値が0になる人口フィールドがあり、リグレットを計算できません。そのフィールドを外してください。</translation>
    </message>
    <message>
      <source>No plan serves the demand within these limits.</source>
      <translation>この制約のもとで需要を満たす計画案はありません。</translation>
    </message>
    <message>
      <source>No plan that serves the demand within these limits was found in time. A longer time limit may find one.</source>
      <translation>この制約のもとで需要を満たす計画案は、制限時間内に見つかりませんでした。制限時間を延ばすと見つかる可能性があります。</translation>
    </message>
    <message>
      <source>Its nearest site is {cost} {unit} away, beyond the cutoff of {cutoff}. Places beyond the cutoff: {count}. A cutoff of at least {cost} {unit} is needed; or add sites, or cover a smaller share.</source>
      <translation>最寄りの候補地まで{cost}{unit}あり、移動の上限{cutoff}を超えています。上限を超える需要点は{count}か所です。上限を{cost}{unit}以上にするか、候補地を増やすか、カバーする割合を下げてください。</translation>
    </message>
    <message>
      <source>All sites together have a capacity of {capacity}, but {demand} must be served. The shortfall is {shortfall}. Raise the capacities, or add sites.</source>
      <translation>全施設の容量の合計は{capacity}ですが、{demand}を受け持つ必要があります。不足は{shortfall}です。容量を増やすか、候補地を追加してください。</translation>
    </message>
    <message>
      <source>Its demand of {demand} must go to one site, but the largest that it can reach has a capacity of {capacity}. Raise that to {demand}, or split the feature.</source>
      <translation>この需要{demand}は1つの施設に割り当てる必要がありますが、到達できる施設の容量は最大{capacity}です。容量を{demand}以上にするか、データを分割してください。</translation>
    </message>
    <message>
      <source>Capacity is the cause: within these limits the sites hold at most {capacity}, but {demand} must be served. The shortfall is {shortfall}.</source>
      <translation>原因は容量です。この条件では施設の容量は最大{capacity}ですが、{demand}を受け持つ必要があります。不足は{shortfall}です。</translation>
    </message>
    <message>
      <source>Capacity is the cause: the sites have room enough in all, but not within reach of everyone, or not for whole features. The best attempt left {shortfall} without a place.</source>
      <translation>原因は容量です。合計では足りていますが、通える範囲に空きがないか、地区を分けずには収まりません。最も良い試算でも{shortfall}が受け入れ先のないまま残りました。</translation>
    </message>
    <message>
      <source>Allow more sites, or raise the cutoff.</source>
      <translation>開設数を増やすか、移動の上限を大きくしてください。</translation>
    </message>
    <message>
      <source>None was found with every site open either. Raise the capacities or the cutoff, or add sites.</source>
      <translation>すべての候補地に設置しても見つかりませんでした。容量か移動の上限を大きくするか、候補地を追加してください。</translation>
    </message>
    <message>
      <source>It would work with {closed} closed and {count} new.</source>
      <translation>廃止{closed}か所、新設{count}か所であれば成り立ちます。</translation>
    </message>
    <message>
      <source>It would work with this many new sites: {count}.</source>
      <translation>新規施設を{count}か所にすれば実現できます。</translation>
    </message>
    <message>
      <source>It would work with a budget of {budget} and this many new sites: {count}.</source>
      <translation>予算を{budget}、新規施設を{count}か所にすれば実現できます。</translation>
    </message>
    <message>
      <source>With the present limits, a cutoff of {cutoff} {unit} would work.</source>
      <translation>施設数と予算がこのままでも、移動の上限を{cutoff}{unit}にすれば実現できます。</translation>
    </message>
    <message>
      <source>Some places reach only some of the sites: a separate piece of the network needs a site of its own.</source>
      <translation>一部の候補地にしか到達できない需要点があります。ネットワークが分断されている場合は、部分ごとに施設が必要です。</translation>
    </message>
    <message>
      <source>No set of sites was found that keeps all the limits at once. Shorten the least distance between sites, ask for fewer new or required sites, or ask for a smaller saving.</source>
      <translation>すべての条件を同時に満たす施設の組み合わせが見つかりませんでした。施設間の最小距離を短くするか、新設・必須の施設を減らすか、削減目標額を下げてください。</translation>
    </message>
    <message>
      <source>This problem is too large for a MIP solver, or not linear, so the built-in search solved it.</source>
      <translation>この問題はMIPソルバーには大きすぎるか、線形でないため、内蔵の探索で解きました。</translation>
    </message>
    <message>
      <source>No demand can reach any site. Check the network's connections and directions, or the cost table's ids.</source>
      <translation>どの需要点からも候補地に到達できません。ネットワークの接続と通行方向、またはコスト表のIDを確認してください。</translation>
    </message>
    <message>
      <source>More than {limit} pairs of sites are within the least distance. Shorten it, or use fewer sites.</source>
      <translation>最小距離より近い候補地の組が{limit}を超えています。距離を短くするか、候補地を減らしてください。</translation>
    </message>
    <message>
      <source>These routes run through the barriers of “{layer}”, and count as if they still could: {routes}. To stop them, redraw or delete them.</source>
      <translation>次の路線は「{layer}」のバリアを通りますが、運行できるものとして計算します：{routes}。止めるには、描き直すか削除してください。</translation>
    </message>
    <message>
      <source>It closes all of “{layer}”. Choose other barriers.</source>
      <translation>「{layer}」のすべてが通行止めになります。別のバリアを選んでください。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these barriers touch no open line of the network: {ids}.</source>
      <translation>レイヤ「{layer}」：次のバリアは、ネットワークの通行できるラインに接していません：{ids}。</translation>
    </message>
    <message>
      <source>The barriers of “{layer}” close {closed} km of the network and slow {slowed} km, bridges included.</source>
      <translation>「{layer}」のバリアにより、橋も含めてネットワークの {closed} km が通行止め、{slowed} km が減速になります。</translation>
    </message>
    <message>
      <source>The factor {value} in field “{field}” is less than 1. Enter 2 for twice as long, or 0 to close.</source>
      <translation>フィールド「{field}」の倍率 {value} が1未満です。2倍の時間がかかるなら2、通行止めなら0を入力してください。</translation>
    </message>
    <message>
      <source>It has no geometry.</source>
      <translation>ジオメトリがありません。</translation>
    </message>
    <message>
      <source>Routes do not pass through the nodes of zones.</source>
      <translation>経路はゾーンのノードを通り抜けないものとしました。</translation>
    </message>
    <message>
      <source>Lines are joined by the node ids in fields “{start}” and “{end}”.</source>
      <translation>ラインは、フィールド「{start}」と「{end}」のノードIDで接続しました。</translation>
    </message>
    <message>
      <source>Lines joined by node id are not also joined at gaps or crossings.</source>
      <translation>ノードIDで接続する場合、すき間や交差箇所での接続は行いません。</translation>
    </message>
    <message>
      <source>Lines are joined where they share a vertex.</source>
      <translation>ラインは、頂点を共有する箇所で接続しました。</translation>
    </message>
    <message>
      <source>Gaps of up to {size} m between lines are bridged.</source>
      <translation>ライン間の{size}m以下のすき間は接続しました。</translation>
    </message>
    <message>
      <source>Lines that cross on the same level are joined there.</source>
      <translation>同じ階層で交差するラインは、交点で接続しました。</translation>
    </message>
    <message>
      <source>Small pieces of “{layer}” that are not joined to the rest: {count}.</source>
      <translation>「{layer}」には、ほかの部分とつながっていない小さな断片が{count}か所あります。</translation>
    </message>
    <message>
      <source>Layer “{layer}” falls into {count} separate pieces, and no route runs from one to another.</source>
      <translation>レイヤ「{layer}」は{count}個の部分に分断されており、互いに行き来できません。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these features of separate pieces cross without a shared vertex: {pairs}. If they are junctions, tick “join lines where they cross”.</source>
      <translation>レイヤ「{layer}」：分断された部分どうしの次のラインが、頂点を共有せずに交差しています：{pairs}。交差点であれば、「交差するラインを接続する」にチェックを入れてください。</translation>
    </message>
    <message>
      <source>All of it lies inside the barriers of “{layer}”. Choose other barriers.</source>
      <translation>すべてが「{layer}」のバリアの中にあります。別のバリアを選んでください。</translation>
    </message>
    <message>
      <source>It lies inside a barrier.</source>
      <translation>バリアの中にあります。</translation>
    </message>
    <message>
      <source>{count} people ({share}) live inside the barriers of “{layer}”. No way is found for them.</source>
      <translation>{count} 人（{share}）が「{layer}」のバリアの中に住んでいます。この人たちの経路は求めません。</translation>
    </message>
    <message>
      <source>Features of “{layer}” stand at the nodes with their ids.</source>
      <translation>「{layer}」のデータは、同じIDのノードに置きました。</translation>
    </message>
    <message>
      <source>The barriers cut all of it off from “{layer}”. Choose other barriers.</source>
      <translation>バリアにより、すべてが「{layer}」から切り離されています。別のバリアを選んでください。</translation>
    </message>
    <message>
      <source>No feature is within {limit} m of layer “{network}”; the nearest is {distance} m away. One of the two layers probably has the wrong CRS. If not, raise the greatest distance from the network.</source>
      <translation>レイヤ「{network}」から{limit}m以内にデータがありません（最も近いもので{distance}m）。どちらかのレイヤのCRSが誤っている可能性があります。CRSが正しければ、ネットワークまでの最大距離を大きくしてください。</translation>
    </message>
    <message>
      <source>Barriers cut it off from the network.</source>
      <translation>バリアによりネットワークから切り離されています。</translation>
    </message>
    <message>
      <source>It is more than {limit} m from the network.</source>
      <translation>ネットワークから{limit}mより離れています。</translation>
    </message>
    <message>
      <source>Features of “{layer}” are tied to the network at most {distance} m away.</source>
      <translation>「{layer}」の各地点からネットワークへの接続距離は、最大{distance}mです。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these are over {limit} m from the network, and are tied to it in a straight line: {ids}.</source>
      <translation>レイヤ「{layer}」：次の地点はネットワークから {limit} m 以上離れており、直線で接続しています：{ids}。</translation>
    </message>
    <message>
      <source>{count} people live there.</source>
      <translation>そこには {count} 人が住んでいます。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these are nearest to a one-way line that cannot be both reached and left, and were tied to the main network instead: {ids}.</source>
      <translation>レイヤ「{layer}」：次の地点は、出入りの両方はできない一方通行のラインが最寄りのため、代わりに主要なネットワークに接続しました：{ids}。</translation>
    </message>
    <message>
      <source>A point beside a motorway or above a tunnel is tied to the nearest ordinary road.</source>
      <translation>高速道路の脇やトンネルの上にある地点は、最寄りの一般道に接続します。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these are nearest to a short, disconnected scrap of line, and were tied to the main network instead: {ids}.</source>
      <translation>レイヤ「{layer}」：次の地点は、最寄りのラインが孤立した短い断片のため、主要なネットワークに接続しました：{ids}。</translation>
    </message>
    <message>
      <source>It has no lines. Choose a layer of roads or railways drawn as lines.</source>
      <translation>ラインがありません。道路や鉄道のラインレイヤを選んでください。</translation>
    </message>
    <message>
      <source>The feature is not a line, or has no length.</source>
      <translation>ラインでないか、長さが0のデータです。</translation>
    </message>
    <message>
      <source>Field “{field}” is empty. Enter the node's id, or join the lines by geometry.</source>
      <translation>フィールド「{field}」が空です。ノードIDを入力するか、ジオメトリでラインを接続してください。</translation>
    </message>
    <message>
      <source>Routes have the least total of field “{field}”.</source>
      <translation>経路は、フィールド「{field}」の合計が最小のものです。</translation>
    </message>
    <message>
      <source>Routes are the shortest by distance.</source>
      <translation>経路は、距離が最短のものです。</translation>
    </message>
    <message>
      <source>One-way rules are ignored, as for people on foot.</source>
      <translation>徒歩を想定し、一方通行の規制は無視しました。</translation>
    </message>
    <message>
      <source>Every line can be travelled both ways.</source>
      <translation>すべてのラインを両方向に通行できるものとしました。</translation>
    </message>
    <message>
      <source>Every line is one-way.</source>
      <translation>すべてのラインを一方通行としました。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: lines with these unknown codes in field “{field}” take the default direction: {codes}. To change that, enter the values for each direction.</source>
      <translation>レイヤ「{layer}」：フィールド「{field}」のコードが不明なライン（{codes}）は、既定の通行方向としました。変更するには、各方向を表す値を入力してください。</translation>
    </message>
    <message>
      <source>One-way lines follow field “{field}”.</source>
      <translation>一方通行はフィールド「{field}」に従いました。</translation>
    </message>
    <message>
      <source>Roundabouts and motorways are one-way unless they say otherwise.</source>
      <translation>環状交差点と高速道路は、指定がなければ一方通行とします。</translation>
    </message>
    <message>
      <source>These values of “maxspeed” are no speed limits, and were not used: {values}. Correct them to km/h.</source>
      <translation>「maxspeed」の次の値は制限速度として読めないため、使いませんでした：{values}。km/h の値に直してください。</translation>
    </message>
    <message>
      <source>Routes are the fastest at the speeds in field “{field}”.</source>
      <translation>経路は、フィールド「{field}」の速度で所要時間が最短のものです。</translation>
    </message>
    <message>
      <source>The speed {value} in field “{field}” is negative. Correct it, or empty it to use the default speed.</source>
      <translation>フィールド「{field}」の速度{value}は負の値です。修正するか、空欄にして既定の速度を使ってください。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: lines with no usable speed in field “{field}” run at {speed} km/h: {count}.</source>
      <translation>レイヤ「{layer}」：フィールド「{field}」に有効な速度がないライン{count}本は、時速{speed}kmとしました。</translation>
    </message>
    <message>
      <source>Routes are the fastest at {speed} km/h.</source>
      <translation>経路は、時速{speed}kmで所要時間が最短のものです。</translation>
    </message>
    <message>
      <source>Vehicles run at the speed limit, with no stops or queues. Where none is given, they run at these km/h: {speeds}.</source>
      <translation>車両は停止や渋滞なしに制限速度で走るものとします。制限速度がない道路の速度（km/h）：{speeds}。</translation>
    </message>
    <message>
      <source>Within {distance} m, its features have about {pairs} million links or stops near them, and the limit is {limit} million. Use a shorter distance or fewer features.</source>
      <translation>データから{distance} m以内にあるリンクや停留所は延べ約{pairs}百万件で、上限は{limit}百万件です。距離を短くするか、データを減らしてください。</translation>
    </message>
    <message>
      <source>Its Overture rules cannot be read. Save the segments as GeoPackage, GeoJSON or GeoParquet, which keep such fields whole.</source>
      <translation>Overtureの規則を読み込めません。こうしたフィールドを完全に保持できるGeoPackage、GeoJSON、GeoParquetのいずれかで保存してください。</translation>
    </message>
    <message>
      <source>The {count} routes would have about {steps} million links in all, and the limit is {limit} million. Use larger zones, fewer pairs, or a network without its minor roads.</source>
      <translation>{count}本の経路のリンク数は合計で約{steps}百万となり、上限の{limit}百万を超えます。ゾーンを大きくするか、ODペアを減らすか、細街路を除いたネットワークを使ってください。</translation>
    </message>
    <message>
      <source>Its id “{id}” in field “{field}” also belongs to feature {other}, which is another place. Choose a field in which each place has its own id.</source>
      <translation>フィールド「{field}」のID「{id}」が、別の場所にあるデータ番号{other}と重複しています。場所ごとにIDが異なるフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Features of “{layer}” that share an id are one place, like the platforms of an interchange. Such places: {count}.</source>
      <translation>「{layer}」でIDが同じデータは、乗換駅のホームのように1つの地点として扱いました（{count}か所）。</translation>
    </message>
    <message>
      <source>Field “{field}” is empty. Give every feature an id, or choose another field.</source>
      <translation>フィールド「{field}」が空です。すべてのデータにIDを付けるか、別のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>To join lines by node id, choose both the from-node field and the to-node field.</source>
      <translation>ノードIDでラインを接続するには、始点ノードと終点ノードの両方のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>The default speed must be more than 0 km/h.</source>
      <translation>既定の速度は0km/hより大きくしてください。</translation>
    </message>
    <message>
      <source>People on foot move at a car's speed. Enter a walking speed, such as 4.8, for “{setting}”.</source>
      <translation>徒歩の移動が自動車の速度で計算されます。「{setting}」に4.8などの歩行速度を入力してください。</translation>
    </message>
    <message>
      <source>It has no heights. Run QGIS's “Drape (set Z value from raster)” on it first, or switch the slopes off.</source>
      <translation>標高がありません。先にQGISの「ドレープ（ラスタ値をZ値に代入）」を実行するか、坂道の設定を外してください。</translation>
    </message>
    <message>
      <source>All of “{layer}” has one height. Check that the elevation raster covers it.</source>
      <translation>「{layer}」の標高がすべて同じです。標高ラスタがこの範囲を覆っているか確認してください。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these features are too steep to be true, and count as {most}%: {ids}. Check that the elevation raster covers them, and is in metres.</source>
      <translation>レイヤ「{layer}」：次のラインは勾配があり得ないほど急なため、{most}%として扱います：{ids}。標高ラスタがこの範囲を覆い、単位がメートルであるか確認してください。</translation>
    </message>
    <message>
      <source>Walking follows the gradient, by Tobler's hiking function. A distance is the one that takes as long on the level. Bridges and tunnels run straight between their ends.</source>
      <translation>徒歩はToblerのハイキング関数により勾配に応じた速さとします。距離は、同じ時間がかかる平地の距離に換算します。橋とトンネルは両端を直線で結びます。</translation>
    </message>
    <message>
      <source>Older walkers are as slow downhill as uphill.</source>
      <translation>高齢の歩行者は、下り坂も上り坂と同じだけ遅くなるものとします。</translation>
    </message>
    <message>
      <source>None of its lines is open to this way of travel. Choose another, or another layer.</source>
      <translation>この移動手段で通行できるラインがありません。別の移動手段か、別のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>Buses keep off motorways, and off the {count} paths, service roads and other lines that are not for them.</source>
      <translation>バスは、高速道路と、歩道・構内道路などバスに適さない{count}本のラインを通りません。</translation>
    </message>
    <message>
      <source>It is not a road, or is not built.</source>
      <translation>道路ではないか、未供用です。</translation>
    </message>
    <message>
      <source>People cannot walk on this kind of road.</source>
      <translation>歩行者が通行できない種類の道路です。</translation>
    </message>
    <message>
      <source>Cars cannot use this kind of road.</source>
      <translation>この種類の道路は自動車が通れません。</translation>
    </message>
    <message>
      <source>Buses cannot use this kind of road.</source>
      <translation>バスが通行できない種類の道路です。</translation>
    </message>
    <message>
      <source>Its field “other_tags” is cut short or damaged, so one-way rules and limits may be missing. Lines like this: {count}. Save the roads from their source as a GeoPackage, since a shapefile cuts long texts.</source>
      <translation>フィールド「other_tags」が途中で切れているか壊れているため、一方通行や通行規制が抜けているおそれがあります。該当する線：{count} 件。シェープファイルは長い文字列を切り詰めるので、元の道路データから GeoPackage に保存し直してください。</translation>
    </message>
    <message>
      <source>“{layer}” has no road classes, so every line of it is open. If some are not, choose its class or width field.</source>
      <translation>「{layer}」には道路種別がないため、すべてのラインを通行できるものとします。通れないものがある場合は、種別または幅員のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>{mode}: these classes of “{layer}” are open, unless a line's own tags close it: {classes}.</source>
      <translation>{mode}: 「{layer}」の次の種別を、タグで禁止されていない限り通行できます：{classes}。</translation>
    </message>
    <message>
      <source>By field “{field}”, a car needs a width of 2 m and a bus 4 m.</source>
      <translation>フィールド「{field}」により、自動車には幅員2 m、バスには4 mが必要です。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: lines with these unknown classes in field “{field}” count as ordinary roads: {classes}.</source>
      <translation>レイヤ「{layer}」：フィールド「{field}」の次の不明な種別は、一般の道路として扱います：{classes}。</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>空欄</translation>
    </message>
    <message>
      <source>Every line of “{layer}” is used as it is, and what these tags say is ignored: {tags}. To follow them, choose a way of travel: on foot, by car or by bus.</source>
      <translation>「{layer}」のすべてのラインをそのまま使い、次のタグの内容は無視します：{tags}。タグに従うには、移動手段（徒歩・自動車・バス）を選んでください。</translation>
    </message>
    <message>
      <source>Field “{field}” holds no widths. Choose a field of metres, such as 5.5 or “3m-5.5m未満”.</source>
      <translation>フィールド「{field}」に幅員がありません。5.5 や「3m-5.5m未満」のようなメートルのフィールドを選んでください。</translation>
    </message>
    <message>
      <source>More than {most} pairs of homes, stops and hubs lie within the longest walk of each other. Shorten the longest walk, use larger cells for the residents, or plan one district at a time.</source>
      <translation>徒歩距離の上限内にある居住地・停留所・拠点の組が{most}組を超えています。徒歩距離の上限を短くするか、住民のメッシュを大きくするか、地区ごとに分けて計画してください。</translation>
    </message>
    <message>
      <source>Band (1 = nearest)</source>
      <translation>圏域（1 = 最も近い）</translation>
    </message>
    <message>
      <source>From</source>
      <translation>起点</translation>
    </message>
    <message>
      <source>Up to</source>
      <translation>上限</translation>
    </message>
    <message>
      <source>People</source>
      <translation>人数</translation>
    </message>
    <message>
      <source>Area (km²)</source>
      <translation>面積（km²）</translation>
    </message>
    <message>
      <source>Band of travel</source>
      <translation>到達圏</translation>
    </message>
    <message>
      <source>The limits of the bands must be up to five numbers above 0, such as 5, 10, 20.</source>
      <translation>到達圏の区切りは、5, 10, 20 のように0より大きい5個までの数値で入力してください。</translation>
    </message>
    <message>
      <source>Up to {limit} {unit}</source>
      <translation>{limit} {unit}以内</translation>
    </message>
    <message>
      <source>A duty lasts at most {span} hours, with {signing} minutes for signing on and off, and ends where it began. It has at most {driving} hours of driving, and {rest} minutes of rest, in breaks of at least {least}, for each {stint} hours of it. Drivers may change buses.</source>
      <translation>1仕業の拘束時間は点呼などの{signing}分を含めて{span}時間以内とし、始めた場所で終えます。運転時間は{driving}時間以内とし、運転{stint}時間ごとに合計{rest}分（1回{least}分以上）休憩します。運転者は車両を乗り換えられます。</translation>
    </message>
    <message>
      <source>Its weight is empty or suppressed.</source>
      <translation>重みが空欄または秘匿です。</translation>
    </message>
    <message>
      <source>People are those in field “{field}” of “{layer}”.</source>
      <translation>人数には「{layer}」のフィールド「{field}」を使いました。</translation>
    </message>
    <message>
      <source>Its population is empty or suppressed.</source>
      <translation>人口が空欄か秘匿値です。</translation>
    </message>
    <message>
      <source>No population field was chosen, so the features of “{layer}” are counted.</source>
      <translation>人口フィールドが選ばれていないため、「{layer}」の件数を数えました。</translation>
    </message>
    <message>
      <source>Features were counted, not people. To count people, choose “{field}” as the population field.</source>
      <translation>人数ではなく件数を数えました。人数を数えるには、人口フィールドに「{field}」を選んでください。</translation>
    </message>
    <message>
      <source>Polygons of “{layer}” that share an id are parts of one area, and a figure that they repeat counts once. Such areas: {count}.</source>
      <translation>「{layer}」でIDが同じポリゴンは1つの区域の一部とし、重複する値は1回だけ数えました。該当する区域：{count}。</translation>
    </message>
    <message>
      <source>Share within each travel cost</source>
      <translation>移動コスト別の累積割合</translation>
    </message>
    <message>
      <source>Travel ({unit})</source>
      <translation>移動コスト（{unit}）</translation>
    </message>
    <message>
      <source>No resident lives in any of its polygons. Check its CRS.</source>
      <translation>どのポリゴンにも住民がいません。座標参照系（CRS）を確認してください。</translation>
    </message>
    <message>
      <source>Residents belong to the district of “{layer}” in which their point lies.</source>
      <translation>住民は、その位置を含む「{layer}」の地区に属するものとします。</translation>
    </message>
    <message>
      <source>In no district</source>
      <translation>地区外</translation>
    </message>
    <message>
      <source>There are {count} terminals and depots, and the limit is {limit}. Take fewer depots or routes.</source>
      <translation>起終点と車庫が合わせて {count} か所ありますが、上限は {limit} か所です。車庫または路線を減らしてください。</translation>
    </message>
    <message>
      <source>There are {count} bus trips to schedule together, and the limit is {limit}. Let each operator keep its own buses, or take fewer routes.</source>
      <translation>まとめて割り当てるバスの便が{count}便あり、上限の{limit}便を超えています。事業者ごとに車両を分けるか、路線を減らしてください。</translation>
    </message>
    <message>
      <source>A bus may run any trip of its operator.</source>
      <translation>車両は同じ事業者のどの便にも使えます。</translation>
    </message>
    <message>
      <source>A bus may run any trip.</source>
      <translation>車両はどの便にも使えます。</translation>
    </message>
    <message>
      <source>It runs empty between terminals at {speed} km/h.</source>
      <translation>起終点の間は時速{speed} kmで回送します。</translation>
    </message>
    <message>
      <source>It rests {minutes} minutes after each trip. Spare buses are not counted.</source>
      <translation>各便の後に{minutes}分の折り返し時間をとります。予備車は含みません。</translation>
    </message>
    <message>
      <source>A bus may run on every line of the network.</source>
      <translation>バスはネットワークのすべてのラインを通れるものとします。</translation>
    </message>
    <message>
      <source>Buses keep off the {count} lines whose field “{field}” is one of: {values}.</source>
      <translation>フィールド「{field}」が次の値である{count}本のラインには、バスは通りません：{values}。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: no line has these values for roads without buses: {values}. Field “{field}” holds: {present}.</source>
      <translation>レイヤ「{layer}」：バスが通れない道路を示す次の値を持つラインはありません：{values}。フィールド「{field}」にある値：{present}。</translation>
    </message>
    <message>
      <source>The trips per person and every value of time must be more than 0.</source>
      <translation>1人あたりのトリップ数と、すべての時間価値は、0より大きくしてください。</translation>
    </message>
    <message>
      <source>Enter one value of time for each group field, separated by semicolons. Fields: {fields}; values: {values}.</source>
      <translation>人口区分のフィールドごとに時間価値を1つずつ、セミコロンで区切って入力してください。フィールドは{fields}個、値は{values}個です。</translation>
    </message>
    <message>
      <source>The groups' values of time, “{text}”, are not all numbers. Write 1000; 300.</source>
      <translation>人口区分ごとの時間価値「{text}」に、数値でないものがあります。1000; 300 のように入力してください。</translation>
    </message>
    <message>
      <source>To keep buses off some roads, choose the field that holds those values.</source>
      <translation>バスが通れない道路を指定するには、その値が入っているフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Every feature of “{layer}” could be a hub.</source>
      <translation>「{layer}」のすべての地点を拠点の候補地とします。</translation>
    </message>
    <message>
      <source>Each new hub costs {cost} a day.</source>
      <translation>新設する拠点の費用は、1か所あたり1日{cost}円です。</translation>
    </message>
    <message>
      <source>Every site is excluded or off the network. Add a site near the roads.</source>
      <translation>すべての候補地が除外されているか、ネットワークから離れています。道路の近くに候補地を追加してください。</translation>
    </message>
    <message>
      <source>The number of new hubs is exactly {count}.</source>
      <translation>新設する拠点は、ちょうど{count}か所です。</translation>
    </message>
    <message>
      <source>The number of new hubs is at most {count}.</source>
      <translation>新設する拠点は、{count}か所以下です。</translation>
    </message>
    <message>
      <source>Each person makes {rate} trips a day to a hub, and an hour of travel is worth {value}.</source>
      <translation>拠点へのトリップは1人1日{rate}回、移動1時間の価値は{value}円とします。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: where field “{field}” is empty or suppressed, nobody counts as in that group. Such features: {count}.</source>
      <translation>レイヤ「{layer}」：フィールド「{field}」が空または秘匿のデータでは、その区分の人口を0とします。該当するデータ：{count}件。</translation>
    </message>
    <message>
      <source>The groups have more people than the population. Choose the population field, and group fields that count separate parts of it; field “{field}” goes over.</source>
      <translation>人口区分の合計が人口を上回っています。人口フィールドと、互いに重ならない区分のフィールドを選んでください。フィールド「{field}」で超過しています。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: where field “{field}” is more than the population, it is cut to fit. Such features: {count}.</source>
      <translation>レイヤ「{layer}」：フィールド「{field}」が人口を上回るデータでは、人口に収まるように減らします。該当するデータ：{count}件。</translation>
    </message>
    <message>
      <source>For the people in field “{field}”, an hour is worth {value}.</source>
      <translation>フィールド「{field}」の人口の時間価値は、1時間{value}円です。</translation>
    </message>
    <message>
      <source>Hardly any bus earns this much. Check the riders, the fare and the costs.</source>
      <translation>バスの収支率としては高すぎます。利用者数、運賃、費用を確認してください。</translation>
    </message>
    <message>
      <source>Some buses have more riders than their {places} places.</source>
      <translation>定員（{places}人）を超える便があります。</translation>
    </message>
    <message>
      <source>Journeys</source>
      <translation>移動経路</translation>
    </message>
    <message>
      <source>Leg</source>
      <translation>区間</translation>
    </message>
    <message>
      <source>Mode (walk, on_demand, bus, tram, rail, ferry or other)</source>
      <translation>手段（walk、on_demand、bus、tram、rail、ferry、other）</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>路線</translation>
    </message>
    <message>
      <source>From stop</source>
      <translation>出発停留所</translation>
    </message>
    <message>
      <source>Departs at</source>
      <translation>発車時刻</translation>
    </message>
    <message>
      <source>To stop</source>
      <translation>到着停留所</translation>
    </message>
    <message>
      <source>Arrives at</source>
      <translation>到着時刻</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>分</translation>
    </message>
    <message>
      <source>Wait since the last leg (min)</source>
      <translation>前の区間からの待ち時間（分）</translation>
    </message>
    <message>
      <source>Stays aboard (1 = yes)</source>
      <translation>乗ったまま（1 = はい）</translation>
    </message>
    <message>
      <source>Route id</source>
      <translation>路線ID</translation>
    </message>
    <message>
      <source>Trip id</source>
      <translation>便ID</translation>
    </message>
    <message>
      <source>Walk</source>
      <translation>徒歩</translation>
    </message>
    <message>
      <source>Demand-responsive transport</source>
      <translation>デマンド交通</translation>
    </message>
    <message>
      <source>Bus</source>
      <translation>バス</translation>
    </message>
    <message>
      <source>Train, tram or ferry</source>
      <translation>鉄道・路面電車・船</translation>
    </message>
    <message>
      <source>There would be {count} pairs of places, and the limit is {limit}. Use a coarser mesh or fewer destinations, or take one district at a time.</source>
      <translation>地点の組合せが {count} 組になりますが、上限は {limit} 組です。粗いメッシュを使う、目的地を減らす、地区ごとに実行する、のいずれかを行ってください。</translation>
    </message>
    <message>
      <source>{origins} origins and {destinations} destinations are too many for this timetable. Shorten the window or the longest journey, use a coarser mesh, or take one district at a time.</source>
      <translation>この時刻表に対して、出発地 {origins} 件と目的地 {destinations} 件は多すぎます。時間幅か最長の所要時間を短くする、粗いメッシュを使う、地区ごとに実行する、のいずれかを行ってください。</translation>
    </message>
    <message>
      <source>People arrive by {time}.</source>
      <translation>{time} までに到着するものとします。</translation>
    </message>
    <message>
      <source>People leave at {time}.</source>
      <translation>{time} に出発するものとします。</translation>
    </message>
    <message>
      <source>People arrive by each minute from {first} to {time}.</source>
      <translation>{first} から {time} までの毎分を到着期限として調べます。</translation>
    </message>
    <message>
      <source>People leave at each minute from {time} to {last}.</source>
      <translation>{time} から {last} までの毎分を出発時刻として調べます。</translation>
    </message>
    <message>
      <source>The time is that which {share}% of those minutes keep to.</source>
      <translation>所要時間は、そのうち{share}%が収まる値です。</translation>
    </message>
    <message>
      <source>Waiting counts, and a journey takes at most {minutes} minutes.</source>
      <translation>待ち時間を含み、所要時間は最長 {minutes} 分です。</translation>
    </message>
    <message>
      <source>On foot</source>
      <translation>徒歩</translation>
    </message>
    <message>
      <source>{count} journeys are too many to draw; the limit is {limit}. Skip that output, or select fewer places.</source>
      <translation>経路が {count} 件あり、描ける上限の {limit} 件を超えています。この出力を省くか、地点を減らしてください。</translation>
    </message>
    <message>
      <source>Building the network</source>
      <translation>ネットワークを構築しています</translation>
    </message>
    <message>
      <source>People walk at {speed} km/h and at most {walk} m at a time, are at the stop {slack} seconds early, and ride at most {rides} vehicles. Every vehicle is on time and has room.</source>
      <translation>徒歩は {speed} km/h で1回につき最長 {walk} m、停留所には {slack} 秒前に着き、乗車は最多 {rides} 回とします。すべての便は定刻どおりで、満員にならないものとします。</translation>
    </message>
    <message>
      <source>“{name}” is the timetable of {day}.</source>
      <translation>「{name}」は {day} の時刻表です。</translation>
    </message>
    <message>
      <source>Demand-responsive transport runs from {start} to {end}, within each of its areas and between it and the nearest hub. People wait {wait} minutes for it.</source>
      <translation>デマンド交通は {start} から {end} まで、各区域の中と、区域と最寄りの拠点の間を運行します。待ち時間は {wait} 分です。</translation>
    </message>
    <message>
      <source>Demand-responsive transport must end after it starts. Write 1 a.m. as 25:00.</source>
      <translation>デマンド交通の終了時刻は開始時刻より後にしてください。翌日の午前1時は 25:00 と書きます。</translation>
    </message>
    <message>
      <source>Enter a time to leave or a time to arrive, but not both.</source>
      <translation>出発時刻と到着時刻は、どちらか一方だけを入力してください。</translation>
    </message>
    <message>
      <source>With no streets, a walk is 1.3 times the straight line.</source>
      <translation>道路がないため、徒歩の距離は直線距離の1.3倍とします。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: places over {limit} m from “{streets}” walk 1.3 times the straight line: {count}.</source>
      <translation>レイヤ「{layer}」：「{streets}」から {limit} m 以上離れた地点は、直線距離の1.3倍を歩くものとします：{count} 件。</translation>
    </message>
    <message>
      <source>{count} pairs among {origins} origins and {destinations} destinations have a cost.</source>
      <translation>出発地{origins}か所と目的地{destinations}か所の間で、{count}ペアの移動コストを求めました。</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>平均</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>中央値</translation>
    </message>
    <message>
      <source>Longest</source>
      <translation>最大</translation>
    </message>
    <message>
      <source>Share of pairs (%)</source>
      <translation>ペアの割合（%）</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>ペア</translation>
    </message>
    <message>
      <source>How far</source>
      <translation>移動コストの分布</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>出発地</translation>
    </message>
    <message>
      <source>Destination</source>
      <translation>目的地</translation>
    </message>
    <message>
      <source>Trips</source>
      <translation>トリップ数</translation>
    </message>
    <message>
      <source>Desire lines</source>
      <translation>希望線</translation>
    </message>
    <message>
      <source>A straight line between each two zones, with the trips in both directions. It needs the zones.</source>
      <translation>ゾーン間を結ぶ直線で、両方向のトリップ数を持ちます。ゾーンの指定が必要です。</translation>
    </message>
    <message>
      <source>To</source>
      <translation>終点</translation>
    </message>
    <message>
      <source>Trips, both directions</source>
      <translation>トリップ数（両方向）</translation>
    </message>
    <message>
      <source>Trips as drawn</source>
      <translation>トリップ数（順方向）</translation>
    </message>
    <message>
      <source>Trips back</source>
      <translation>トリップ数（逆方向）</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>延長（m）</translation>
    </message>
    <message>
      <source>Rank by trips</source>
      <translation>トリップ数の順位</translation>
    </message>
    <message>
      <source>The next 900 pairs</source>
      <translation>101～1,000位のペア</translation>
    </message>
    <message>
      <source>The 100 busiest pairs (wider = more)</source>
      <translation>上位100ペア（太いほど多い）</translation>
    </message>
    <message>
      <source>Trips in the OD table</source>
      <translation>OD表のトリップ数</translation>
    </message>
    <message>
      <source>Pairs with trips</source>
      <translation>トリップのあるODペア数</translation>
    </message>
    <message>
      <source>Trips from origin to destination</source>
      <translation>出発地から目的地へのトリップ数</translation>
    </message>
    <message>
      <source>The busiest pairs</source>
      <translation>トリップの多いODペア</translation>
    </message>
    <message>
      <source>Each next best plan gives up at least {count} of the sites of every plan before it. A new site that moves less than {distance} m is the same site.</source>
      <translation>次善案はそれぞれ、先行するどの案とも{count}か所以上の施設が異なります。新設の位置の違いが{distance} m未満なら同じ施設とみなします。</translation>
    </message>
    <message>
      <source>Other plans that were found to keep the limits and differ enough: {count}.</source>
      <translation>条件を満たし、十分に異なる案として見つかった数：{count}。</translation>
    </message>
    <message>
      <source>Plan number</source>
      <translation>案の番号</translation>
    </message>
    <message>
      <source>Open instead</source>
      <translation>代わりに置く施設</translation>
    </message>
    <message>
      <source>Not open</source>
      <translation>置かない施設</translation>
    </message>
    <message>
      <source>Value of the goal</source>
      <translation>目的関数値</translation>
    </message>
    <message>
      <source>Against this plan</source>
      <translation>本案との差</translation>
    </message>
    <message>
      <source>Next best plans</source>
      <translation>次善案</translation>
    </message>
    <message>
      <source>Proven gap</source>
      <translation>最適性ギャップ</translation>
    </message>
    <message>
      <source>A demand-responsive trip costs more than the penalty for a trip that is not served, so nobody gets one. Raise the penalty to serve them.</source>
      <translation>デマンド交通の1トリップの費用が、移動手段のないトリップに見込む費用以上のため、誰にも充てられません。充てるには、みなし費用を大きくしてください。</translation>
    </message>
    <message>
      <source>Route {number}</source>
      <translation>{number}系統</translation>
    </message>
    <message>
      <source>Stop {number}</source>
      <translation>停留所{number}</translation>
    </message>
    <message>
      <source>In the busiest hour more than {capacity} riders want one bus on these routes: {routes}. The figures assume that all get on. Shorten the headways, or use larger buses.</source>
      <translation>次の路線では、ピーク時の1便の利用者が{capacity}名を超えます：{routes}。数値は全員が乗れるものとして計算しています。運行間隔を短くするか、大きな車両にしてください。</translation>
    </message>
    <message>
      <source>Nobody's best way to a hub is by these routes: {routes}. Trips to other places are not counted.</source>
      <translation>次の路線は、どの住民にとっても拠点への最良の手段になりません：{routes}。拠点以外へのトリップは数えていません。</translation>
    </message>
    <message>
      <source>Railways, trams and ferries carry riders, but their costs are not counted.</source>
      <translation>鉄道、路面電車、船は利用できますが、その費用は数えません。</translation>
    </message>
    <message>
      <source>The hubs and buses cost more than the budget.</source>
      <translation>拠点とバスの費用が予算を超えています。</translation>
    </message>
    <message>
      <source>Pattern id</source>
      <translation>パターンID</translation>
    </message>
    <message>
      <source>Direction (0 or 1)</source>
      <translation>方向（0または1）</translation>
    </message>
    <message>
      <source>Hubs</source>
      <translation>拠点</translation>
    </message>
    <message>
      <source>The hubs of the plan, existing ones included, with the people whom each serves.</source>
      <translation>既存のものを含む計画の拠点と、それぞれの利用人口です。</translation>
    </message>
    <message>
      <source>Hub number (1 = most people)</source>
      <translation>拠点番号（利用人口の多い順）</translation>
    </message>
    <message>
      <source>People served</source>
      <translation>受け持ち人口</translation>
    </message>
    <message>
      <source>Trips a day</source>
      <translation>トリップ数（/日）</translation>
    </message>
    <message>
      <source>Mean travel time, with the wait (min)</source>
      <translation>待ち時間を含む平均所要時間（分）</translation>
    </message>
    <message>
      <source>Existing hub</source>
      <translation>既存の拠点</translation>
    </message>
    <message>
      <source>New hub</source>
      <translation>新設する拠点</translation>
    </message>
    <message>
      <source>Bus routes</source>
      <translation>バス路線</translation>
    </message>
    <message>
      <source>A line for each direction of each route, on the road's centre line, with its service and its accounts.</source>
      <translation>路線の方向ごとに道路の中心線を通るラインで、運行内容と収支を持ちます。</translation>
    </message>
    <message>
      <source>Headway (min)</source>
      <translation>運行間隔（分）</translation>
    </message>
    <message>
      <source>First departure</source>
      <translation>始発時刻</translation>
    </message>
    <message>
      <source>Last departure</source>
      <translation>最終便の発車時刻</translation>
    </message>
    <message>
      <source>Departures a day</source>
      <translation>運行本数（本/日）</translation>
    </message>
    <message>
      <source>Running time (min)</source>
      <translation>所要時間（分）</translation>
    </message>
    <message>
      <source>Stops</source>
      <translation>停留所</translation>
    </message>
    <message>
      <source>Vehicle-km</source>
      <translation>走行キロ</translation>
    </message>
    <message>
      <source>Riders a day</source>
      <translation>利用者数（人/日）</translation>
    </message>
    <message>
      <source>Riders on the fullest bus</source>
      <translation>最も混む便の乗車人数</translation>
    </message>
    <message>
      <source>Operating cost per day</source>
      <translation>運行経費（日額）</translation>
    </message>
    <message>
      <source>Fare revenue per day</source>
      <translation>運賃収入（日額）</translation>
    </message>
    <message>
      <source>Vehicles of the whole route</source>
      <translation>路線全体の必要車両数</translation>
    </message>
    <message>
      <source>Cost recovery of the whole route (%)</source>
      <translation>路線全体の収支率（%）</translation>
    </message>
    <message>
      <source>Subsidy per rider of the whole route</source>
      <translation>路線全体の利用者1人あたり補助額</translation>
    </message>
    <message>
      <source>Map colour</source>
      <translation>地図の色</translation>
    </message>
    <message>
      <source>Offset on the map, in line widths</source>
      <translation>地図上のずらし幅（線の本数）</translation>
    </message>
    <message>
      <source>Mode (bus, rail, tram, ferry or other)</source>
      <translation>交通機関（bus、rail、tram、ferry、other）</translation>
    </message>
    <message>
      <source>Drawn by (shape, roads, mixed or straight)</source>
      <translation>描画方法（shape、roads、mixed、straight）</translation>
    </message>
    <message>
      <source>Offsets on the map, between vertices</source>
      <translation>地図上のずらし幅（頂点の区間ごと）</translation>
    </message>
    <message>
      <source>Bus route</source>
      <translation>バス路線</translation>
    </message>
    <message>
      <source>Bus stops</source>
      <translation>バス停留所</translation>
    </message>
    <message>
      <source>A point for each call of each line, in order. Lines that share a stop give it the same id.</source>
      <translation>各ラインが停車する順のポイントです。複数のラインが使う停留所は、同じIDになります。</translation>
    </message>
    <message>
      <source>Stop id</source>
      <translation>停留所ID</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>順序</translation>
    </message>
    <message>
      <source>Minutes from the first stop</source>
      <translation>起点からの所要時間（分）</translation>
    </message>
    <message>
      <source>Boardings a day on this line</source>
      <translation>このラインの乗車人数（人/日）</translation>
    </message>
    <message>
      <source>Departures a day, all lines</source>
      <translation>全ラインの運行本数（本/日）</translation>
    </message>
    <message>
      <source>Bus stop</source>
      <translation>バス停</translation>
    </message>
    <message>
      <source>Residents' trips</source>
      <translation>住民の移動</translation>
    </message>
    <message>
      <source>Each place of residence, with its hub, its way of getting there and the minutes that a trip takes.</source>
      <translation>居住地ごとの行き先の拠点、移動手段、所要時間です。</translation>
    </message>
    <message>
      <source>Id of the residents</source>
      <translation>住民のID</translation>
    </message>
    <message>
      <source>Travels by (walk, bus, drt or unserved)</source>
      <translation>移動手段（walk＝徒歩、bus＝バス、drt＝デマンド交通、unserved＝なし）</translation>
    </message>
    <message>
      <source>Id of the hub</source>
      <translation>拠点のID</translation>
    </message>
    <message>
      <source>Name of the hub</source>
      <translation>拠点名</translation>
    </message>
    <message>
      <source>Walking (min)</source>
      <translation>徒歩（分）</translation>
    </message>
    <message>
      <source>Riding (min)</source>
      <translation>乗車（分）</translation>
    </message>
    <message>
      <source>Waiting (min)</source>
      <translation>待ち（分）</translation>
    </message>
    <message>
      <source>Whole trip (min)</source>
      <translation>所要時間（分）</translation>
    </message>
    <message>
      <source>Cost of a trip: time, and any penalty or on-demand cost</source>
      <translation>1トリップの費用（時間費用、みなし費用、デマンド交通の費用）</translation>
    </message>
    <message>
      <source>Not served</source>
      <translation>サービスが届かない</translation>
    </message>
    <message>
      <source>Walks to a hub</source>
      <translation>拠点まで徒歩</translation>
    </message>
    <message>
      <source>Takes the bus</source>
      <translation>バスを利用</translation>
    </message>
    <message>
      <source>New hubs</source>
      <translation>新設する拠点数</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>路線</translation>
    </message>
    <message>
      <source>Buses needed</source>
      <translation>必要車両数</translation>
    </message>
    <message>
      <source>Vehicle-km a day</source>
      <translation>走行キロ（km/日）</translation>
    </message>
    <message>
      <source>Spending on hubs, buses and demand-responsive transport per day</source>
      <translation>拠点、バス、デマンド交通への支出（日額）</translation>
    </message>
    <message>
      <source>Bus fare revenue per day (empty with no fare)</source>
      <translation>バスの運賃収入（日額、運賃がなければ空）</translation>
    </message>
    <message>
      <source>Mean travel time, with the wait (minutes)</source>
      <translation>待ち時間を含む平均所要時間（分）</translation>
    </message>
    <message>
      <source>People who can reach a hub on foot or by bus (%)</source>
      <translation>徒歩かバスで拠点に行ける人口（%）</translation>
    </message>
    <message>
      <source>People on demand-responsive transport</source>
      <translation>デマンド交通を使う人口</translation>
    </message>
    <message>
      <source>People not served or left out</source>
      <translation>移動手段がない、または対象外の人口</translation>
    </message>
    <message>
      <source>Made with Transit Planner. The model extends Enomoto, Eom and Suzuki, “Simultaneous location of hubs and public transportation routes for minimizing social costs”, to routes that can be operated.</source>
      <translation>Transit Plannerで作成しました。モデルは、榎本俊祐・嚴先鏞・鈴木勉「社会コストを最小化する拠点と公共交通路線の同時配置」を、実際に運行できる路線に拡張したものです。</translation>
    </message>
    <message>
      <source>The social cost is {cost} a day. Hubs: {hubs}; routes: {routes}; buses: {buses}.</source>
      <translation>拠点{hubs}か所、{routes}路線、バス{buses}台で、社会的費用は1日{cost}です。</translation>
    </message>
    <message>
      <source>on hubs, buses and on-demand trips</source>
      <translation>拠点、バス、デマンド交通の合計</translation>
    </message>
    <message>
      <source>of a budget of {budget}</source>
      <translation>予算は{budget}</translation>
    </message>
    <message>
      <source>walking {walk}, riding {ride}, waiting {wait}</source>
      <translation>徒歩{walk}、乗車{ride}、待ち{wait}</translation>
    </message>
    <message>
      <source>Social cost per day</source>
      <translation>社会的費用（日額）</translation>
    </message>
    <message>
      <source>spending and the worth of people's time</source>
      <translation>支出と住民の時間費用の合計</translation>
    </message>
    <message>
      <source>Spending per day</source>
      <translation>支出（日額）</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>カバー率</translation>
    </message>
    <message>
      <source>can reach a hub on foot or by bus</source>
      <translation>徒歩かバスで拠点に行ける人口</translation>
    </message>
    <message>
      <source>Mean trip (minutes)</source>
      <translation>平均所要時間（分）</translation>
    </message>
    <message>
      <source>if everyone makes {rate} trips a day</source>
      <translation>全員が1日{rate}回移動する場合</translation>
    </message>
    <message>
      <source>Cost recovery of the buses</source>
      <translation>バスの収支率</translation>
    </message>
    <message>
      <source>Buses</source>
      <translation>バス</translation>
    </message>
    <message>
      <source>Residents' time</source>
      <translation>住民の時間費用</translation>
    </message>
    <message>
      <source>Penalty for trips not served</source>
      <translation>移動手段のないトリップに見込む費用</translation>
    </message>
    <message>
      <source>Cost per day</source>
      <translation>費用（日額）</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>割合</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>合計</translation>
    </message>
    <message>
      <source>Where the cost lies</source>
      <translation>費用の内訳</translation>
    </message>
    <message>
      <source>How people reach a hub</source>
      <translation>拠点への移動手段</translation>
    </message>
    <message>
      <source>From and to</source>
      <translation>起終点</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>Loop from {stop}</source>
      <translation>{stop}発の循環</translation>
    </message>
    <message>
      <source>Peak load</source>
      <translation>最大乗車人数</translation>
    </message>
    <message>
      <source>The routes</source>
      <translation>路線の一覧</translation>
    </message>
    <message>
      <source>Revenue per day</source>
      <translation>運賃収入（日額）</translation>
    </message>
    <message>
      <source>Cost recovery (%)</source>
      <translation>収支率（%）</translation>
    </message>
    <message>
      <source>Subsidy per rider</source>
      <translation>1人あたり補助額</translation>
    </message>
    <message>
      <source>A subsidy below 0 is a profit.</source>
      <translation>補助額が負の路線は黒字です。</translation>
    </message>
    <message>
      <source>Enter a fare to see revenue and cost recovery.</source>
      <translation>運賃を入力すると、収入と収支率を示します。</translation>
    </message>
    <message>
      <source>The accounts of the routes</source>
      <translation>路線別の収支</translation>
    </message>
    <message>
      <source>Hub</source>
      <translation>拠点</translation>
    </message>
    <message>
      <source>These {count} serve the most people. The layer of hubs has them all.</source>
      <translation>利用人口の多い{count}か所を示しています。すべての拠点は、拠点のレイヤにあります。</translation>
    </message>
    <message>
      <source>The hubs</source>
      <translation>拠点の一覧</translation>
    </message>
    <message>
      <source>It has no road on which a bus could go and come back. Check the one-way and no-bus settings.</source>
      <translation>バスが往復できる道路がありません。一方通行と、バスが通れない道路の設定を確認してください。</translation>
    </message>
    <message>
      <source>Buses prefer the main roads of field “{field}”.</source>
      <translation>バスは、フィールド「{field}」が示す幹線道路を優先します。</translation>
    </message>
    <message>
      <source>{name} East</source>
      <translation>{name}東</translation>
    </message>
    <message>
      <source>{name} North</source>
      <translation>{name}北</translation>
    </message>
    <message>
      <source>{name} West</source>
      <translation>{name}西</translation>
    </message>
    <message>
      <source>{name} South</source>
      <translation>{name}南</translation>
    </message>
    <message>
      <source>Near {name}</source>
      <translation>{name}前</translation>
    </message>
    <message>
      <source>These routes of today run beyond “{layer}”, so they stay as they are, and count towards the limits: {routes}.</source>
      <translation>現況の次の路線は「{layer}」の範囲外を走るため、そのまま残し、予算と台数の上限に含めます：{routes}。</translation>
    </message>
    <message>
      <source>These {count} sites are stations or hubs today, so they cost nothing: {names}.</source>
      <translation>次の{count}か所は現況の駅または拠点のため、費用はかかりません：{names}。</translation>
    </message>
    <message>
      <source>Nobody lives near the roads. Check the CRS and the population field.</source>
      <translation>道路の近くに住民がいません。CRSと人口フィールドを確認してください。</translation>
    </message>
    <message>
      <source>No road leads from it to a possible hub.</source>
      <translation>拠点の候補地へ道路がつながっていません。</translation>
    </message>
    <message>
      <source>With the barriers, {count} people can reach no hub. They are in none of the figures.</source>
      <translation>バリアにより、{count} 人はどの拠点にも行けません。この人たちはどの数値にも含まれません。</translation>
    </message>
    <message>
      <source>It has more than {most} routes. Give the lines of one route the same “route_id”, or take one district at a time.</source>
      <translation>路線が{most}本を超えています。同じ路線のラインには同じ「route_id」を付けるか、地区ごとに分けて実行してください。</translation>
    </message>
    <message>
      <source>The lines of its route call more than {most} times in all. Give them different values of “route_id”, or use fewer stops.</source>
      <translation>この路線のラインの停車回数が合計{most}回を超えています。別々の「route_id」を付けるか、停留所を減らしてください。</translation>
    </message>
    <message>
      <source>People walk at {speed} km/h and at most {limit} m at a time: to a hub, or to a stop and from another. Riders wait half a headway and do not change routes. Half of the trips go to the hub and half come back.</source>
      <translation>住民は{speed}km/hで歩き、拠点まで、停留所まで、停留所からの徒歩は、それぞれ{limit}m以内とします。バスの利用者は運行間隔の半分を待ち、乗り換えはしません。トリップの半分は拠点への行き、半分は帰りです。</translation>
    </message>
    <message>
      <source>Buses run for {hours} hours a day and rest at least {layover} minutes after each run. They cost {km} per km and {vehicle} per vehicle and day. A bus holds {capacity}, and {peak}% of trips are in the busiest hour.</source>
      <translation>バスは1日{hours}時間運行し、1便ごとに{layover}分以上の折り返し時間をとります。費用は1kmあたり{km}円と、1台1日あたり{vehicle}円です。定員は{capacity}人、ピーク率は{peak}%です。</translation>
    </message>
    <message>
      <source>Demand-responsive transport costs {cost} a trip. It comes after {wait} minutes, and goes to the nearest hub at {speed} km/h over {detour} times the straight distance.</source>
      <translation>デマンド交通の費用は1トリップ{cost}円です。待ち時間は{wait}分で、最寄りの拠点まで直線距離の{detour}倍を{speed}km/hで走ります。</translation>
    </message>
    <message>
      <source>A trip that is not served counts as a cost of {cost}.</source>
      <translation>移動手段のないトリップは、1回{cost}円の費用として数えます。</translation>
    </message>
    <message>
      <source>The budget is {budget} a day. Demand-responsive transport gets only what hubs and buses leave of it.</source>
      <translation>予算は1日{budget}円です。デマンド交通には、拠点とバスに使った残りだけを充てます。</translation>
    </message>
    <message>
      <source>The bus fare is {fare} a ride. It changes neither the number of trips, the social cost nor the budget.</source>
      <translation>バスの運賃は1回{fare}円です。運賃はトリップ数、社会的費用、予算に影響しません。</translation>
    </message>
    <message>
      <source>The search is to keep a service for {share}% of the people who have a stop in reach today.</source>
      <translation>現況で徒歩圏に停留所がある人の{share}%に、サービスを残すよう探索します。</translation>
    </message>
    <message>
      <source>No plan was found that keeps a service for {share}% of those who have one. Allow longer headways or routes, or more money or buses, or keep some of today's routes.</source>
      <translation>現況でサービスがある人の{share}%にサービスを残す計画は見つかりませんでした。運行間隔や路線長の上限を緩めるか、予算やバスを増やすか、現況の路線の一部を残してください。</translation>
    </message>
    <message>
      <source>{share} of the plan's riders live where “{name}” has no service, so no count backs them. Where a new route runs beside another operator's, fewer will ride.</source>
      <translation>計画の利用者の{share}は、「{name}」ではサービスのない地域の住民で、実績による裏付けがありません。新しい路線が他の事業者の路線と並行する区間では、利用者はこれより少なくなります。</translation>
    </message>
    <message>
      <source>A comparison with today needs its scenario and its riders, so those outputs are empty.</source>
      <translation>現況との比較には現況のシナリオと利用者数が必要なため、比較の出力は空です。</translation>
    </message>
    <message>
      <source>This is the best plan found; how close it is to the optimum is not proven.</source>
      <translation>見つかった中で最良の計画案です。最適解にどれだけ近いかは証明されていません。</translation>
    </message>
    <message>
      <source>The plan is proven optimal: no other is better by more than {gap}%.</source>
      <translation>この計画案は最適であることが証明済みです。これを{gap}%を超えて上回る案はありません。</translation>
    </message>
    <message>
      <source>The plan is not proven optimal, but no other is better by more than {gap}%.</source>
      <translation>この計画案が最適であることは証明されていませんが、これを{gap}%を超えて上回る案はありません。</translation>
    </message>
    <message>
      <source>Every point is proven optimal.</source>
      <translation>どの点も、最適であることが証明済みです。</translation>
    </message>
    <message>
      <source>Not every point is proven optimal; the largest proven gap is {gap}%.</source>
      <translation>最適であることが証明されていない点があります。最適性ギャップは最大{gap}%です。</translation>
    </message>
    <message>
      <source>Solver: {solver}; time limit {limit} s; gap asked for {gap}%; seed {seed}. Solving took {seconds} s.</source>
      <translation>ソルバー：{solver}、制限時間：{limit}秒、目標ギャップ：{gap}%、乱数シード：{seed}。計算時間は{seconds}秒でした。</translation>
    </message>
    <message>
      <source>The time limit ended the search. A longer one may find a better plan or prove this one.</source>
      <translation>制限時間に達したため、探索を打ち切りました。制限時間を延ばすと、より良い計画案が見つかるか、この案の最適性を証明できる可能性があります。</translation>
    </message>
    <message>
      <source>The search ended before the time limit, because it could not narrow the gap any further.</source>
      <translation>ギャップをこれ以上縮められないため、制限時間の前に探索を終了しました。</translation>
    </message>
    <message>
      <source>“{value}” is to be left as it is, but is not in “{name}”. Write it as that does, such as {examples}.</source>
      <translation>変更しない対象の「{value}」は「{name}」にありません。{examples}のように、同じ表記にしてください。</translation>
    </message>
    <message>
      <source>The {count} riders a day from stop to stop were taken to be all of today's. If they are only a part, enter the total too.</source>
      <translation>停留所間の利用者数（1日{count}人）を、現況の全利用者とみなしました。一部だけの場合は、合計も入力してください。</translation>
    </message>
    <message>
      <source>All routes</source>
      <translation>全路線</translation>
    </message>
    <message>
      <source>It has no field “{field}”. Give that name to the right one of these: {fields}.</source>
      <translation>フィールド「{field}」がありません。次のうち該当するフィールドをその名前にしてください：{fields}。</translation>
    </message>
    <message>
      <source>By its name, field “{field}” counts neither a day nor a year. Give the riders of one of those.</source>
      <translation>フィールド「{field}」は、名前からみて1日の値でも年間の値でもありません。1日または年間の利用者数にしてください。</translation>
    </message>
    <message>
      <source>Its number of riders is empty or suppressed.</source>
      <translation>利用者数が空欄または秘匿です。</translation>
    </message>
    <message>
      <source>Field “{field}” of “{layer}” has the boardings of a day.</source>
      <translation>「{layer}」のフィールド「{field}」は1日の乗車人数です。</translation>
    </message>
    <message>
      <source>Field “{field}” of “{layer}” has the boardings of a year, which has {days} days like this one.</source>
      <translation>「{layer}」のフィールド「{field}」は年間の乗車人数で、1年はこの日の{days}日分とします。</translation>
    </message>
    <message>
      <source>Each of these stands for several with different names, which were counted together: {values}. If only one is meant, write its name.</source>
      <translation>次の値は、名前の異なる複数のものに当てはまるため、まとめて数えました：{values}。1つだけを指す場合は、その名前を書いてください。</translation>
    </message>
    <message>
      <source>It is a total of other rows.</source>
      <translation>ほかの行の合計です。</translation>
    </message>
    <message>
      <source>These values of field “{field}” are not in “{name}”: {values}. Write them as it does, such as {examples}.</source>
      <translation>フィールド「{field}」の次の値は「{name}」にありません：{values}。{examples}のように、同じ表記にしてください。</translation>
    </message>
    <message>
      <source>It is not in today's timetable.</source>
      <translation>現況のダイヤにありません。</translation>
    </message>
    <message>
      <source>It counts no riders. Check its fields.</source>
      <translation>利用者が1人も計上されていません。フィールドを確認してください。</translation>
    </message>
    <message>
      <source>The rows of each of these were added up: {names}. If they are of different years, keep only one.</source>
      <translation>次のものは複数の行を合計しました：{names}。年度が異なる行であれば、1つだけ残してください。</translation>
    </message>
    <message>
      <source>“{value}” is also part of another row's count. Keep one of the two.</source>
      <translation>「{value}」は別の行の実績にも含まれています。どちらか一方を残してください。</translation>
    </message>
    <message>
      <source>These routes have no count, and share what is left of the total. The riders of each may well be wrong by half: {routes}.</source>
      <translation>次の路線には実績がないため、合計の残りを配分しました。路線ごとの利用者数は5割ほど外れることがあります：{routes}。</translation>
    </message>
    <message>
      <source>The other routes</source>
      <translation>その他の路線</translation>
    </message>
    <message>
      <source>The total leaves no riders for the routes without a count, so it was not used.</source>
      <translation>実績のない路線に配分する利用者が残らないため、入力された合計は使いませんでした。</translation>
    </message>
    <message>
      <source>The routes' counts add up to {counted} riders a day, and not to the {total} that were entered. The counts were used.</source>
      <translation>路線別の実績の合計は1日{counted}人で、入力された{total}人と一致しません。路線別の実績を使いました。</translation>
    </message>
    <message>
      <source>These routes have no count, so their riders are only the model's: {routes}.</source>
      <translation>次の路線には実績がないため、利用者数はモデルのみによる推計です：{routes}。</translation>
    </message>
    <message>
      <source>People go out and back, and take the journey of least effort: its minutes, with walking counted twice, 10 minutes for a change, and more the further it is from the time they wish. The more effort, the fewer ride. {count} such tours were sampled, with seed {seed}.</source>
      <translation>住民は往復し、負担が最小の経路を選びます。負担は所要時間で、徒歩は2倍、乗換は1回10分とし、希望時刻から離れるほど増えます。負担が大きいほど利用者は減ります。乱数シード{seed}で{count}件の往復を抽出しました。</translation>
    </message>
    <message>
      <source>People are better or worse off if their journeys change by {minutes} minute of effort or more. A range is for a response to service and fare of {low} to {high} times the usual.</source>
      <translation>移動の負担が{minutes}分以上変わる人を、改善または悪化とします。幅は、サービスと運賃への反応を標準の{low}～{high}倍とした場合の値です。</translation>
    </message>
    <message>
      <source>A bus costs {km} per km and {hour} per hour in service, {vehicle} per vehicle and {driver} per driver and day. A year has {days} days like this one.</source>
      <translation>バスの経費は、実車1kmあたり{km}、実車1時間あたり{hour}、車両1台1日あたり{vehicle}、運転者1人1日あたり{driver}です。1年はこの日の{days}日分とします。</translation>
    </message>
    <message>
      <source>Those costs are scaled so that today's buses cost {total} a year.</source>
      <translation>これらの単価は、現況のバスの経費が年間{total}になるよう調整しています。</translation>
    </message>
    <message>
      <source>A bus has {places} places, and gives off {co2} kg of CO₂ a km, empty runs included. Cars and rides on demand are not in that figure.</source>
      <translation>バスの定員は{places}人、CO₂排出量は回送を含め1kmあたり{co2}kgです。自家用車とデマンド交通は含みません。</translation>
    </message>
    <message>
      <source>Riders' benefit is what being able to ride is worth to people, at {value} for an hour of effort.</source>
      <translation>利用者便益は、公共交通を利用できることの価値で、負担1時間を{value}として換算します。</translation>
    </message>
    <message>
      <source>A ride pays {fare} today, and {new} after the change.</source>
      <translation>1乗車の運賃は、現況で{fare}、変更後は{new}です。</translation>
    </message>
    <message>
      <source>Railways, trams and ferries carry riders, but their costs and fares are not counted.</source>
      <translation>鉄道・路面電車・船は利用者を運びますが、その経費と運賃は計上しません。</translation>
    </message>
    <message>
      <source>A ride on demand costs {cost}.</source>
      <translation>デマンド交通の経費は1乗車あたり{cost}です。</translation>
    </message>
    <message>
      <source>Without counts, the cost of demand-responsive transport is not known, and is left out.</source>
      <translation>利用実績がないため、デマンド交通の経費は不明で、計上していません。</translation>
    </message>
    <message>
      <source>In “{name}”, trips have other blocks than today. That changes where riders can stay aboard, and so their journeys. To see the timetable's effect alone, schedule the buses of both or of neither.</source>
      <translation>「{name}」は、便の車両運用が現況と異なります。乗ったまま次の便に進める箇所が変わるため、移動も変わります。ダイヤの効果だけを見るには、車両運用を両方で組むか、どちらでも組まないでください。</translation>
    </message>
    <message>
      <source>These routes run beyond the residents or the destinations, or no resident can ride them out and back. So the model misses some of their riders: {routes}.</source>
      <translation>次の路線は、住民や目的地のデータの範囲外を走っているか、往復に使える住民がいません。そのため、モデルは利用者の一部を捉えていません：{routes}。</translation>
    </message>
    <message>
      <source>“{name}” reaches fewer than the {all}% of people who are taken to have a stop, so other operators serve the rest. Of the journeys from or to places that it does not reach, only {share} can be won. If it has every operator, set “People with a stop of any operator in reach today (%)” to 0.</source>
      <translation>「{name}」のカバー率は、想定した公共交通の人口カバー率{all}%より低いため、残りは他の事業者が担っているとみなします。現況でカバーしていない場所を発着する移動のうち、新たに取り込めるのは{share}だけです。すべての事業者を含むシナリオでは、「全事業者を合わせた現況の人口カバー率（%）」を0にしてください。</translation>
    </message>
    <message>
      <source>No riders were counted, so there are no figures of riders, revenue or cost recovery.</source>
      <translation>利用実績がないため、利用者数・収入・収支率は示しません。</translation>
    </message>
    <message>
      <source>Only the total was counted. The riders of a single route may well be wrong by half, and so may the effect of changing it. Add the counts by route.</source>
      <translation>実績は合計のみです。個々の路線の利用者数や、その路線を変更した影響は、5割ほど外れることがあります。路線別の実績を加えてください。</translation>
    </message>
    <message>
      <source>These routes carry over {times} times what the residents and destinations explain: {routes}. A destination is probably missing.</source>
      <translation>次の路線の利用者は、住民と目的地から説明できる数の{times}倍を超えています：{routes}。目的地が欠けている可能性があります。</translation>
    </message>
    <message>
      <source>The model finds no journey for {share} of the counted riders. They stay on their routes, follow the number of trips, and are in no district's figures.</source>
      <translation>実績の利用者の{share}について、モデルは経路を見つけられません。この利用者は同じ路線にとどまり、便数に応じて増減するものとし、地区別の数値には含めません。</translation>
    </message>
    <message>
      <source>In “{name}”, {count} trips have more riders than places, up to {most}, on these routes: {routes}. The figures assume that all get on.</source>
      <translation>「{name}」では{count}便で定員を超え、最大{most}人になります。該当する路線：{routes}。数値は全員が乗車できるものとしています。</translation>
    </message>
    <message>
      <source>No buses could carry so many riders in a day. If the counts are those of a year, say so.</source>
      <translation>1日にこれほどの人数をバスで運ぶことはできません。年間の実績であれば、そのように指定してください。</translation>
    </message>
    <message>
      <source>In “{name}”, fares bring in {share}% of the cost, which hardly any bus does. Check the counts, the fare and the costs.</source>
      <translation>「{name}」の収支率は{share}%で、バスとしてはまずありえない値です。利用実績、運賃、経費を確認してください。</translation>
    </message>
    <message>
      <source>With only a few trips a day, the model probably overstates how riders respond. Lean to the smaller change for: {routes}.</source>
      <translation>1日の便数が少ない場合、モデルは利用者の反応を過大に見積もる傾向があります。次の路線は変化を小さめに見てください：{routes}。</translation>
    </message>
    <message>
      <source>Residents</source>
      <translation>住民</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>シナリオ</translation>
    </message>
    <message>
      <source>Bus trips</source>
      <translation>バスの便数</translation>
    </message>
    <message>
      <source>Kilometres in service</source>
      <translation>実車キロ</translation>
    </message>
    <message>
      <source>Hours in service</source>
      <translation>実車時間</translation>
    </message>
    <message>
      <source>CO₂ (kg)</source>
      <translation>CO₂（kg）</translation>
    </message>
    <message>
      <source>Drivers a day</source>
      <translation>1日の運転者数</translation>
    </message>
    <message>
      <source>Subsidy per day</source>
      <translation>公的負担（日額）</translation>
    </message>
    <message>
      <source>Riders' benefit per day</source>
      <translation>利用者便益（日額）</translation>
    </message>
    <message>
      <source>People with a stop in reach (%)</source>
      <translation>停留所の徒歩圏人口（%）</translation>
    </message>
    <message>
      <source>Change in riders</source>
      <translation>利用者数の増減</translation>
    </message>
    <message>
      <source>Change in riders' benefit</source>
      <translation>利用者便益の増減</translation>
    </message>
    <message>
      <source>Minutes of effort saved on a journey</source>
      <translation>1回の移動で減る負担（分）</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>人口</translation>
    </message>
    <message>
      <source>Lose all service</source>
      <translation>移動手段を失う</translation>
    </message>
    <message>
      <source>Worse off</source>
      <translation>不便になる</translation>
    </message>
    <message>
      <source>Better off</source>
      <translation>便利になる</translation>
    </message>
    <message>
      <source>Newly served</source>
      <translation>新たに移動手段を得る</translation>
    </message>
    <message>
      <source>Of them, by bus or on demand</source>
      <translation>うちバス・デマンド交通</translation>
    </message>
    <message>
      <source>Trips that are too full</source>
      <translation>定員を超える便</translation>
    </message>
    <message>
      <source>Empty kilometres</source>
      <translation>回送キロ</translation>
    </message>
    <message>
      <source>Riders a year</source>
      <translation>年間利用者数</translation>
    </message>
    <message>
      <source>Kilometres in service a year</source>
      <translation>年間実車キロ</translation>
    </message>
    <message>
      <source>Hours in service a year</source>
      <translation>年間実車時間</translation>
    </message>
    <message>
      <source>Cost per year</source>
      <translation>費用（年額）</translation>
    </message>
    <message>
      <source>Revenue per year</source>
      <translation>運賃収入（年額）</translation>
    </message>
    <message>
      <source>Subsidy per year</source>
      <translation>公的負担（年額）</translation>
    </message>
    <message>
      <source>Riders' benefit per year</source>
      <translation>利用者便益（年額）</translation>
    </message>
    <message>
      <source>CO₂ a year (kg)</source>
      <translation>年間CO₂（kg）</translation>
    </message>
    <message>
      <source>Change in cost</source>
      <translation>費用の増減</translation>
    </message>
    <message>
      <source>Change in cost: low</source>
      <translation>費用の増減：低位</translation>
    </message>
    <message>
      <source>Change in cost: high</source>
      <translation>費用の増減：高位</translation>
    </message>
    <message>
      <source>Change in riders: low</source>
      <translation>利用者数の増減：低位</translation>
    </message>
    <message>
      <source>Change in riders: high</source>
      <translation>利用者数の増減：高位</translation>
    </message>
    <message>
      <source>Change in revenue</source>
      <translation>収入の増減</translation>
    </message>
    <message>
      <source>Change in revenue: low</source>
      <translation>収入の増減：低位</translation>
    </message>
    <message>
      <source>Change in revenue: high</source>
      <translation>収入の増減：高位</translation>
    </message>
    <message>
      <source>Change in subsidy</source>
      <translation>公的負担の増減</translation>
    </message>
    <message>
      <source>Change in subsidy: low</source>
      <translation>公的負担の増減：低位</translation>
    </message>
    <message>
      <source>Change in subsidy: high</source>
      <translation>公的負担の増減：高位</translation>
    </message>
    <message>
      <source>Change in riders' benefit: low</source>
      <translation>利用者便益の増減：低位</translation>
    </message>
    <message>
      <source>Change in riders' benefit: high</source>
      <translation>利用者便益の増減：高位</translation>
    </message>
    <message>
      <source>Scenarios side by side</source>
      <translation>シナリオ比較表</translation>
    </message>
    <message>
      <source>A row for each scenario, today first. Figures are for a day unless they say otherwise.</source>
      <translation>シナリオごとに1行で、先頭が現況です。特に断りのない数値は1日あたりです。</translation>
    </message>
    <message>
      <source>Scenarios by route</source>
      <translation>路線別のシナリオ比較</translation>
    </message>
    <message>
      <source>A row for each scenario and route. Routes that share a bus or a driver each have a part of it.</source>
      <translation>シナリオと路線ごとに1行です。車両や運転者を共用する路線には、それを按分します。</translation>
    </message>
    <message>
      <source>Riders counted</source>
      <translation>利用実績</translation>
    </message>
    <message>
      <source>Runs beyond the residents or destinations (1 = yes)</source>
      <translation>住民・目的地の範囲外を走る（1＝該当）</translation>
    </message>
    <message>
      <source>Scenarios by district and group</source>
      <translation>地区・人口区分別のシナリオ比較</translation>
    </message>
    <message>
      <source>A row for each scenario, district and population group. Rows with an empty district are the whole area.</source>
      <translation>シナリオ、地区、人口区分ごとに1行です。地区が空欄の行は全域です。</translation>
    </message>
    <message>
      <source>District</source>
      <translation>地区</translation>
    </message>
    <message>
      <source>Population field</source>
      <translation>人口のフィールド</translation>
    </message>
    <message>
      <source>Who gains and who loses</source>
      <translation>便利になる人と不便になる人</translation>
    </message>
    <message>
      <source>A point for each alternative and place of residence that has service. Tick an alternative's entries to show it.</source>
      <translation>代替案ごと、サービスのある居住地ごとに1点です。表示したい代替案の項目にチェックを入れてください。</translation>
    </message>
    <message>
      <source>Number of the alternative</source>
      <translation>代替案の番号</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>ID</translation>
    </message>
    <message>
      <source>Against the baseline (new, gains, same, loses or lost)</source>
      <translation>比較対象との比較（new、gains、same、loses、lost）</translation>
    </message>
    <message>
      <source>No change</source>
      <translation>変化なし</translation>
    </message>
    <message>
      <source>Change in cost per day</source>
      <translation>1日あたり経費の増減</translation>
    </message>
    <message>
      <source>Change in riders a day (empty without counts)</source>
      <translation>1日あたり利用者数の増減（実績がなければ空）</translation>
    </message>
    <message>
      <source>Change in riders' benefit per day (empty without counts)</source>
      <translation>1日あたり利用者便益の増減（実績がなければ空）</translation>
    </message>
    <message>
      <source>People who lose all service</source>
      <translation>移動手段を失う人口</translation>
    </message>
    <message>
      <source>None of its places can be a destination. Check their weights.</source>
      <translation>目的地にできる地点がありません。重みを確認してください。</translation>
    </message>
    <message>
      <source>It has more than {most} places of residence. Use a coarser mesh.</source>
      <translation>居住地が{most}か所を超えています。より粗いメッシュを使ってください。</translation>
    </message>
    <message>
      <source>No destinations were chosen, so people go to where others live. Add the stations, hospitals, shops and schools for a better picture.</source>
      <translation>目的地が選ばれていないため、住民は他の住民の居住地へ向かうものとします。駅、病院、商業施設、学校を加えると実態に近づきます。</translation>
    </message>
    <message>
      <source>People go to the places of “{layer}”, the nearer and larger the likelier.</source>
      <translation>住民は「{layer}」の地点へ向かい、近くて大きい地点ほど選ばれやすいものとします。</translation>
    </message>
    <message>
      <source>The trips of “{layer}” are by all modes, and two make a tour.</source>
      <translation>「{layer}」のトリップは全交通手段のもので、2トリップで1往復とします。</translation>
    </message>
    <message>
      <source>With no residents, a zone counts one person for each tour that starts there.</source>
      <translation>住民レイヤがないため、各ゾーンの人口は、そこから出発する往復の数とします。</translation>
    </message>
    <message>
      <source>Nobody lives in its zone of origin.</source>
      <translation>出発ゾーンに住民がいません。</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low}～{high}</translation>
    </message>
    <message>
      <source>“{name}” changes the cost by {cost} a day, and the riders by {riders}.</source>
      <translation>「{name}」では、1日あたりの費用が{cost}、利用者が{riders}人変わります。</translation>
    </message>
    <message>
      <source>“{name}” changes the cost by {cost} a day.</source>
      <translation>「{name}」では、1日あたりの費用が{cost}変わります。</translation>
    </message>
    <message>
      <source>{count} people lose all service.</source>
      <translation>{count}人が移動手段を失います。</translation>
    </message>
    <message>
      <source>today {value}</source>
      <translation>現況 {value}</translation>
    </message>
    <message>
      <source>today</source>
      <translation>現況</translation>
    </message>
    <message>
      <source>The scenarios side by side</source>
      <translation>シナリオの比較</translation>
    </message>
    <message>
      <source>Over a year</source>
      <translation>年間の値</translation>
    </message>
    <message>
      <source>The model is fitted to today, and gives {riders} riders a day.</source>
      <translation>モデルは現況に合わせてあり、利用者は1日{riders}人です。</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>停留所</translation>
    </message>
    <message>
      <source>From stop to stop</source>
      <translation>停留所間</translation>
    </message>
    <message>
      <source>What is still missed on a route is added to it or taken off, so that changes start from the counts.</source>
      <translation>路線ごとに残る誤差は加減して補い、変化は実績を起点に計算します。</translation>
    </message>
    <message>
      <source>A total is met by any model, so it shows nothing of how well the routes are met.</source>
      <translation>合計はどんなモデルでも一致させられるため、路線別の再現性はわかりません。</translation>
    </message>
    <message>
      <source>How well today is met</source>
      <translation>現況の再現性</translation>
    </message>
    <message>
      <source>From the residents and destinations alone, the counts are missed by {before} in all. With a factor for each, they are missed by {after}. A factor far from 1 means that something draws riders which the model does not know.</source>
      <translation>住民と目的地だけから推計すると、実績との誤差は全体で{before}です。それぞれに補正係数を掛けると{after}になります。係数が1から大きく離れている場合、モデルが知らない需要があることを示します。</translation>
    </message>
    <message>
      <source>Model alone</source>
      <translation>補正前の推計</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>補正係数</translation>
    </message>
    <message>
      <source>Model with factors</source>
      <translation>補正後の推計</translation>
    </message>
    <message>
      <source>As counted</source>
      <translation>実績と一致</translation>
    </message>
    <message>
      <source>Modelled against counted</source>
      <translation>推計値と実績値</translation>
    </message>
    <message>
      <source>Riders modelled</source>
      <translation>推計利用者数</translation>
    </message>
    <message>
      <source>These are the first {count} of {total}.</source>
      <translation>{total}件のうち最初の{count}件です。</translation>
    </message>
    <message>
      <source>The change from today</source>
      <translation>現況からの変化</translation>
    </message>
    <message>
      <source>Against today</source>
      <translation>現況との差</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>幅</translation>
    </message>
    <message>
      <source>People whose service changes</source>
      <translation>サービスが変わる人口</translation>
    </message>
    <message>
      <source>People lose all service if no stop is left in reach, or no way out and back.</source>
      <translation>「移動手段を失う」のは、歩いて行ける停留所がなくなる人と、バスで往復できなくなる人です。</translation>
    </message>
    <message>
      <source>“{name}” by population group</source>
      <translation>「{name}」の人口区分別</translation>
    </message>
    <message>
      <source>“{name}” by district</source>
      <translation>「{name}」の地区別</translation>
    </message>
    <message>
      <source>Change in trips</source>
      <translation>便数の増減</translation>
    </message>
    <message>
      <source>“{name}” by route</source>
      <translation>「{name}」の路線別</translation>
    </message>
    <message>
      <source>No resident can ride what was counted in “{name}”, out and back. Check the residents, the destinations and the longest walk.</source>
      <translation>「{name}」で実績のある区間を往復に使える住民がいません。住民、目的地、徒歩距離の上限を確認してください。</translation>
    </message>
    <message>
      <source>Every cost of a bus is 0. Enter one, such as the cost per km.</source>
      <translation>バスの経費がすべて0です。1kmあたりの経費など、いずれかを入力してください。</translation>
    </message>
    <message>
      <source>To value a new fare, enter today's too. It must be more than 0.</source>
      <translation>新しい運賃を評価するには、現況の運賃も入力してください。0より大きい値が必要です。</translation>
    </message>
    <message>
      <source>Choose the zones that the OD table refers to.</source>
      <translation>OD表が参照するゾーンを選んでください。</translation>
    </message>
    <message>
      <source>Choose the residents, or an OD table with its zones.</source>
      <translation>住民、またはOD表とそのゾーンを選んでください。</translation>
    </message>
    <message>
      <source>The trips of “{name}” call at stops {count} times a day, and the limit is {limit}. Take fewer routes.</source>
      <translation>「{name}」の便は1日に延べ {count} 回停車しますが、上限は {limit} 回です。路線を減らしてください。</translation>
    </message>
    <message>
      <source>Finding today's journeys</source>
      <translation>現況の経路を探索しています</translation>
    </message>
    <message>
      <source>“{setting}” has no effect without a GTFS zip file.</source>
      <translation>GTFSのzipファイルを選ばない場合、「{setting}」は使われません。</translation>
    </message>
    <message>
      <source>Choose a scenario or a GTFS zip file. “Import GTFS timetables” makes one of several feeds.</source>
      <translation>シナリオまたはGTFSのzipファイルを選んでください。複数のフィードは、GTFSのインポートで1つのシナリオにできます。</translation>
    </message>
    <message>
      <source>These settings come from scenario “{name}”: {settings}.</source>
      <translation>次の設定はシナリオ「{name}」から引き継ぎました：{settings}。</translation>
    </message>
    <message>
      <source>These settings differ from those in brackets, with which scenario “{name}” was made: {settings}.</source>
      <translation>次の設定は、シナリオ「{name}」を作ったときの値（かっこ内）と異なります：{settings}。</translation>
    </message>
    <message>
      <source>ticked</source>
      <translation>オン</translation>
    </message>
    <message>
      <source>not ticked</source>
      <translation>オフ</translation>
    </message>
    <message>
      <source>Reading the timetables</source>
      <translation>時刻表を読み込んでいます</translation>
    </message>
    <message>
      <source>Scenario “{name}” has no trips. Draw a route in it, or choose another.</source>
      <translation>シナリオ「{name}」には便がありません。路線を描くか、別のシナリオを選んでください。</translation>
    </message>
    <message>
      <source>A saving needs the cost of each site. Choose the site cost field.</source>
      <translation>削減額の計算には各施設の費用が必要です。設置費用のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Sites that close</source>
      <translation>廃止する施設</translation>
    </message>
    <message>
      <source>Today's sites that the plan closes. It is added to the map only if there are any.</source>
      <translation>現在の施設のうち、この案で廃止するものです。該当がある場合だけ地図に追加します。</translation>
    </message>
    <message>
      <source>Site that closes</source>
      <translation>廃止する施設</translation>
    </message>
    <message>
      <source>Residents who travel further</source>
      <translation>施設が遠くなる住民</translation>
    </message>
    <message>
      <source>Those whose site is further away than today. It is added to the map only if there are any.</source>
      <translation>現状より施設が遠くなる住民です。該当がある場合だけ地図に追加します。</translation>
    </message>
    <message>
      <source>Residents' id</source>
      <translation>住民のID</translation>
    </message>
    <message>
      <source>Id of today's site</source>
      <translation>現在の施設のID</translation>
    </message>
    <message>
      <source>Travel cost today</source>
      <translation>現在の移動量</translation>
    </message>
    <message>
      <source>Travel cost</source>
      <translation>移動コスト</translation>
    </message>
    <message>
      <source>Extra travel</source>
      <translation>移動量の増加</translation>
    </message>
    <message>
      <source>Travels further (larger = more)</source>
      <translation>遠くなる（大きいほど増加が大）</translation>
    </message>
    <message>
      <source>Can no longer reach a site</source>
      <translation>施設に行けなくなる</translation>
    </message>
    <message>
      <source>People who travel further than today</source>
      <translation>現状より施設が遠くなる人口</translation>
    </message>
    <message>
      <source>Id of its best replacement</source>
      <translation>最良の代替地のID</translation>
    </message>
    <message>
      <source>Loss with that replacement</source>
      <translation>代替地にした場合の損失</translation>
    </message>
    <message>
      <source>The sites of the next best plans that really differ, numbered from 2. They share the time limit.</source>
      <translation>内容が十分に異なる次善案の施設です。番号は2から始まります。制限時間を分け合います。</translation>
    </message>
    <message>
      <source>Not in the first plan (1 = yes)</source>
      <translation>第1案にない（1＝はい）</translation>
    </message>
    <message>
      <source>Site of another plan</source>
      <translation>他の案の施設</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>削減額</translation>
    </message>
    <message>
      <source>Today's sites are those of “{layer}”.</source>
      <translation>現在の施設は「{layer}」のものです。</translation>
    </message>
    <message>
      <source>Site costs are those in field “{field}”.</source>
      <translation>設置費用にはフィールド「{field}」を使いました。</translation>
    </message>
    <message>
      <source>Both layers of sites use the same ids, so today's have “{prefix}” in front.</source>
      <translation>2つの施設レイヤでIDが重なるため、現在の施設のIDの先頭に「{prefix}」を付けました。</translation>
    </message>
    <message>
      <source>No site may close. Choose the layer of today's sites, or mark some as closable.</source>
      <translation>廃止できる施設がありません。現在の施設のレイヤを選ぶか、区分を廃止可にしてください。</translation>
    </message>
    <message>
      <source>No site closes, since neither a number to close nor a saving was entered.</source>
      <translation>廃止する施設数も削減目標額も入力されていないため、施設は廃止しません。</translation>
    </message>
    <message>
      <source>The sites that close cost at least {saving} more than the new ones.</source>
      <translation>廃止する施設の費用は、新設の費用を{saving}以上上回ります。</translation>
    </message>
    <message>
      <source>The number of sites that close is exactly {count}.</source>
      <translation>廃止する施設はちょうど{count}か所です。</translation>
    </message>
    <message>
      <source>It has no geometry, so its distance from other sites is unknown. Set the least distance to 0.</source>
      <translation>ジオメトリがないため、他の施設との距離が分かりません。最小距離を0にしてください。</translation>
    </message>
    <message>
      <source>Each new site is at least {distance} m in a straight line from every other open one.</source>
      <translation>新設する施設は、他のどの施設からも直線で{distance} m以上離します。</translation>
    </message>
    <message>
      <source>New sites need costs too. Choose the site cost field, or enter 0 as the number of new sites.</source>
      <translation>新設する施設にも費用が必要です。設置費用のフィールドを選ぶか、新設数に0を入力してください。</translation>
    </message>
    <message>
      <source>It may close, but has no cost. Enter what closing it saves, or mark it as existing.</source>
      <translation>廃止可ですが、費用が入っていません。廃止で削減できる額を入力するか、区分を既存にしてください。</translation>
    </message>
    <message>
      <source>sites that close, less new ones</source>
      <translation>廃止分から新設分を引いた額</translation>
    </message>
    <message>
      <source>Sites that close: {names}.</source>
      <translation>廃止する施設：{names}。</translation>
    </message>
    <message>
      <source>A budget needs the cost of each site. Choose the site cost field.</source>
      <translation>予算を使うには、候補地ごとの費用が必要です。設置費用のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>With 0 new sites there is no plan. Enter 1 or more, or mark existing sites in a status field.</source>
      <translation>新規施設の数が0では計画案ができません。1以上を入力するか、区分のフィールドで既存施設を指定してください。</translation>
    </message>
    <message>
      <source>chosen</source>
      <translation>選定</translation>
    </message>
    <message>
      <source>required</source>
      <translation>必須</translation>
    </message>
    <message>
      <source>existing</source>
      <translation>既存</translation>
    </message>
    <message>
      <source>kept</source>
      <translation>存続</translation>
    </message>
    <message>
      <source>Every site is excluded. Check field “{field}”.</source>
      <translation>すべての候補地が「除外」になっています。フィールド「{field}」を確認してください。</translation>
    </message>
    <message>
      <source>This required site has no geometry, lies in a barrier, or is too far from the network. Move it, or change its status.</source>
      <translation>この必須の候補地は、ジオメトリがないか、バリアの中にあるか、ネットワークから離れすぎています。移動するか、区分を変更してください。</translation>
    </message>
    <message>
      <source>This is the cheapest site, and it costs {cost}, more than the budget of {budget}. Raise the budget to at least {cost}.</source>
      <translation>最も安いこの候補地でも費用は{cost}で、予算{budget}を超えます。予算を{cost}以上にしてください。</translation>
    </message>
    <message>
      <source>This tool closes no sites, so the closable ones stay open as existing ones.</source>
      <translation>このツールは施設を廃止しないため、廃止可の施設は既存施設として残します。</translation>
    </message>
    <message>
      <source>Field “{field}” is empty. Enter the site's cost, or mark it as excluded.</source>
      <translation>フィールド「{field}」が空です。設置費用を入力するか、区分を「除外」にしてください。</translation>
    </message>
    <message>
      <source>“{value}” in field “{field}” is not a status. Use candidate, required, existing, closable or excluded, or leave it empty.</source>
      <translation>フィールド「{field}」の「{value}」は区分として使えません。候補、必須、既存、廃止可、除外のいずれかにするか、空欄にしてください。</translation>
    </message>
    <message>
      <source>Another feature with the same id has a different value in field “{field}”. Make them equal.</source>
      <translation>同じIDの別のデータと、フィールド「{field}」の値が異なります。同じ値にそろえてください。</translation>
    </message>
    <message>
      <source>The number of new sites is exactly {count}.</source>
      <translation>新規施設の数はちょうど{count}か所です。</translation>
    </message>
    <message>
      <source>The number of new sites is at most {count}.</source>
      <translation>新規施設の数は{count}か所以下です。</translation>
    </message>
    <message>
      <source>The new sites may cost up to {budget} in all.</source>
      <translation>新規施設の費用は合計{budget}までです。</translation>
    </message>
    <message>
      <source>Existing sites that may close: {count}.</source>
      <translation>既存施設のうち廃止できるもの：{count}か所。</translation>
    </message>
    <message>
      <source>Sites: {candidate} candidate, {required} required, {existing} existing and {excluded} excluded or unusable. Required sites count towards the limits; existing ones do not.</source>
      <translation>地点の内訳は、候補{candidate}、必須{required}、既存{existing}、除外・使用不可{excluded}です。必須の地点は施設数と予算に含め、既存の地点は含めません。</translation>
    </message>
    <message>
      <source>min</source>
      <translation>分</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>The way between a point and the network costs nothing.</source>
      <translation>各地点とネットワークの間の移動コストは0としました。</translation>
    </message>
    <message>
      <source>Costs include the straight way between each point and the network.</source>
      <translation>移動コストには、各地点とネットワークの間の直線移動を含みます。</translation>
    </message>
    <message>
      <source>That way is made at {speed} km/h.</source>
      <translation>その区間は {speed} km/h で移動します。</translation>
    </message>
    <message>
      <source>With no network, people travel in a straight line at {speed} km/h.</source>
      <translation>ネットワークの指定がないため、時速{speed}kmで直線的に移動するものとしました。</translation>
    </message>
    <message>
      <source>With no network, distances are straight lines.</source>
      <translation>ネットワークの指定がないため、距離は直線距離です。</translation>
    </message>
    <message>
      <source>Straight lines cross the barriers. Only the places inside them are left out. Choose a network.</source>
      <translation>直線はバリアを横切ります。除外するのはバリアの中の地点だけです。ネットワークを選んでください。</translation>
    </message>
    <message>
      <source>The trips of “{layer}” are estimated, not observed.</source>
      <translation>「{layer}」のトリップ数は推計値で、観測値ではありません。</translation>
    </message>
    <message>
      <source>No trips field was chosen, so each row of “{layer}” counts as one trip.</source>
      <translation>トリップ数のフィールドの指定がないため、「{layer}」の各行を1トリップとして数えました。</translation>
    </message>
    <message>
      <source>Trips are those in field “{field}” of “{layer}”.</source>
      <translation>トリップ数には「{layer}」のフィールド「{field}」を使いました。</translation>
    </message>
    <message>
      <source>Field “{field}” has no trips: every value is 0 or empty. Choose another field.</source>
      <translation>フィールド「{field}」の値がすべて0か空欄で、トリップがありません。別のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Its number of trips is empty or suppressed.</source>
      <translation>トリップ数が空欄か秘匿値です。</translation>
    </message>
    <message>
      <source>Origin and destination are both field “{field}”. Choose two different fields.</source>
      <translation>出発地と目的地が同じフィールド「{field}」になっています。別々のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>These ids are not in layer “{layer}”: {ids}. They have {share} of all trips.</source>
      <translation>次のIDがレイヤ「{layer}」にありません：{ids}。全トリップの{share}に当たります。</translation>
    </message>
    <message>
      <source>(empty)</source>
      <translation>（空欄）</translation>
    </message>
    <message>
      <source>Choose the id field that the origins and destinations refer to.</source>
      <translation>出発地と目的地に対応するIDフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Its origin or destination is not in layer “{layer}”.</source>
      <translation>出発地または目的地がレイヤ「{layer}」にありません。</translation>
    </message>
    <message>
      <source>Rows that repeat a pair were added to it: {count}.</source>
      <translation>同じODペアが重複する{count}行は合算しました。</translation>
    </message>
    <message>
      <source>The rows marked “{total}” in field “{field}” have {stated} trips, but the others have {counted}. The others were counted. To count the totals, keep only their rows.</source>
      <translation>フィールド「{field}」が「{total}」の行は{stated}トリップですが、それ以外の行は{counted}トリップです。後者を数えました。合計を使うには、その行だけを残してください。</translation>
    </message>
    <message>
      <source>Choose its origin and destination fields among: {fields}.</source>
      <translation>出発地と目的地のフィールドを次の中から選んでください：{fields}。</translation>
    </message>
    <message>
      <source>“Import an OD table” reads cross-tables.</source>
      <translation>行列形式の表は「OD表のインポート」で変換できます。</translation>
    </message>
    <message>
      <source>No id field was chosen for “{layer}”, so its feature ids were used. Its field “{field}” also holds the OD table's ids, but for other features. If that is the right one, choose it as the id field.</source>
      <translation>「{layer}」のIDフィールドの指定がないため、データ番号を使いました。フィールド「{field}」にもOD表のIDがありますが、対応するデータが異なります。そちらが正しい場合は、IDフィールドに指定してください。</translation>
    </message>
    <message>
      <source>That layer's field “{field}” has them.</source>
      <translation>これらのIDは、そのレイヤのフィールド「{field}」にあります。</translation>
    </message>
    <message>
      <source>(!) {text}</source>
      <translation>※{text}</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>前提条件</translation>
    </message>
    <message>
      <source>Nothing was left out.</source>
      <translation>除外したデータはありません。</translation>
    </message>
    <message>
      <source>Which</source>
      <translation>対象</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>件数</translation>
    </message>
    <message>
      <source>The “Left out” output lists every one.</source>
      <translation>すべての内訳は、出力「除外データ」にあります。</translation>
    </message>
    <message>
      <source>The MIP solver failed, so the built-in search went on without it. {reason}</source>
      <translation>MIPソルバーが失敗したため、内蔵の探索だけで続行しました。{reason}</translation>
    </message>
    <message>
      <source>No Python program was found to run it in, and the problem is too large to solve inside QGIS.</source>
      <translation>ソルバーを動かすPythonプログラムが見つからず、QGISの内部で解くには問題が大きすぎます。</translation>
    </message>
    <message>
      <source>Its process ended with code {code}.</source>
      <translation>ソルバーのプロセスがコード{code}で終了しました。</translation>
    </message>
    <message>
      <source>The {solver} solver needs the Python package PuLP, which this QGIS does not have. Choose the built-in solver, or install PuLP and {solver}.</source>
      <translation>{solver}ソルバーにはPythonパッケージのPuLPが必要ですが、このQGISにはありません。内蔵ソルバーを選ぶか、PuLPと{solver}をインストールしてください。</translation>
    </message>
    <message>
      <source>The {solver} solver is not installed, or PuLP cannot find it. Choose the built-in solver, or install {solver} and put it on the PATH.</source>
      <translation>{solver}ソルバーがインストールされていないか、PuLPから見つかりません。内蔵ソルバーを選ぶか、{solver}をインストールしてPATHを通してください。</translation>
    </message>
    <message>
      <source>The scenario was made with “{setting}” = “{field}”, but there is no such field. Choose another, or untick “{recall}”.</source>
      <translation>シナリオは「{setting}」=「{field}」で作成されましたが、そのフィールドがありません。別のフィールドを選ぶか、「{recall}」のチェックを外してください。</translation>
    </message>
    <message>
      <source>[{topic}] {label}</source>
      <translation>［{topic}］{label}</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>表形式のファイル</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <source>Open a Copy in the Model Designer…</source>
      <translation>コピーをモデルデザイナで開く…</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>出力</translation>
    </message>
    <message>
      <source>The run was cancelled. No results were kept.</source>
      <translation>実行をキャンセルしました。結果は保存されていません。</translation>
    </message>
    <message>
      <source>The name of “{path}” must end in .pdf or .png.</source>
      <translation>「{path}」のファイル名は、末尾を.pdfまたは.pngにしてください。</translation>
    </message>
    <message>
      <source>“{before}” and “{after}” have no key figure in common. Compare two results of the same tool.</source>
      <translation>「{before}」と「{after}」には共通する指標がありません。同じツールの結果どうしを比較してください。</translation>
    </message>
    <message>
      <source>“{layer}” is not a tool's result, so the page has no key figures.</source>
      <translation>「{layer}」はツールの結果ではないため、主な指標は掲載しません。</translation>
    </message>
    <message>
      <source>“{layer}” has no map. Choose a layer of the result that has one.</source>
      <translation>「{layer}」は地図に描けません。結果のうち、地図に表示されるレイヤを選んでください。</translation>
    </message>
    <message>
      <source>For the layout “{name}”</source>
      <translation>レイアウト「{name}」用</translation>
    </message>
    <message>
      <source>A PNG file has only the first page. Save a PDF file to get them all.</source>
      <translation>PNGファイルには1ページ目だけを保存します。全ページが必要な場合は、PDFで保存してください。</translation>
    </message>
    <message>
      <source>This result holds no report, so it makes one page. Run its tool again.</source>
      <translation>この結果にはレポートが保存されていないため、1ページで出力します。ツールをもう一度実行してください。</translation>
    </message>
    <message>
      <source>Only the document of a comparison that was given districts has a page for each.</source>
      <translation>地区別のページは、地区を指定した比較結果を資料として出力する場合にだけ作成できます。</translation>
    </message>
    <message>
      <source>The map was saved as {file}. Its layout is “{name}”.</source>
      <translation>地図を{file}に保存しました。レイアウト名は「{name}」です。</translation>
    </message>
    <message>
      <source>Data: {sources}</source>
      <translation>出典：{sources}</translation>
    </message>
    <message>
      <source>These inputs of that run were not found. Choose them again: {layers}.</source>
      <translation>実行時に使った次の入力データが見つかりません。選び直してください：{layers}。</translation>
    </message>
    <message>
      <source>Open the Dialog of This Result…</source>
      <translation>この結果の設定でツールを開く…</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Use a smaller area, fewer sites or larger zones.</source>
      <translation>メモリが不足しました。対象範囲を狭めるか、候補地を減らすか、ゾーンを大きくしてください。</translation>
    </message>
    <message>
      <source>Writing the results</source>
      <translation>結果を書き出しています</translation>
    </message>
    <message>
      <source>No stop in reach</source>
      <translation>徒歩圏に停留所がない</translation>
    </message>
    <message>
      <source>No connection all day</source>
      <translation>終日つながる便がない</translation>
    </message>
    <message>
      <source>The journey takes too long</source>
      <translation>時間がかかりすぎる</translation>
    </message>
    <message>
      <source>Nothing early enough</source>
      <translation>間に合う便がない</translation>
    </message>
    <message>
      <source>No way back</source>
      <translation>帰りの便がない</translation>
    </message>
    <message>
      <source>Not assessed</source>
      <translation>判定不能</translation>
    </message>
    <message>
      <source>Minutes to the nearest, or away from home</source>
      <translation>最寄りまでの時間、または外出時間（分）</translation>
    </message>
    <message>
      <source>Destinations that can be reached, or their weight</source>
      <translation>到達できる目的地の数、またはその重み</translation>
    </message>
    <message>
      <source>Residents and their journeys</source>
      <translation>住民とその移動</translation>
    </message>
    <message>
      <source>A point for each feature of the residents, with its time, or the reason why it cannot go. With a baseline, the map shows who gains and who loses.</source>
      <translation>住民の地点ごとのポイントで、所要時間または行けない理由を持ちます。比較対象があれば、便利になる人と不便になる人を地図に示します。</translation>
    </message>
    <message>
      <source>Can go (1 = yes)</source>
      <translation>行ける（1 = はい）</translation>
    </message>
    <message>
      <source>Status (served, no_stop, no_connection, too_long, too_early, no_way_back or left_out)</source>
      <translation>状況（served、no_stop、no_connection、too_long、too_early、no_way_back、left_out）</translation>
    </message>
    <message>
      <source>Why not</source>
      <translation>行けない理由</translation>
    </message>
    <message>
      <source>Name of the destination</source>
      <translation>目的地の名称</translation>
    </message>
    <message>
      <source>Leaves home at</source>
      <translation>家を出る時刻</translation>
    </message>
    <message>
      <source>Is home at</source>
      <translation>帰宅時刻</translation>
    </message>
    <message>
      <source>Hours away from home</source>
      <translation>外出時間（時間）</translation>
    </message>
    <message>
      <source>The way there</source>
      <translation>行きの経路</translation>
    </message>
    <message>
      <source>The way back</source>
      <translation>帰りの経路</translation>
    </message>
    <message>
      <source>Change from the baseline, in minutes or destinations</source>
      <translation>比較対象からの変化（分、または目的地の数）</translation>
    </message>
    <message>
      <source>Can go</source>
      <translation>行ける</translation>
    </message>
    <message>
      <source>Can now go</source>
      <translation>行けるようになる</translation>
    </message>
    <message>
      <source>Can no longer go</source>
      <translation>行けなくなる</translation>
    </message>
    <message>
      <source>Bands of travel</source>
      <translation>到達圏</translation>
    </message>
    <message>
      <source>Where people live, by their minutes to the nearest destination or away from home.</source>
      <translation>居住地を、最寄りの目的地までの時間または外出時間で区分したものです。</translation>
    </message>
    <message>
      <source>Destinations and their people</source>
      <translation>目的地とその利用人口</translation>
    </message>
    <message>
      <source>Each destination, with the people for whom it is the best, and all who can reach it.</source>
      <translation>目的地ごとに、そこが最も便利な人口と、そこへ行ける人口を示します。</translation>
    </message>
    <message>
      <source>People for whom it is the best</source>
      <translation>最も便利な人口</translation>
    </message>
    <message>
      <source>People who can reach it</source>
      <translation>行ける人口</translation>
    </message>
    <message>
      <source>Access by district and group</source>
      <translation>地区別・属性別のアクセシビリティ</translation>
    </message>
    <message>
      <source>A row for each district and population group. Rows with an empty district are the whole area.</source>
      <translation>地区と人口区分ごとに1行です。地区が空欄の行は全域の合計です。</translation>
    </message>
    <message>
      <source>People who can go</source>
      <translation>行ける人口</translation>
    </message>
    <message>
      <source>Share who can go (%)</source>
      <translation>行ける人の割合（%）</translation>
    </message>
    <message>
      <source>Mean minutes of those who can go</source>
      <translation>行ける人の平均時間（分）</translation>
    </message>
    <message>
      <source>Mean of the destinations reached, or of their weight</source>
      <translation>到達できる目的地の数または重みの平均</translation>
    </message>
    <message>
      <source>People not assessed</source>
      <translation>判定できない人口</translation>
    </message>
    <message>
      <source>Way (there or back)</source>
      <translation>方向（there = 行き、back = 帰り）</translation>
    </message>
    <message>
      <source>All people, including those left out</source>
      <translation>総人口（除外分を含む）</translation>
    </message>
    <message>
      <source>People who are better off, or can now go</source>
      <translation>便利になる、または行けるようになる人口</translation>
    </message>
    <message>
      <source>People who are worse off, or can no longer go</source>
      <translation>不便になる、または行けなくなる人口</translation>
    </message>
    <message>
      <source>People who can no longer go</source>
      <translation>行けなくなる人口</translation>
    </message>
    <message>
      <source>{served} of {total} people ({share}) can be at one of “{layer}” by {arrive}, stay until {leave}, and be home by {home}.</source>
      <translation>{total} 人のうち {served} 人（{share}）が、{arrive} までに「{layer}」のいずれかに着き、{leave} まで滞在して、{home} までに帰宅できます。</translation>
    </message>
    <message>
      <source>Each takes the destination, and the buses and trains, that keep them away from home the least.</source>
      <translation>外出時間が最も短くなる目的地と便を選ぶものとします。</translation>
    </message>
    <message>
      <source>Mean hours away from home</source>
      <translation>平均外出時間（時間）</translation>
    </message>
    <message>
      <source>{served} of {total} people ({share}) can get to one of “{layer}” within {minutes} minutes.</source>
      <translation>{total} 人のうち {served} 人（{share}）が、{minutes} 分以内に「{layer}」のいずれかへ行けます。</translation>
    </message>
    <message>
      <source>Mean minutes to the nearest</source>
      <translation>最寄りまでの平均時間（分）</translation>
    </message>
    <message>
      <source>Reached, on average</source>
      <translation>到達できる数の平均</translation>
    </message>
    <message>
      <source>Destinations</source>
      <translation>目的地</translation>
    </message>
    <message>
      <source>Against the baseline, {lost} can no longer go and {loses} are worse off; {new} can now go and {gains} are better off.</source>
      <translation>比較対象と比べて、{lost} 人が行けなくなり、{loses} 人が不便になります。{new} 人が行けるようになり、{gains} 人が便利になります。</translation>
    </message>
    <message>
      <source>Share who can go</source>
      <translation>行ける人の割合</translation>
    </message>
    <message>
      <source>By population group</source>
      <translation>人口区分別</translation>
    </message>
    <message>
      <source>Cannot go</source>
      <translation>行けない</translation>
    </message>
    <message>
      <source>By district</source>
      <translation>地区別</translation>
    </message>
    <message>
      <source>People by district</source>
      <translation>地区別の人口</translation>
    </message>
    <message>
      <source>Who can get there (accessibility)</source>
      <translation>行ける人・行けない人（アクセシビリティ）</translation>
    </message>
    <message>
      <source>{low} to {high} minutes</source>
      <translation>{low}〜{high} 分</translation>
    </message>
    <message>
      <source>Over {minutes} minutes</source>
      <translation>{minutes} 分超</translation>
    </message>
    <message>
      <source>People by their time away from home</source>
      <translation>外出時間別の人口</translation>
    </message>
    <message>
      <source>People by their time to the nearest destination</source>
      <translation>最寄りの目的地までの時間別の人口</translation>
    </message>
    <message>
      <source>How long it takes</source>
      <translation>かかる時間</translation>
    </message>
    <message>
      <source>Finding the journeys</source>
      <translation>移動経路を探索しています</translation>
    </message>
    <message>
      <source>Drawing the paths</source>
      <translation>経路を作成しています</translation>
    </message>
    <message>
      <source>{share} of the people have no stop of “{name}” in reach. If other operators serve them, import those feeds into the scenario too.</source>
      <translation>人口の {share} は、徒歩圏に「{name}」の停留所がありません。他の事業者が運行している場合は、そのフィードもシナリオにインポートしてください。</translation>
    </message>
    <message>
      <source>Nothing runs in “{name}” at that time. Check the time and the date.</source>
      <translation>その時間帯には「{name}」の便がありません。時刻と日付を確認してください。</translation>
    </message>
    <message>
      <source>These destinations have no stop in reach: {names}.</source>
      <translation>次の目的地は、徒歩圏に停留所がありません：{names}。</translation>
    </message>
    <message>
      <source>{count} people get off where they got on: the ride only breaks their walk in two. With a longer walk they would go on foot.</source>
      <translation>{count} 人は乗った停留所で降ります。乗車は徒歩を2回に分けているだけで、徒歩の上限を長くすれば歩いて行けます。</translation>
    </message>
    <message>
      <source>There are too many residents to write out each one's journeys. Select fewer to see them.</source>
      <translation>住民が多すぎるため、個々の経路は書き出しません。見るには、選択するデータを減らしてください。</translation>
    </message>
    <message>
      <source>The stay ends at {time}, after the time to be home. Shorten it, or enter a later time.</source>
      <translation>滞在が {time} に終わり、帰宅時刻を過ぎます。滞在を短くするか、帰宅時刻を遅くしてください。</translation>
    </message>
    <message>
      <source>Scheduling the buses</source>
      <translation>車両を割り当てています</translation>
    </message>
    <message>
      <source>Valuing “{name}”</source>
      <translation>「{name}」を評価しています</translation>
    </message>
    <message>
      <source>Change (kept, dropped, shortened, moved, added or handed_over)</source>
      <translation>変更（kept、dropped、shortened、moved、added、handed_over）</translation>
    </message>
    <message>
      <source>Number in the list of changes</source>
      <translation>変更一覧の番号</translation>
    </message>
    <message>
      <source>Trips and their changes</source>
      <translation>便ごとの変更</translation>
    </message>
    <message>
      <source>A line for each bus trip of today, and for each that is added. One that turns short is drawn where it no longer goes.</source>
      <translation>現況のバスの各便と、増便する各便の線です。途中で折り返す便は、走らなくなる区間を描きます。</translation>
    </message>
    <message>
      <source>Departs today at</source>
      <translation>現況の発時刻</translation>
    </message>
    <message>
      <source>Boardings today</source>
      <translation>現況の乗車人数</translation>
    </message>
    <message>
      <source>Boardings</source>
      <translation>乗車人数</translation>
    </message>
    <message>
      <source>Trips that stay</source>
      <translation>変更のない便</translation>
    </message>
    <message>
      <source>Trips added</source>
      <translation>増便</translation>
    </message>
    <message>
      <source>Trips moved</source>
      <translation>時刻を変更する便</translation>
    </message>
    <message>
      <source>Trips dropped</source>
      <translation>減便</translation>
    </message>
    <message>
      <source>Left out by turning short</source>
      <translation>途中折り返しで走らない区間</translation>
    </message>
    <message>
      <source>Now demand-responsive</source>
      <translation>デマンド交通へ転換</translation>
    </message>
    <message>
      <source>List of changes</source>
      <translation>変更一覧</translation>
    </message>
    <message>
      <source>A row for each change, the best for its money first. Its figures are for a day, given the changes above it.</source>
      <translation>変更ごとに1行で、費用対効果のよい順です。数値は1日あたりで、それより上の変更を行った後の値です。</translation>
    </message>
    <message>
      <source>What changes</source>
      <translation>変更内容</translation>
    </message>
    <message>
      <source>Most felt at</source>
      <translation>影響の大きい場所</translation>
    </message>
    <message>
      <source>Curve over the budget</source>
      <translation>予算別の効果</translation>
    </message>
    <message>
      <source>A row for each of several budgets. Each is a search of its own.</source>
      <translation>予算の水準ごとに1行です。それぞれ別に探索します。</translation>
    </message>
    <message>
      <source>Change of the budget (%)</source>
      <translation>予算の増減（%）</translation>
    </message>
    <message>
      <source>Number of changes</source>
      <translation>変更の数</translation>
    </message>
    <message>
      <source>Change in riders' benefit (%)</source>
      <translation>利用者便益の増減（%）</translation>
    </message>
    <message>
      <source>Riders a day (empty without counts)</source>
      <translation>1日あたり利用者数（実績がなければ空）</translation>
    </message>
    <message>
      <source>These routes stay as they are, since the model misses their riders: {routes}.</source>
      <translation>次の路線は、モデルが利用者を捉えきれないため変更しません：{routes}。</translation>
    </message>
    <message>
      <source>The day's first bus is later on: {routes}.</source>
      <translation>始発が遅くなる路線：{routes}。</translation>
    </message>
    <message>
      <source>The day's last bus is earlier on: {routes}.</source>
      <translation>最終便が早くなる路線：{routes}。</translation>
    </message>
    <message>
      <source>Replace all {count} trips with demand-responsive transport</source>
      <translation>全{count}便をデマンド交通に転換</translation>
    </message>
    <message>
      <source>the {time} from {stop}</source>
      <translation>{stop} {time}発の便</translation>
    </message>
    <message>
      <source>the {time} from {stop} and the {back} back from {turn}</source>
      <translation>{stop} {time}発の便と折り返しの{turn} {back}発の便</translation>
    </message>
    <message>
      <source>Drop {trips}</source>
      <translation>{trips}を減便</translation>
    </message>
    <message>
      <source>Add {trips}</source>
      <translation>{trips}を増便</translation>
    </message>
    <message>
      <source>Run {trips} only as far as {end}</source>
      <translation>{trips}を{end}での折り返しに短縮</translation>
    </message>
    <message>
      <source>Move {trips} to {times}</source>
      <translation>{trips}を{times}発に変更</translation>
    </message>
    <message>
      <source>It has {count} changes.</source>
      <translation>変更は{count}件です。</translation>
    </message>
    <message>
      <source>Change today's buses</source>
      <translation>現行バスの減便・増便</translation>
    </message>
    <message>
      <source>No change was found that is worth making.</source>
      <translation>行う価値のある変更は見つかりませんでした。</translation>
    </message>
    <message>
      <source>The changes come from a search, which does not prove them the best. The figures of the plan come from other journeys than those that the search saw, with buses and drivers scheduled anew.</source>
      <translation>変更は探索で求めたもので、最適性は証明されていません。計画の数値は、探索に使ったものとは別の移動の標本から求め、車両と運転者の運用も組み直しています。</translation>
    </message>
    <message>
      <source>Savings that hurt least for their money come first, then additions and moves. The figures are for a day. They are the search's own estimates, so they do not quite add up to the plan's.</source>
      <translation>削減額のわりに影響の小さいものから並べ、その後に増便と時刻変更を示します。数値は1日あたりです。探索時の推計値のため、合計は計画の数値と完全には一致しません。</translation>
    </message>
    <message>
      <source>Scenario “{name}” has no bus trips. Choose another.</source>
      <translation>シナリオ「{name}」にはバスの便がありません。別のシナリオを選んでください。</translation>
    </message>
    <message>
      <source>Scenario “{name}” has {count} bus trips, and the limit is {limit}. Take fewer routes.</source>
      <translation>シナリオ「{name}」のバスは {count} 便ありますが、上限は {limit} 便です。路線を減らしてください。</translation>
    </message>
    <message>
      <source>Listing the journeys</source>
      <translation>経路の候補を列挙しています</translation>
    </message>
    <message>
      <source>{name}, changed</source>
      <translation>{name}（変更案）</translation>
    </message>
    <message>
      <source>Choosing the changes</source>
      <translation>変更を選んでいます</translation>
    </message>
    <message>
      <source>No changes were found that bring “{name}” within the limits ({limits}). {count} of its {total} bus trips are to stay as they are. Ask for less, protect less, or lower the least buses a day.</source>
      <translation>「{name}」を上限（{limits}）に収める変更は見つかりませんでした。バス{total}便のうち{count}便が変更しない対象です。削減幅を小さくするか、変更しない対象を減らすか、1日の最低便数を下げてください。</translation>
    </message>
    <message>
      <source>For the curve, no changes were found that keep these budgets: {budgets}.</source>
      <translation>予算別の効果のうち、次の予算に収まる変更は見つかりませんでした：{budgets}。</translation>
    </message>
    <message>
      <source>cost per day: {cost}</source>
      <translation>1日あたり経費：{cost}</translation>
    </message>
    <message>
      <source>buses: {count}</source>
      <translation>車両：{count}台</translation>
    </message>
    <message>
      <source>drivers: {count}</source>
      <translation>運転者：{count}人</translation>
    </message>
    <message>
      <source>The plan keeps its limits ({limits}). From each stop to the next, {count} buses a day stay, or as many as there are.</source>
      <translation>計画は上限（{limits}）を守ります。隣り合う停留所の間には1日{count}便（現況がそれ未満なら現況の便数）を残します。</translation>
    </message>
    <message>
      <source>Check that a bus can turn and wait at these stops: {stops}.</source>
      <translation>次の停留所でバスが転回・待機できるか確認してください：{stops}。</translation>
    </message>
    <message>
      <source>The model knows neither the hours of schools nor trains that are not in the scenario. Protect the trips that serve those, and run it again.</source>
      <translation>モデルは、学校の始業・終業時刻も、シナリオにない列車も考慮しません。それらに接続する便は変更しない対象にして、再実行してください。</translation>
    </message>
    <message>
      <source>The buses run {km} km a day more when empty, which is not in the cost.</source>
      <translation>回送が1日{km}km増えます。これは経費に含まれていません。</translation>
    </message>
    <message>
      <source>Enter a change of the budget, of the buses or of the drivers.</source>
      <translation>予算、車両数、運転者数のいずれかの増減を入力してください。</translation>
    </message>
    <message>
      <source>A line ends close to another without meeting it.</source>
      <translation>ラインの端点が、別のラインの近くで接続せずに終わっています。</translation>
    </message>
    <message>
      <source>Two lines cross on one level without a junction.</source>
      <translation>2本のラインが、同じ階層でノードなしに交差しています。</translation>
    </message>
    <message>
      <source>These lines are not joined to the main network.</source>
      <translation>これらのラインは、主要ネットワークにつながっていません。</translation>
    </message>
    <message>
      <source>One-way rules leave no way back to the main network.</source>
      <translation>一方通行のため、ここから主要ネットワークに戻れません。</translation>
    </message>
    <message>
      <source>One-way rules leave no way here from the main network.</source>
      <translation>一方通行のため、主要ネットワークからここへ入れません。</translation>
    </message>
    <message>
      <source>Network problems</source>
      <translation>ネットワークの問題箇所</translation>
    </message>
    <message>
      <source>A point at each near miss and crossing without a junction, and on each island and one-way trap that the joining leaves.</source>
      <translation>接続漏れ、ノードのない交差、および接続後も残る孤立部分と一方通行の袋小路を示すポイントです。</translation>
    </message>
    <message>
      <source>Problem (near_miss, crossing, island or trap)</source>
      <translation>問題の種類（near_miss、crossing、island、trap）</translation>
    </message>
    <message>
      <source>What is wrong</source>
      <translation>問題の内容</translation>
    </message>
    <message>
      <source>Feature id of the line</source>
      <translation>ラインのデータ番号</translation>
    </message>
    <message>
      <source>Feature id of the other line</source>
      <translation>相手のラインのデータ番号</translation>
    </message>
    <message>
      <source>Gap or length (m)</source>
      <translation>すき間または延長（m）</translation>
    </message>
    <message>
      <source>Joined or removed (1 = yes)</source>
      <translation>接続・削除済み（1＝はい）</translation>
    </message>
    <message>
      <source>Crossing without a junction</source>
      <translation>ノードのない交差</translation>
    </message>
    <message>
      <source>Near miss</source>
      <translation>接続漏れ</translation>
    </message>
    <message>
      <source>One-way trap</source>
      <translation>一方通行の袋小路</translation>
    </message>
    <message>
      <source>Island</source>
      <translation>孤立部分</translation>
    </message>
    <message>
      <source>Repaired network</source>
      <translation>修復したネットワーク</translation>
    </message>
    <message>
      <source>The usable lines with their attributes, sharing a vertex at every junction. Other tools read it as it is, with its field “oneway”.</source>
      <translation>利用できるラインとその属性です。すべての交差点で頂点を共有します。フィールド「oneway」を含め、他のツールでそのまま読み込めます。</translation>
    </message>
    <message>
      <source>One-way (yes, -1 or no)</source>
      <translation>一方通行（yes、-1、no）</translation>
    </message>
    <message>
      <source>State (main, island or trap)</source>
      <translation>状態（main、island、trap）</translation>
    </message>
    <message>
      <source>Connected piece (1 = the longest)</source>
      <translation>連結部分の番号（1＝延長が最大）</translation>
    </message>
    <message>
      <source>Added to close a gap (1 = yes)</source>
      <translation>すき間をつなぐために追加（1＝はい）</translation>
    </message>
    <message>
      <source>Main network</source>
      <translation>主要ネットワーク</translation>
    </message>
    <message>
      <source>Added link</source>
      <translation>追加したリンク</translation>
    </message>
    <message>
      <source>Near misses</source>
      <translation>接続漏れ</translation>
    </message>
    <message>
      <source>Crossings without a junction</source>
      <translation>ノードのない交差</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>孤立部分</translation>
    </message>
    <message>
      <source>One-way traps</source>
      <translation>一方通行の袋小路</translation>
    </message>
    <message>
      <source>Share of the length in the main network (%)</source>
      <translation>主要ネットワークが延長に占める割合（%）</translation>
    </message>
    <message>
      <source>The presets need OpenStreetMap's road classes in a field “highway” or “fclass”. For other roads, use all lines.</source>
      <translation>プリセットには、OpenStreetMapの道路種別が入ったフィールド「highway」または「fclass」が必要です。それ以外の道路データでは「すべてのライン」を選んでください。</translation>
    </message>
    <message>
      <source>Looking for near misses</source>
      <translation>接続漏れを探しています</translation>
    </message>
    <message>
      <source>Looking for crossings</source>
      <translation>交差を探しています</translation>
    </message>
    <message>
      <source>A near miss is a dead end within {size} m of another line.</source>
      <translation>別のラインから{size}m以内にある行き止まりを、接続漏れとしました。</translation>
    </message>
    <message>
      <source>Lines on different levels are joined only end to end, as a bridge is to its approach.</source>
      <translation>階層の異なるラインは、橋と取付道路のように、端点どうしでだけ接続しました。</translation>
    </message>
    <message>
      <source>“{layer}” marks no bridges or tunnels, so some of its crossings may not be junctions. Look at them before you join them.</source>
      <translation>「{layer}」には橋やトンネルの情報がないため、交差の一部は立体交差の可能性があります。つなぐ前に確認してください。</translation>
    </message>
    <message>
      <source>All of it is a one-way trap. Check the one-way field and the default direction.</source>
      <translation>全体が一方通行の袋小路になっています。一方通行のフィールドと既定の通行方向を確認してください。</translation>
    </message>
    <message>
      <source>It is on an island.</source>
      <translation>孤立部分にあります。</translation>
    </message>
    <message>
      <source>It is in a one-way trap, at least in part.</source>
      <translation>全体または一部が、一方通行の袋小路にあります。</translation>
    </message>
    <message>
      <source>joined</source>
      <translation>接続済み</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>削除済み</translation>
    </message>
    <message>
      <source>left as they are</source>
      <translation>未修正</translation>
    </message>
    <message>
      <source>Those at the edge of a clipped area are to be expected. The “Network problems” layer shows them all.</source>
      <translation>切り出した範囲の縁では、通常も生じます。すべての箇所は、レイヤ「ネットワークの問題箇所」で確認できます。</translation>
    </message>
    <message>
      <source>Network check</source>
      <translation>ネットワークの点検結果</translation>
    </message>
    <message>
      <source>{share} of the {km} km of lines form one network that can be travelled there and back.</source>
      <translation>総延長{km}kmのうち{share}が、相互に行き来できる1つのネットワークになっています。</translation>
    </message>
    <message>
      <source>That counts any lines that were joined, and is measured before anything is removed.</source>
      <translation>接続漏れなどをつないだ場合はその後の値で、削除を行う前のものです。</translation>
    </message>
    <message>
      <source>The longest islands and traps</source>
      <translation>延長の大きい孤立部分と袋小路</translation>
    </message>
    <message>
      <source>Riders on each trip</source>
      <translation>便別の利用者数</translation>
    </message>
    <message>
      <source>A row for each scenario and trip. Without counts it has no riders.</source>
      <translation>シナリオと便ごとに1行です。実績がなければ利用者数は入りません。</translation>
    </message>
    <message>
      <source>Most riders aboard</source>
      <translation>最大車内人数</translation>
    </message>
    <message>
      <source>Too full (1 = yes)</source>
      <translation>定員超過（1＝該当）</translation>
    </message>
    <message>
      <source>Routes and their changes</source>
      <translation>路線の見直し内容</translation>
    </message>
    <message>
      <source>A line for each alternative and way that a route takes, and for today's routes that end.</source>
      <translation>代替案と路線の経路ごとのラインです。廃止する現況の路線も含みます。</translation>
    </message>
    <message>
      <source>Service against today (same, less, more, new or gone)</source>
      <translation>現況からの変化（same、less、more、new、gone）</translation>
    </message>
    <message>
      <source>Trips of the route today</source>
      <translation>路線の便数（現況）</translation>
    </message>
    <message>
      <source>Trips of the route</source>
      <translation>路線の便数</translation>
    </message>
    <message>
      <source>The route's usual way (1 = yes)</source>
      <translation>路線の主な経路（1＝該当）</translation>
    </message>
    <message>
      <source>As much service as today</source>
      <translation>運行規模は現況どおり</translation>
    </message>
    <message>
      <source>Route that ends</source>
      <translation>廃止する路線</translation>
    </message>
    <message>
      <source>Less service</source>
      <translation>減便・短縮</translation>
    </message>
    <message>
      <source>More service</source>
      <translation>増便・延伸</translation>
    </message>
    <message>
      <source>New route</source>
      <translation>新設する路線</translation>
    </message>
    <message>
      <source>District boundaries</source>
      <translation>地区の境界</translation>
    </message>
    <message>
      <source>The districts, if any were given. The printed page of a district needs them.</source>
      <translation>地区を指定した場合の、その境界です。地区別のページの印刷に使います。</translation>
    </message>
    <message>
      <source>Workbook</source>
      <translation>集計表（Excel）</translation>
    </message>
    <message>
      <source>The tables as sheets of one Excel file, with the assumptions.</source>
      <translation>各表と前提条件を、1つのExcelファイルのシートにまとめたものです。</translation>
    </message>
    <message>
      <source>Excel workbooks</source>
      <translation>Excelブック</translation>
    </message>
    <message>
      <source>Riders a day today (empty without counts)</source>
      <translation>現況の1日あたり利用者数（実績がなければ空）</translation>
    </message>
    <message>
      <source>Buses needed today</source>
      <translation>現況の必要車両数</translation>
    </message>
    <message>
      <source>Drivers a day today</source>
      <translation>現況の1日あたり運転者数</translation>
    </message>
    <message>
      <source>Cost per day today</source>
      <translation>現況の1日あたり経費</translation>
    </message>
    <message>
      <source>Cost recovery today (%)</source>
      <translation>現況の収支率（%）</translation>
    </message>
    <message>
      <source>Who gains and who loses by “{name}”</source>
      <translation>「{name}」で便利になる地域と不便になる地域</translation>
    </message>
    <message>
      <source>Today's routes</source>
      <translation>現況の路線</translation>
    </message>
    <message>
      <source>Compare scenarios</source>
      <translation>シナリオの比較評価</translation>
    </message>
    <message>
      <source>Today and the alternatives are valued by the same calculation.</source>
      <translation>現況と代替案は同じ計算で評価しています。</translation>
    </message>
    <message>
      <source>In brief</source>
      <translation>概要</translation>
    </message>
    <message>
      <source>{outcome} (people)</source>
      <translation>{outcome}（人）</translation>
    </message>
    <message>
      <source>“{name}” needs {vehicles} buses and {drivers} drivers, and costs {cost} a day.</source>
      <translation>「{name}」には車両{vehicles}台と運転者{drivers}人が必要で、経費は1日{cost}です。</translation>
    </message>
    <message>
      <source>District: {name}</source>
      <translation>地区別：{name}</translation>
    </message>
    <message>
      <source>Kind of note</source>
      <translation>区分</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>内容</translation>
    </message>
    <message>
      <source>The continuum approximation is only for a two-way line with an OD table and rail settings.</source>
      <translation>連続体近似は、往復運行の路線にOD表と鉄道の設定を使う場合にのみ利用できます。</translation>
    </message>
    <message>
      <source>The greatest spacing is less than the step between possible stations. Raise it, or lower the step.</source>
      <translation>最大駅間隔が、駅の候補位置の刻み幅より小さくなっています。最大駅間隔を上げるか、刻み幅を下げてください。</translation>
    </message>
    <message>
      <source>No scenario is saved, since none was chosen to start from.</source>
      <translation>元になるシナリオが選ばれていないため、シナリオは保存されません。</translation>
    </message>
    <message>
      <source>Choose a scenario and name its route, or choose the route as a line.</source>
      <translation>シナリオを選んで路線名を入力するか、路線のラインを選んでください。</translation>
    </message>
    <message>
      <source>Say who rides: choose an OD table, residents or counts at the stops.</source>
      <translation>利用者のデータとして、OD表、住民、停留所別乗降人数のいずれかを選んでください。</translation>
    </message>
    <message>
      <source>Choose the zones that the OD table's ids refer to.</source>
      <translation>OD表のIDが指すゾーンを選んでください。</translation>
    </message>
    <message>
      <source>Choose today's stations, which the counts refer to.</source>
      <translation>乗降人数に対応する現況の駅を選んでください。</translation>
    </message>
    <message>
      <source>Choose the line, the zones and their OD table.</source>
      <translation>路線、ゾーン、OD表を選んでください。</translation>
    </message>
    <message>
      <source>These stations are fixed: {names}.</source>
      <translation>固定駅：{names}</translation>
    </message>
    <message>
      <source>On the stretches of “{layer}” a station costs what field “{field}” says; where they overlap, the most.</source>
      <translation>「{layer}」の区間では、駅の費用にフィールド「{field}」を使いました。区間が重なる場所では高いほうの値です。</translation>
    </message>
    <message>
      <source>Keeping one of today's stations costs {cost} a day.</source>
      <translation>現況の駅を存続させる費用は、1日あたり{cost}円です。</translation>
    </message>
    <message>
      <source>Only the ends and fixed stations may stand on the stretches of “{layer}”.</source>
      <translation>「{layer}」の区間には、起終点と固定駅以外の駅を置きません。</translation>
    </message>
    <message>
      <source>Stations are chosen only among today's.</source>
      <translation>駅は現況の駅の中からのみ選びました。</translation>
    </message>
    <message>
      <source>A line can have at most {most} steps, so the step was raised to {step} m.</source>
      <translation>路線は{most}区間までしか分割できないため、刻み幅を{step}mに広げました。</translation>
    </message>
    <message>
      <source>A station may stand at every {step} m of chainage, or where one is today.</source>
      <translation>駅の候補は、キロ程{step}mごとの位置と現況の駅の位置です。</translation>
    </message>
    <message>
      <source>Trips are per day, and an hour saved is worth {value}. The line costs {line} a day and each station {station}; the ends and fixed stations cost nothing.</source>
      <translation>トリップ数は1日あたりで、時間価値は1時間あたり{value}円です。1日あたりの費用は路線全体が{line}円、1駅が{station}円で、起終点と固定駅の費用は計上しません。</translation>
    </message>
    <message>
      <source>There are exactly {count} stations besides the ends and fixed ones.</source>
      <translation>起終点と固定駅を除く駅数は、ちょうど{count}駅です。</translation>
    </message>
    <message>
      <source>Stations are at least {least} m apart, unless both are fixed.</source>
      <translation>駅間隔は、固定駅どうしの間を除いて{least}m以上です。</translation>
    </message>
    <message>
      <source>Stations are at most {most} m apart.</source>
      <translation>駅間隔は{most}m以下です。</translation>
    </message>
    <message>
      <source>Time limit {limit} s; gap asked for {gap}%; seed {seed}. Solving took {seconds} s.</source>
      <translation>制限時間{limit}秒、目標の最適性ギャップ{gap}%、乱数シード{seed}。計算時間は{seconds}秒でした。</translation>
    </message>
    <message>
      <source>The search ended when the plan and its bound stopped improving. With fewer zones or a longer step, the gap can often be closed.</source>
      <translation>計画案と上界が改善しなくなったため、探索を終了しました。ゾーンを減らすか刻み幅を大きくすると、多くの場合ギャップを解消できます。</translation>
    </message>
    <message>
      <source>The line is shorter than the tolerance for joining its parts. Lower the tolerance.</source>
      <translation>路線が、端点をつなぐ許容距離より短くなっています。許容距離を小さくしてください。</translation>
    </message>
    <message>
      <source>The line is {length} m long. Chainage runs from ({spot}).</source>
      <translation>路線長は{length}mです。キロ程の起点は（{spot}）です。</translation>
    </message>
    <message>
      <source>The line crosses or retraces itself. A zone or station there is put on its nearest pass.</source>
      <translation>路線に交差や折り返しがあります。その付近のゾーンや駅は、最も近い箇所に対応づけました。</translation>
    </message>
    <message>
      <source>It has no lines. Choose the route of the railway or bus, drawn as a line.</source>
      <translation>ラインがありません。鉄道やバスの路線をラインで描いたレイヤを選んでください。</translation>
    </message>
    <message>
      <source>It repeats another part of the line.</source>
      <translation>路線の別の部分と重複しています。</translation>
    </message>
    <message>
      <source>The line branches at ({spot}), in features {features}. Select the features of one route and tick “Selected features only”, or delete the branch from a copy.</source>
      <translation>路線が（{spot}）で分岐しています（データ番号{features}）。1路線分のラインを選択して「選択した地物のみ」にチェックを入れるか、レイヤのコピーから支線を削除してください。</translation>
    </message>
    <message>
      <source>The line is a closed loop through ({spot}). If it is two directions or two services of one route, select one of them. If it is a real loop, tick “The route runs one way only”, or choose the bus settings.</source>
      <translation>路線が（{spot}）を通る閉じた環になっています。同じ路線の上下線や2つの系統であれば、どちらか一方を選択してください。循環路線であれば、「片方向のみ運行する」にチェックを入れるか、バスの設定を選んでください。</translation>
    </message>
    <message>
      <source>The line is in {count} pieces. The narrowest gap is {gap} m, from ({a}) to ({b}), in features {features}. Join the pieces, select those of one route, or raise “Join line ends within” to {needed} m.</source>
      <translation>路線が{count}本に分かれています。最も狭いすき間は（{a}）から（{b}）までの{gap}mです（データ番号{features}）。ラインをつなぐか、1路線分のラインを選択するか、「端点をつなぐ許容距離」を{needed}mに上げてください。</translation>
    </message>
    <message>
      <source>Chainage (m)</source>
      <translation>キロ程（m）</translation>
    </message>
    <message>
      <source>Moved along the line by (m)</source>
      <translation>路線に沿った移設距離（m）</translation>
    </message>
    <message>
      <source>Boardings a day</source>
      <translation>乗車人数（人/日）</translation>
    </message>
    <message>
      <source>Alightings a day</source>
      <translation>降車人数（人/日）</translation>
    </message>
    <message>
      <source>From chainage (m)</source>
      <translation>始点のキロ程（m）</translation>
    </message>
    <message>
      <source>To chainage (m)</source>
      <translation>終点のキロ程（m）</translation>
    </message>
    <message>
      <source>Planned stations</source>
      <translation>計画案の駅</translation>
    </message>
    <message>
      <source>The chosen layout, ends included, with boardings and alightings. Each is end, fixed, kept, moved or new.</source>
      <translation>起終点を含む駅配置と乗降人数です。区分はend（起終点）、fixed（固定）、kept（存続）、moved（移設）、new（新設）です。</translation>
    </message>
    <message>
      <source>Number along the line</source>
      <translation>起点からの駅番号</translation>
    </message>
    <message>
      <source>Station cost a day</source>
      <translation>駅の費用（日額）</translation>
    </message>
    <message>
      <source>End or fixed station</source>
      <translation>起終点・固定駅</translation>
    </message>
    <message>
      <source>Kept station</source>
      <translation>存続する駅</translation>
    </message>
    <message>
      <source>New or moved station</source>
      <translation>新設・移設する駅</translation>
    </message>
    <message>
      <source>Changes to today's stations</source>
      <translation>現況の駅の存続・移設・廃止</translation>
    </message>
    <message>
      <source>Today's stations, if given, each marked kept, moved or removed, with its riders in today's layout.</source>
      <translation>現況の駅を指定した場合に、各駅のkept（存続）、moved（移設）、removed（廃止）の別と、現況の配置での乗降人数を出力します。</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>変更内容</translation>
    </message>
    <message>
      <source>Number of its planned station</source>
      <translation>対応する計画案の駅番号</translation>
    </message>
    <message>
      <source>Kept</source>
      <translation>存続</translation>
    </message>
    <message>
      <source>Moved from here</source>
      <translation>移設前の位置</translation>
    </message>
    <message>
      <source>Removed</source>
      <translation>廃止</translation>
    </message>
    <message>
      <source>Riders between stations</source>
      <translation>駅間の輸送人員</translation>
    </message>
    <message>
      <source>The line between each two stations, with its length and riders. Forward is towards higher chainage.</source>
      <translation>駅間ごとのラインと、その距離、輸送人員です。順方向はキロ程が増える向きです。</translation>
    </message>
    <message>
      <source>From station</source>
      <translation>起点側の駅</translation>
    </message>
    <message>
      <source>To station</source>
      <translation>終点側の駅</translation>
    </message>
    <message>
      <source>Spacing (m)</source>
      <translation>駅間隔（m）</translation>
    </message>
    <message>
      <source>Riders forward</source>
      <translation>順方向の輸送人員（人/日）</translation>
    </message>
    <message>
      <source>Riders backward</source>
      <translation>逆方向の輸送人員（人/日）</translation>
    </message>
    <message>
      <source>Riders (wider = more)</source>
      <translation>輸送人員（太いほど多い）</translation>
    </message>
    <message>
      <source>Ideal spacing along the line</source>
      <translation>理想的な駅間隔</translation>
    </message>
    <message>
      <source>Short pieces of the line with the continuum approximation's spacing, and the demand that it rests on.</source>
      <translation>路線を短く区切り、連続体近似による駅間隔と、その根拠となる需要を示します。</translation>
    </message>
    <message>
      <source>Ideal spacing (m)</source>
      <translation>理想的な駅間隔（m）</translation>
    </message>
    <message>
      <source>Riders starting or ending, per km</source>
      <translation>1kmあたりの発生・集中量</translation>
    </message>
    <message>
      <source>Riders passing</source>
      <translation>通過する利用者数</translation>
    </message>
    <message>
      <source>Shortest trip that rides (m)</source>
      <translation>乗車する最短のトリップ長（m）</translation>
    </message>
    <message>
      <source>No station is called for</source>
      <translation>駅は不要</translation>
    </message>
    <message>
      <source>4 km or more</source>
      <translation>4km以上</translation>
    </message>
    <message>
      <source>2 to 4 km</source>
      <translation>2～4km</translation>
    </message>
    <message>
      <source>1 to 2 km</source>
      <translation>1～2km</translation>
    </message>
    <message>
      <source>500 m to 1 km</source>
      <translation>500m～1km</translation>
    </message>
    <message>
      <source>Under 500 m</source>
      <translation>500m未満</translation>
    </message>
    <message>
      <source>Layouts by transfer penalty</source>
      <translation>乗り換え費用別の駅配置</translation>
    </message>
    <message>
      <source>Each layout's stations and net benefit for transfer penalties from 0 to 20 minutes.</source>
      <translation>乗り換え費用を0～20分に変えたときの、各配置の駅数と純便益です。</translation>
    </message>
    <message>
      <source>Transfer penalty (min)</source>
      <translation>乗り換え費用（分）</translation>
    </message>
    <message>
      <source>Layout (best, continuum or today)</source>
      <translation>配置（best：最良、continuum：連続体近似、today：現況）</translation>
    </message>
    <message>
      <source>Stations, ends included</source>
      <translation>駅数（起終点を含む）</translation>
    </message>
    <message>
      <source>Net benefit a day</source>
      <translation>純便益（日額）</translation>
    </message>
    <message>
      <source>Chainages (m)</source>
      <translation>各駅のキロ程（m）</translation>
    </message>
    <message>
      <source>Who walks further</source>
      <translation>停留所が遠くなる人</translation>
    </message>
    <message>
      <source>For a bus route or a scenario's route: the places whose way to the nearest stop changes.</source>
      <translation>バス路線またはシナリオの路線で、最寄りの停留所までの距離が変わる場所です。</translation>
    </message>
    <message>
      <source>People who walk further</source>
      <translation>停留所が遠くなる人数</translation>
    </message>
    <message>
      <source>People who walk less</source>
      <translation>停留所が近くなる人数</translation>
    </message>
    <message>
      <source>Mean walk today (m)</source>
      <translation>現況の平均徒歩距離（m）</translation>
    </message>
    <message>
      <source>Mean walk in the plan (m)</source>
      <translation>計画の平均徒歩距離（m）</translation>
    </message>
    <message>
      <source>Greatest extra walk (m)</source>
      <translation>徒歩距離の最大増加（m）</translation>
    </message>
    <message>
      <source>Walk less (larger = more people)</source>
      <translation>近くなる（大きいほど人数が多い）</translation>
    </message>
    <message>
      <source>Walk further (larger = more people)</source>
      <translation>遠くなる（大きいほど人数が多い）</translation>
    </message>
    <message>
      <source>All trips, including those left out</source>
      <translation>全トリップ数（除外分を含む）</translation>
    </message>
    <message>
      <source>Net benefit a day of the continuum layout</source>
      <translation>連続体近似の配置の純便益（日額）</translation>
    </message>
    <message>
      <source>Net benefit a day of today's stations</source>
      <translation>現況の駅配置の純便益（日額）</translation>
    </message>
    <message>
      <source>Hours that riders save a day, against going direct</source>
      <translation>直接移動する場合と比べた利用者の短縮時間（時間/日）</translation>
    </message>
    <message>
      <source>Hours that riders save a day with today's stations</source>
      <translation>現況の駅での利用者の短縮時間（時間/日）</translation>
    </message>
    <message>
      <source>Today's running time of a round trip (min)</source>
      <translation>現況の1往復（1周）の所要時間（分）</translation>
    </message>
    <message>
      <source>Running time saved on a round trip (min)</source>
      <translation>1往復（1周）の短縮時間（分）</translation>
    </message>
    <message>
      <source>Buses saved</source>
      <translation>削減できる車両数</translation>
    </message>
    <message>
      <source>All of it is more than {limit} m from the line; the nearest feature is {distance} m away. Check the layer's CRS, or raise the distance under Advanced Parameters.</source>
      <translation>すべてのデータが路線から{limit}mより離れています（最も近いデータで{distance}m）。レイヤの座標参照系（CRS）を確認するか、「詳細パラメータ」で許容距離を大きくしてください。</translation>
    </message>
    <message>
      <source>It is more than {limit} m from the line.</source>
      <translation>路線から{limit}mより離れています。</translation>
    </message>
    <message>
      <source>None of its trips goes along the line between two zones within {limit} m of it. Check the zone id field, or raise that distance.</source>
      <translation>路線から{limit}m以内のゾーンの間を、路線に沿って移動するトリップがありません。ゾーンのIDフィールドを確認するか、許容距離を大きくしてください。</translation>
    </message>
    <message>
      <source>Its origin or destination zone was left out.</source>
      <translation>出発地または目的地のゾーンが除外されています。</translation>
    </message>
    <message>
      <source>Trips start and end where the line is nearest to the middle of their zone. Zones more than {limit} m from the line are left out.</source>
      <translation>トリップは、ゾーンの中心に最も近い路線上の点で発生・集中するものとしました。路線から{limit}mより遠いゾーンは除外します。</translation>
    </message>
    <message>
      <source>Where the line winds, people who do not ride go direct: 1.3 times the straight line.</source>
      <translation>路線が迂回する区間では、乗車しない人は直線距離の1.3倍の道のりで直接移動します。</translation>
    </message>
    <message>
      <source>Trips that start and end at one chainage, such as those within a zone, never ride: {count} ({share}).</source>
      <translation>ゾーン内々など、出発地と目的地のキロ程が同じ{count}トリップ（{share}）は乗車しません。</translation>
    </message>
    <message>
      <source>With it the line has {count} stations, and at most {most} can be planned. Filter the layer to this route's stations, or plan the line in parts.</source>
      <translation>このレイヤを含めると路線上の駅が{count}か所になりますが、計画できるのは{most}か所までです。レイヤをこの路線の駅に絞り込むか、路線を区間に分けて計画してください。</translation>
    </message>
    <message>
      <source>It counts as one station with another, within {limit} m along the line.</source>
      <translation>路線に沿って{limit}m以内にある別の駅と、同じ駅とみなしました。</translation>
    </message>
    <message>
      <source>It has only points. Draw each stretch as a polygon over the line, or as a line along it.</source>
      <translation>ポイントしかありません。区間は、路線に重なるポリゴンか、路線に沿ったラインで描いてください。</translation>
    </message>
    <message>
      <source>It covers no possible station on the line.</source>
      <translation>路線上の駅の候補位置を1つも含みません。</translation>
    </message>
    <message>
      <source>Best layout</source>
      <translation>最良の配置</translation>
    </message>
    <message>
      <source>Continuum approximation</source>
      <translation>連続体近似</translation>
    </message>
    <message>
      <source>Today's stations</source>
      <translation>現況の駅</translation>
    </message>
    <message>
      <source>end</source>
      <translation>起終点</translation>
    </message>
    <message>
      <source>fixed</source>
      <translation>固定</translation>
    </message>
    <message>
      <source>moved</source>
      <translation>移設</translation>
    </message>
    <message>
      <source>new</source>
      <translation>新設</translation>
    </message>
    <message>
      <source>{count} stations, {spacing} m apart on average, give a net benefit of {benefit} a day.</source>
      <translation>{count}駅（平均駅間隔{spacing}m）を置くと、純便益は1日あたり{benefit}です。</translation>
    </message>
    <message>
      <source>This layout is the continuum approximation's; how close it is to the optimum is not proven.</source>
      <translation>この配置は連続体近似によるもので、最適解にどれだけ近いかは証明されていません。</translation>
    </message>
    <message>
      <source>Station spacing along a corridor</source>
      <translation>路線の最適駅配置（駅・停留所の間隔）</translation>
    </message>
    <message>
      <source>Made with Transit Planner. The model is from Fukuyama, “Approximative solution for optimal station location problem”.</source>
      <translation>Transit Plannerで作成しました。モデルは、福山「最適駅配置問題の近似解析」に基づきます。</translation>
    </message>
    <message>
      <source>riders save {hours} hours</source>
      <translation>短縮時間は計{hours}時間</translation>
    </message>
    <message>
      <source>{share} of all trips</source>
      <translation>全トリップの{share}</translation>
    </message>
    <message>
      <source>today there are {count} stations</source>
      <translation>現況は{count}駅</translation>
    </message>
    <message>
      <source>Daily gain over today</source>
      <translation>現況からの増加（日額）</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>駅</translation>
    </message>
    <message>
      <source>Where the line stops</source>
      <translation>駅の位置</translation>
    </message>
    <message>
      <source>Chainage (km)</source>
      <translation>キロ程（km）</translation>
    </message>
    <message>
      <source>Mean spacing (m)</source>
      <translation>平均駅間隔（m）</translation>
    </message>
    <message>
      <source>Value of the time saved</source>
      <translation>時間短縮便益（日額）</translation>
    </message>
    <message>
      <source>Station costs</source>
      <translation>駅の費用（日額）</translation>
    </message>
    <message>
      <source>Line cost</source>
      <translation>路線の費用（日額）</translation>
    </message>
    <message>
      <source>Every layout is valued by the same exact rule: each trip takes its fastest way, by the line or beside it.</source>
      <translation>どの配置も同じ厳密な方法で評価しています。各トリップは、路線に乗る場合と乗らない場合のうち、最も早い行き方を選びます。</translation>
    </message>
    <message>
      <source>The layouts compared</source>
      <translation>駅配置の比較</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>この計画案</translation>
    </message>
    <message>
      <source>Ideal, by the continuum approximation</source>
      <translation>連続体近似による理想値</translation>
    </message>
    <message>
      <source>On board in this plan</source>
      <translation>この計画案の輸送人員</translation>
    </message>
    <message>
      <source>Starting or ending per km, by the approximation</source>
      <translation>1kmあたりの発生・集中量（近似）</translation>
    </message>
    <message>
      <source>Stations should be close where many people start or end a trip, and far apart where many ride through.</source>
      <translation>駅間隔は、発生・集中するトリップが多い場所では短く、通過する乗客が多い場所では長くするのが有利です。</translation>
    </message>
    <message>
      <source>Spacing of the stations</source>
      <translation>駅間隔</translation>
    </message>
    <message>
      <source>Demand along the line</source>
      <translation>沿線の需要</translation>
    </message>
    <message>
      <source>Spacing and demand</source>
      <translation>駅間隔と需要</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes}分</translation>
    </message>
    <message>
      <source>Net benefit by transfer penalty</source>
      <translation>乗り換え費用別の純便益</translation>
    </message>
    <message>
      <source>Net benefit a day, with the number of stations in brackets. At the other penalties the best layout comes from a short search; run the tool with that penalty for a proven gap.</source>
      <translation>1日あたりの純便益で、かっこ内は駅数です。今回の設定以外の乗り換え費用での最良の配置は、簡易な探索によるものです。最適性ギャップを知るには、その値で実行してください。</translation>
    </message>
    <message>
      <source>Transfer penalty</source>
      <translation>乗り換え費用</translation>
    </message>
    <message>
      <source>Approximation falls short by</source>
      <translation>近似による便益の減少</translation>
    </message>
    <message>
      <source>If the transfer penalty were different</source>
      <translation>乗り換え費用を変えた場合</translation>
    </message>
    <message>
      <source>Moved by (m)</source>
      <translation>移設距離（m）</translation>
    </message>
    <message>
      <source>Of today's stations, {kept} are kept, {moved} moved and {removed} removed. One is moved if it and a planned station are each other's nearest, and more than {same} m apart.</source>
      <translation>現況の駅のうち、存続は{kept}駅、移設は{moved}駅、廃止は{removed}駅です。現況の駅と計画案の駅が互いに最も近く、{same}mより離れている場合を移設としています。</translation>
    </message>
    <message>
      <source>Removed: {names}.</source>
      <translation>廃止する駅：{names}</translation>
    </message>
    <message>
      <source>The stations</source>
      <translation>駅の一覧</translation>
    </message>
    <message>
      <source>A stop that other routes use stays for them, so leaving it out saves no cost.</source>
      <translation>他の路線も使う停留所は残るため、この路線が停車をやめても費用は減りません。</translation>
    </message>
    <message>
      <source>A halt takes {full} s, but the bus passes a stop where nobody gets on or off. So removing a stop saves {mean} s a trip on average.</source>
      <translation>1回の停車には{full}秒かかりますが、乗降のない停留所は通過します。そのため、停留所を1か所廃止して短縮できるのは1便あたり平均{mean}秒です。</translation>
    </message>
    <message>
      <source>Every trip loses {seconds} s at each stop.</source>
      <translation>どの便も、停留所ごとに{seconds}秒かかります。</translation>
    </message>
    <message>
      <source>The route has {count} stops, and at most {most} can be planned. Plan it in parts.</source>
      <translation>この路線には停留所が{count}か所ありますが、計画できるのは{most}か所までです。区間に分けて計画してください。</translation>
    </message>
    <message>
      <source>Trips are estimated so that today's stops have the counted riders, who live around them.</source>
      <translation>利用者は停留所の周辺に住むものとし、現況の各停留所の乗降人数が実績に合うようにトリップを推計しています。</translation>
    </message>
    <message>
      <source>Going direct is quicker than this route for every trip. Lower the speed of getting to a station, or the transfer penalty.</source>
      <translation>どのトリップも、この路線に乗るより直接移動するほうが早くなっています。駅までのアクセス速度か、乗り換え費用を下げてください。</translation>
    </message>
    <message>
      <source>Trips are estimated between homes, the ends and fixed stations. A stop at a hospital, school or shop may look unused: make it a fixed station, or add counts at the stops.</source>
      <translation>トリップは、自宅、起終点、固定駅の間で推計しています。病院、学校、商業施設の停留所は利用が少なく見えることがあります。固定駅にするか、停留所別乗降人数を追加してください。</translation>
    </message>
    <message>
      <source>The route has {riders} riders a day.</source>
      <translation>この路線の利用者数は1日{riders}人です。</translation>
    </message>
    <message>
      <source>Today's riders were not entered, so {riders} a day is a guess. Enter them.</source>
      <translation>現況の利用者数が入力されていないため、1日{riders}人と仮定しました。実績を入力してください。</translation>
    </message>
    <message>
      <source>New stop at {km} km</source>
      <translation>新設停留所（{km}km）</translation>
    </message>
    <message>
      <source>{share} of the counted boardings are left out, since going direct is quicker from these stops: {names}. Lower the speed of getting to a station, or the transfer penalty.</source>
      <translation>次の停留所からは直接移動するほうが早いため、乗車人数の実績のうち{share}を除外しました：{names}。駅までのアクセス速度か、乗り換え費用を下げてください。</translation>
    </message>
    <message>
      <source>to be removed</source>
      <translation>廃止</translation>
    </message>
    <message>
      <source>Today's stops</source>
      <translation>現況の停留所</translation>
    </message>
    <message>
      <source>a round trip</source>
      <translation>1往復（1周）</translation>
    </message>
    <message>
      <source>a one-way trip</source>
      <translation>片道</translation>
    </message>
    <message>
      <source>Stops of route “{route}”</source>
      <translation>路線「{route}」の停留所</translation>
    </message>
    <message>
      <source>{count} stops give a net benefit of {benefit} a day. The running time of {cycle} is {minutes} min.</source>
      <translation>停留所を{count}か所とすると、純便益は1日{benefit}です。{cycle}の所要時間は{minutes}分です。</translation>
    </message>
    <message>
      <source>Keep today's {count} stops: no change was found that gains.</source>
      <translation>現況の{count}か所を維持します。便益が増える変更は見つかりませんでした。</translation>
    </message>
    <message>
      <source>Keep today's {count} stops: the best other layout, shown below, gains so little that it may be chance.</source>
      <translation>現況の{count}か所を維持します。下に示す最良の変更案は、改善がごく小さく、偶然の範囲かもしれません。</translation>
    </message>
    <message>
      <source>{count} stops in place of today's {today}: {removed} removed, {moved} moved and {new} new. The running time of {cycle} is {after} min in place of {before}.</source>
      <translation>停留所を現況の{today}か所から{count}か所にします（廃止{removed}、移設{moved}、新設{new}）。{cycle}の所要時間は{before}分から{after}分になります。</translation>
    </message>
    <message>
      <source>{count} riders a day; today {today}</source>
      <translation>利用者は1日{count}人（現況{today}人）</translation>
    </message>
    <message>
      <source>Running time saved on {cycle} (min)</source>
      <translation>{cycle}の短縮時間（分）</translation>
    </message>
    <message>
      <source>today {count} are needed</source>
      <translation>現況の必要車両数は{count}台</translation>
    </message>
    <message>
      <source>Residents who walk further</source>
      <translation>停留所が遠くなる住民</translation>
    </message>
    <message>
      <source>Riders who walk further</source>
      <translation>停留所が遠くなる利用者</translation>
    </message>
    <message>
      <source>{count} walk less</source>
      <translation>近くなる人は{count}人</translation>
    </message>
    <message>
      <source>End or fixed stop</source>
      <translation>起終点・固定の停留所</translation>
    </message>
    <message>
      <source>Stops, ends included</source>
      <translation>停留所数（起終点を含む）</translation>
    </message>
    <message>
      <source>Mean stop spacing (m)</source>
      <translation>平均停留所間隔（m）</translation>
    </message>
    <message>
      <source>Running time of {cycle} (min)</source>
      <translation>{cycle}の所要時間（分）</translation>
    </message>
    <message>
      <source>Value of walking less</source>
      <translation>徒歩軽減の便益（日額）</translation>
    </message>
    <message>
      <source>Stop costs</source>
      <translation>停留所の費用（日額）</translation>
    </message>
    <message>
      <source>Hours are by the clock, and a rider who would be quicker going direct saves none. Walking less has a value of its own, since a minute on foot is felt more than one on board.</source>
      <translation>短縮時間は実際の時間で、直接向かうほうが早い利用者は0と数えます。徒歩の1分は車内の1分より負担が大きいため、歩く距離が減ることにも別に価値があります。</translation>
    </message>
    <message>
      <source>Where the route stops</source>
      <translation>停留所の位置</translation>
    </message>
    <message>
      <source>On board, along the most frequent pattern</source>
      <translation>便数が最も多い系統の車内人数</translation>
    </message>
    <message>
      <source>The stops compared</source>
      <translation>停留所配置の比較</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>系統</translation>
    </message>
    <message>
      <source>Stops today</source>
      <translation>現況の停留所数</translation>
    </message>
    <message>
      <source>Today (min)</source>
      <translation>現況（分）</translation>
    </message>
    <message>
      <source>This plan (min)</source>
      <translation>この計画（分）</translation>
    </message>
    <message>
      <source>Buses needed for {routes}: {before} today, and {after} with this plan.</source>
      <translation>{routes}の必要車両数は、現況で{before}台、この計画で{after}台です。</translation>
    </message>
    <message>
      <source>Even halving this route's running time would not save a bus.</source>
      <translation>この路線の所要時間を半分にしても、車両は減らせません。</translation>
    </message>
    <message>
      <source>To save a bus, each trip of this route must be {minutes} min shorter than today.</source>
      <translation>車両を1台減らすには、この路線の各便を現況より{minutes}分短縮する必要があります。</translation>
    </message>
    <message>
      <source>Running time and buses</source>
      <translation>所要時間と車両数</translation>
    </message>
    <message>
      <source>Nearest stop today</source>
      <translation>現況の最寄り停留所</translation>
    </message>
    <message>
      <source>Mean extra walk (m)</source>
      <translation>徒歩距離の平均増加（m）</translation>
    </message>
    <message>
      <source>Longest walk in the plan (m)</source>
      <translation>計画での最長徒歩距離（m）</translation>
    </message>
    <message>
      <source>Walks are to this route's nearest stop, at 1.3 times the straight line.</source>
      <translation>徒歩距離は、この路線の最寄り停留所までの直線距離の1.3倍です。</translation>
    </message>
    <message>
      <source>Boardings in the plan</source>
      <translation>計画の乗車人数</translation>
    </message>
    <message>
      <source>Boardings counted</source>
      <translation>乗車人数の実績</translation>
    </message>
    <message>
      <source>The stops</source>
      <translation>停留所一覧</translation>
    </message>
    <message>
      <source>Nobody in it lives within {limit} m of the route. Check the layer's CRS, or raise that distance.</source>
      <translation>路線から{limit}m以内に住民がいません。レイヤの座標参照系（CRS）を確認するか、この距離を大きくしてください。</translation>
    </message>
    <message>
      <source>Residents within {limit} m of the route count: {people}.</source>
      <translation>路線から{limit}m以内の住民{people}人を対象とします。</translation>
    </message>
    <message>
      <source>Trips start and end at the middle of their zone.</source>
      <translation>トリップはゾーンの中心で発着します。</translation>
    </message>
    <message>
      <source>The OD table has {count} pairs along the route. The plan, its figures and its proof are for a sample of {most} that stands for them.</source>
      <translation>OD表には沿線のODペアが{count}組あります。計画、数値、最適性の証明は、それを代表する{most}組の標本に対するものです。</translation>
    </message>
    <message>
      <source>Choose its stop and boardings fields under Advanced Parameters, among: {fields}.</source>
      <translation>「詳細パラメータ」で、停留所と乗車人数のフィールドを次の中から選んでください：{fields}。</translation>
    </message>
    <message>
      <source>It has no boardings at any stop of the route. Field “{field}” should name stops such as: {stops}.</source>
      <translation>この路線のどの停留所にも乗車人数がありません。フィールド「{field}」には、次のような停留所を入力してください：{stops}。</translation>
    </message>
    <message>
      <source>It names no stop of this route.</source>
      <translation>この路線の停留所ではありません。</translation>
    </message>
    <message>
      <source>These stops have no count, so their riders are estimated: {names}.</source>
      <translation>次の停留所は実績がないため、利用者数を推計しました：{names}。</translation>
    </message>
    <message>
      <source>People travel to a stop, or all the way, at {speed} km/h over 1.3 times the straight line. A trip rides if that saves more than the transfer penalty of {penalty} min, which stands for the wait.</source>
      <translation>停留所まで、または目的地までは、直線距離の1.3倍の道のりを{speed}km/hで移動します。待ち時間に当たる乗り換え費用{penalty}分を超えて短縮できる場合に乗車します。</translation>
    </message>
    <message>
      <source>In people's choices and in the benefit, a minute off the vehicle counts as {weight}. Hours are by the clock.</source>
      <translation>利用者の選択と便益の計算では、車外の1分を{weight}分として数えます。短縮時間は実際の時間です。</translation>
    </message>
    <message>
      <source>Putting the trips on the line</source>
      <translation>トリップを路線に対応づけています</translation>
    </message>
    <message>
      <source>Placing the stations</source>
      <translation>駅を配置しています</translation>
    </message>
    <message>
      <source>Nobody rides: no trip saves more than the transfer penalty. Check it and the two speeds.</source>
      <translation>乗り換え費用を上回る時間短縮になるトリップがなく、誰も乗車しません。乗り換え費用と2つの速度を確認してください。</translation>
    </message>
    <message>
      <source>{name}, stops of {route} changed</source>
      <translation>{name}（{route}の停留所を変更）</translation>
    </message>
    <message>
      <source>The gain of {gain} a day may be chance: the sample of estimated trips leaves it uncertain by ±{error}. It is no reason to change today's stops.</source>
      <translation>1日{gain}円の改善は偶然かもしれません。推計したトリップの標本による誤差が±{error}円あるため、現況の停留所を変える理由にはなりません。</translation>
    </message>
    <message>
      <source>There are only {most} places for stations besides the ends and fixed ones. Enter a smaller number than {count}.</source>
      <translation>起終点と固定駅のほかに駅を置ける場所は{most}か所だけです。{count}より小さい数を入力してください。</translation>
    </message>
    <message>
      <source>No layout was found that keeps the number of stations and the spacing limits. Change the number, widen the limits, or allow more places for stations.</source>
      <translation>駅数と駅間隔の条件を満たす配置が見つかりませんでした。駅数を変えるか、間隔の条件を緩めるか、駅を置ける場所を増やしてください。</translation>
    </message>
    <message>
      <source>Today's stations are valued as they are, although they do not keep the plan's rules.</source>
      <translation>現況の駅は計画の条件を満たしていませんが、そのまま評価しました。</translation>
    </message>
    <message>
      <source>The longer running time needs more buses, whose cost is not in the net benefit. To avoid that, enter a number of stations, or choose only among today's.</source>
      <translation>所要時間が延びるため必要車両数が増えますが、その費用は純便益に含まれていません。避けるには、駅数を入力するか、現況の駅の中からのみ選んでください。</translation>
    </message>
    <message>
      <source>Enter the name or id of one of the scenario's routes: {routes}.</source>
      <translation>シナリオの次の路線から、名称またはIDを入力してください：{routes}。</translation>
    </message>
    <message>
      <source>“{route}” does not name one route of scenario “{name}”. Enter the name or id of one of these: {routes}.</source>
      <translation>「{route}」では、シナリオ「{name}」の路線を1つに特定できません。次の中から名称またはIDを入力してください：{routes}。</translation>
    </message>
    <message>
      <source>Pattern “{pattern}” of route “{route}” has no length or no running time. Correct or delete it.</source>
      <translation>路線「{route}」の系統「{pattern}」は、延長または所要時間が0です。修正するか削除してください。</translation>
    </message>
    <message>
      <source>These routes have much the same stops, and are left as they are: {routes}. To plan them together, enter them all as the route, with commas between.</source>
      <translation>次の路線は停留所がほぼ同じですが、変更していません：{routes}。まとめて計画するには、路線の欄にコンマで区切ってすべて入力してください。</translation>
    </message>
    <message>
      <source>Route “{route}” of scenario “{name}” has {stops} stops and {trips} trips a day. Its most frequent pattern is {length} m long and takes {minutes} min, which is {speed} km/h.</source>
      <translation>シナリオ「{name}」の路線「{route}」は、停留所{stops}か所、1日{trips}便です。便数が最も多い系統は延長{length}m、所要時間{minutes}分で、表定速度は{speed}km/hです。</translation>
    </message>
    <message>
      <source>An end of the line has none of today's stations. The plan has one there at no cost. If the line is not being extended, add the terminus to today's stations, or start the line at it.</source>
      <translation>路線の端に現況の駅がありません。計画ではそこに費用なしで駅を置きます。延伸でなければ、起終点を現況の駅に加えるか、ラインの端を起終点に合わせてください。</translation>
    </message>
    <message>
      <source>The route runs one way, as its line is drawn, at {speed} km/h between stops.</source>
      <translation>路線はラインの向きに片方向で運行し、停留所間の走行速度は{speed}km/hです。</translation>
    </message>
    <message>
      <source>The route runs both ways, at {speed} km/h between stops.</source>
      <translation>路線は両方向に運行し、停留所間の走行速度は{speed}km/hです。</translation>
    </message>
    <message>
      <source>A new stop may stand about every {step} m between today's.</source>
      <translation>新しい停留所は、現況の停留所の間に約{step}mごとに置けます。</translation>
    </message>
    <message>
      <source>No station may stand between chainage {start} m and {end} m. Raise the greatest spacing to {needed} m, or allow more places for stations.</source>
      <translation>キロ程{start}mから{end}mの間に駅を置けません。最大駅間隔を{needed}mに上げるか、駅を置ける場所を増やしてください。</translation>
    </message>
    <message>
      <source>No layout from chainage {start} m to {end} m keeps every spacing between {least} m and {most} m. Widen that range, or allow more places for stations.</source>
      <translation>キロ程{start}mから{end}mの間で、駅間隔をすべて{least}m以上{most}m以下にできる配置がありません。範囲を広げるか、駅を置ける場所を増やしてください。</translation>
    </message>
    <message>
      <source>No layout has exactly {count} stations besides the ends and the fixed ones. The rules allow from {fewest} to {most}. Change the number, or the spacing limits.</source>
      <translation>起終点と固定駅を除いてちょうど{count}駅となる配置がありません。この条件で置けるのは{fewest}～{most}駅です。駅数か駅間隔の制限を変更してください。</translation>
    </message>
    <message>
      <source>The net benefit is negative: the line and its stations cost more than the time they save.</source>
      <translation>純便益が負です。路線と駅の費用が、時間短縮便益を上回っています。</translation>
    </message>
    <message>
      <source>Trying other transfer penalties</source>
      <translation>乗り換え費用を変えて計算しています</translation>
    </message>
    <message>
      <source>The line runs at {trunk} km/h and loses {stop} s at each stop. Beside it, people travel at {access} km/h. A trip rides if that saves more than the transfer penalty of {penalty} min.</source>
      <translation>列車・バス（幹線手段）の速度は{trunk}km/h、1回の停車による損失時間は{stop}秒、アクセス手段の速度は{access}km/hです。短縮時間が乗り換え費用（{penalty}分）を上回るトリップが乗車します。</translation>
    </message>
    <message>
      <source>The continuum approximation is unreliable here: the paper's condition (18) fails. The mean trip is {mean} m, less than {times} times the {needed} m that make up for the transfer penalty. The best layout does not depend on this.</source>
      <translation>論文の条件式(18)を満たさないため、連続体近似の精度は低くなります。平均トリップ長{mean}mが、乗り換え費用に見合う距離{needed}mの{times}倍に達していません。最良の配置には影響しません。</translation>
    </message>
    <message>
      <source>None of today's stations is at the line's end at chainage {end} m; the nearest is {distance} m away. The plan has a station there at no cost, so part of its gain over today comes from that. If the line is not being extended, add the terminus to today's stations, or cut the line at it.</source>
      <translation>キロ程{end}mの路線の端に現況の駅がありません（最寄りの駅まで{distance}m）。計画案はここに費用なしで駅を置くため、現況からの増加にはその効果も含まれます。延伸の計画でなければ、現況の駅に終端駅を加えるか、路線を終端駅で切ってください。</translation>
    </message>
    <message>
      <source>Trips start and end at only {places} points of the line, and these draw the stations to them. If the trips are really spread out, the benefit is overstated: use smaller zones, or go by the ideal spacing.</source>
      <translation>トリップが発生・集中する点が路線上に{places}か所しかなく、駅がその点に引き寄せられます。実際のトリップが分散している場合、便益は過大になります。ゾーンを細かくするか、理想的な駅間隔を参考にしてください。</translation>
    </message>
    <message>
      <source>Speeds, times, costs and distances cannot be negative.</source>
      <translation>速度、時間、費用、距離に負の値は使えません。0以上の値を入力してください。</translation>
    </message>
    <message>
      <source>The speed of getting to a station must be above 0, and that of the train or bus higher than it.</source>
      <translation>アクセス速度は0より大きく、列車・バスの走行速度はそれより大きい値にしてください。</translation>
    </message>
    <message>
      <source>Enter a value of time above 0: it turns the time saved into money.</source>
      <translation>時間価値は短縮時間を金額に換算するのに使います。0より大きい値を入力してください。</translation>
    </message>
    <message>
      <source>Enter a step above 0 m.</source>
      <translation>刻み幅には0mより大きい値を入力してください。</translation>
    </message>
    <message>
      <source>The greatest spacing must be above 0, and no less than the least spacing. Raise or clear it.</source>
      <translation>最大駅間隔は0より大きく、最小駅間隔以上である必要があります。値を上げるか、空欄にしてください。</translation>
    </message>
    <message>
      <source>To choose only among today's stations, choose their layer.</source>
      <translation>現況の駅の中からのみ選ぶには、現況の駅のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>Choose the cost field of the stretches that have their own station cost.</source>
      <translation>駅の費用が異なる区間について、費用のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Choose a scenario, or a layer of stops, of stations, or both.</source>
      <translation>シナリオか、停留所、駅、またはその両方のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>The people of each polygon are spread evenly over it.</source>
      <translation>各ポリゴンの住民は、その中に均等に住むものとします。</translation>
    </message>
    <message>
      <source>The people of each polygon live at its centre.</source>
      <translation>各ポリゴンの住民は、その中心に住むものとします。</translation>
    </message>
    <message>
      <source>The polygons of “{layer}” are about {width} m wide, which is coarse for these radii. Consider spreading their people evenly.</source>
      <translation>「{layer}」のポリゴンは幅が約{width}mあり、徒歩圏に比べて粗すぎます。詳細パラメータの「人口をポリゴン内に均等に分布させる」を検討してください。</translation>
    </message>
    <message>
      <source>People within reach</source>
      <translation>圏内人口</translation>
    </message>
    <message>
      <source>People out of reach</source>
      <translation>圏外人口</translation>
    </message>
    <message>
      <source>Share within reach (%)</source>
      <translation>カバー率（%）</translation>
    </message>
    <message>
      <source>Stops and stations</source>
      <translation>停留所と駅</translation>
    </message>
    <message>
      <source>Every stop and station, with its radius and whether it has enough departures to count.</source>
      <translation>すべての停留所と駅です。徒歩圏の距離と、最低運行本数を満たすかどうかを持ちます。</translation>
    </message>
    <message>
      <source>Kind (stop or station)</source>
      <translation>種別（stop、station）</translation>
    </message>
    <message>
      <source>Radius (m)</source>
      <translation>徒歩圏（m）</translation>
    </message>
    <message>
      <source>Departures</source>
      <translation>運行本数</translation>
    </message>
    <message>
      <source>Counted (1 = yes)</source>
      <translation>対象（1：はい）</translation>
    </message>
    <message>
      <source>Too few departures</source>
      <translation>運行本数が不足</translation>
    </message>
    <message>
      <source>Residents and their coverage</source>
      <translation>住民のカバー状況</translation>
    </message>
    <message>
      <source>A point for each feature of the residents, with its people within and out of reach; larger points have more people. A distance is empty where no way leads to a stop.</source>
      <translation>住民の地点ごとのポイントで、圏内と圏外の人口を持ちます。人口が多いほど大きく表示します。停留所への道がない場合、距離は空欄です。</translation>
    </message>
    <message>
      <source>Distance to the nearest stop (m)</source>
      <translation>最寄りの停留所までの距離（m）</translation>
    </message>
    <message>
      <source>Distance to the nearest station (m)</source>
      <translation>最寄りの駅までの距離（m）</translation>
    </message>
    <message>
      <source>Rank of its gap</source>
      <translation>属する空白地域の順位</translation>
    </message>
    <message>
      <source>Residents out of reach</source>
      <translation>圏外の住民</translation>
    </message>
    <message>
      <source>Residents within reach</source>
      <translation>圏内の住民</translation>
    </message>
    <message>
      <source>Area within reach</source>
      <translation>徒歩圏</translation>
    </message>
    <message>
      <source>The circles around the counted stops or, with a network, the streets that are within the walk.</source>
      <translation>対象の停留所・駅を中心とする円です。道路を指定した場合は、歩いて行ける道路の範囲です。</translation>
    </message>
    <message>
      <source>Gaps in coverage</source>
      <translation>交通空白地域</translation>
    </message>
    <message>
      <source>Adjoining places whose residents are out of reach, ranked by population. With districts, a gap ends at their borders.</source>
      <translation>圏外の住民が住む、ひと続きの範囲です。人口の多い順に順位を付けます。地区を指定すると、地区の境界で区切ります。</translation>
    </message>
    <message>
      <source>Rank by population</source>
      <translation>人口の順位</translation>
    </message>
    <message>
      <source>Residents in the first population group</source>
      <translation>最初の人口区分の人口</translation>
    </message>
    <message>
      <source>Mean distance to a stop or station (m)</source>
      <translation>停留所・駅までの平均距離（m）</translation>
    </message>
    <message>
      <source>Other gaps</source>
      <translation>その他の空白地域</translation>
    </message>
    <message>
      <source>Top ten by population</source>
      <translation>人口の多い上位10地域</translation>
    </message>
    <message>
      <source>Coverage by district and group</source>
      <translation>地区別・区分別のカバー率</translation>
    </message>
    <message>
      <source>People not assessed: far from the roads, in a barrier, or with no position</source>
      <translation>判定対象外の人口（道路から遠い、バリアの中、位置なし）</translation>
    </message>
    <message>
      <source>All people: within reach, out of reach and not assessed</source>
      <translation>総人口（圏内、圏外、判定不能の合計）</translation>
    </message>
    <message>
      <source>Number of gaps</source>
      <translation>空白地域の数</translation>
    </message>
    <message>
      <source>People inside barriers</source>
      <translation>バリアの中の人口</translation>
    </message>
    <message>
      <source>Distances are straight lines.</source>
      <translation>距離は直線距離です。</translation>
    </message>
    <message>
      <source>Distances are driven on “{layer}”, with the straight way to it at both ends.</source>
      <translation>距離は「{layer}」上の走行距離に、両端の道路までの直線距離を加えたものです。</translation>
    </message>
    <message>
      <source>Distances are walked on “{layer}”, with the straight way to it at both ends.</source>
      <translation>距離は「{layer}」上の道のりに、両端の道路までの直線距離を加えたものです。</translation>
    </message>
    <message>
      <source>Of the way to a stop and the way home, the longer counts.</source>
      <translation>停留所への行きと帰りのうち、長いほうで判定します。</translation>
    </message>
    <message>
      <source>Within reach</source>
      <translation>圏内</translation>
    </message>
    <message>
      <source>Out of reach</source>
      <translation>圏外</translation>
    </message>
    <message>
      <source>Districts with the most people out of reach</source>
      <translation>圏外人口の多い地区</translation>
    </message>
    <message>
      <source>{covered} of {total} people ({share}) live within reach of transit.</source>
      <translation>{total}人のうち{covered}人（{share}）が、公共交通の徒歩圏に住んでいます。</translation>
    </message>
    <message>
      <source>{uncovered} are out of reach, and {unassessed} could not be assessed.</source>
      <translation>{uncovered}人は圏外で、{unassessed}人は判定できませんでした。</translation>
    </message>
    <message>
      <source>Transit coverage and gaps</source>
      <translation>公共交通のカバー率と空白地域</translation>
    </message>
    <message>
      <source>Within reach means at most {station} m from a station.</source>
      <translation>駅から{station}m以内を圏内とします。</translation>
    </message>
    <message>
      <source>Within reach means at most {stop} m from a stop or {station} m from a station.</source>
      <translation>停留所から{stop}m以内、または駅から{station}m以内を圏内とします。</translation>
    </message>
    <message>
      <source>Within reach means at most {stop} m from a stop.</source>
      <translation>停留所から{stop}m以内を圏内とします。</translation>
    </message>
    <message>
      <source>Distances are driven along the roads.</source>
      <translation>距離は道路に沿った走行距離です。</translation>
    </message>
    <message>
      <source>A slope counts as the distance that takes as long on the level.</source>
      <translation>坂道は、同じ時間がかかる平地の距離に換算します。</translation>
    </message>
    <message>
      <source>Distances are walked along the roads.</source>
      <translation>距離は道路に沿った道のりです。</translation>
    </message>
    <message>
      <source>Share within reach</source>
      <translation>カバー率</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>順位</translation>
    </message>
    <message>
      <source>The map shows them by their rank.</source>
      <translation>地図上の番号は、この順位です。</translation>
    </message>
    <message>
      <source>Most people out of reach live in one large gap. Choose districts to divide it.</source>
      <translation>圏外の住民の大半が1つの大きな空白地域に含まれています。分けて見るには、地区を指定してください。</translation>
    </message>
    <message>
      <source>The gaps with the most people</source>
      <translation>人口の多い交通空白地域</translation>
    </message>
    <message>
      <source>{low} to {high} m</source>
      <translation>{low}～{high}m</translation>
    </message>
    <message>
      <source>Further, or no way</source>
      <translation>それ以上・経路なし</translation>
    </message>
    <message>
      <source>Over {distance} m</source>
      <translation>{distance}m超</translation>
    </message>
    <message>
      <source>Distances</source>
      <translation>距離の分布</translation>
    </message>
    <message>
      <source>People by distance to the nearest stop or station</source>
      <translation>最寄りの停留所・駅までの距離別の人口</translation>
    </message>
    <message>
      <source>To count only stops with enough departures, choose the field that holds their departures.</source>
      <translation>運行本数で停留所を絞り込むには、運行本数フィールドを選んでください。</translation>
    </message>
    <message>
      <source>No stop or station has enough departures, so nobody is within reach.</source>
      <translation>最低運行本数を満たす停留所・駅がないため、圏内の住民はいません。</translation>
    </message>
    <message>
      <source>Walking the network</source>
      <translation>道のりを計算しています</translation>
    </message>
    <message>
      <source>The nearest stop is {km} km from any resident. One of the layers probably has the wrong CRS.</source>
      <translation>最も近い停留所でも住民から{km}km離れています。いずれかのレイヤの座標参照系（CRS）が誤っている可能性があります。</translation>
    </message>
    <message>
      <source>{count} people live more than {distance} m from the roads, so their walk could not be measured. Use roads that cover the whole area, or cut the residents to the area of the roads.</source>
      <translation>{count}人は道路から{distance}mより遠くに住んでいるため、道のりを測れませんでした。全域を含む道路を使うか、住民を道路のある範囲で切り抜いてください。</translation>
    </message>
    <message>
      <source>People who live on a piece of the network that has no stop are out of reach: {count}.</source>
      <translation>停留所につながっていない道路沿いに住む{count}人は、圏外としました。</translation>
    </message>
    <message>
      <source>Outlining the gaps</source>
      <translation>交通空白地域を作成しています</translation>
    </message>
    <message>
      <source>Features of “{layer}” whose mode is rail count as stations.</source>
      <translation>「{layer}」のうちmodeがrailのデータは、駅として扱います。</translation>
    </message>
    <message>
      <source>Features of “{layer}” count only with at least {count} in field “{field}”.</source>
      <translation>「{layer}」は、フィールド「{field}」が{count}以上のデータだけを対象とします。</translation>
    </message>
    <message>
      <source>Its number of departures is empty.</source>
      <translation>運行本数が空欄です。</translation>
    </message>
    <message>
      <source>“{layer}” has no departures field, so all of its features count.</source>
      <translation>「{layer}」には運行本数フィールドがないため、すべてのデータを対象とします。</translation>
    </message>
    <message>
      <source>With 0 new depots, one must exist already. Allow at least 1, or choose the site status field.</source>
      <translation>新設数を0にするには、既存の備蓄拠点が必要です。上限を1以上にするか、候補地の区分のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>{what}: {value}.</source>
      <translation>{what}：{value}</translation>
    </message>
    <message>
      <source>{what}: field “{field}” of “{layer}”.</source>
      <translation>{what}：「{layer}」のフィールド「{field}」</translation>
    </message>
    <message>
      <source>Layer “{layer}”: field “{field}” is empty in these features, which take {value}: {ids}.</source>
      <translation>レイヤ「{layer}」：次のデータはフィールド「{field}」が空欄のため、{value}としました：{ids}</translation>
    </message>
    <message>
      <source>{what} is the paper's value for toll gates, {value}. Enter your own, or estimate it from a register.</source>
      <translation>{what}には、論文のETC施設の値（{value}）を使いました。対象設備の値を入力するか、台帳から推定してください。</translation>
    </message>
    <message>
      <source>Shape a</source>
      <translation>加速度パラメータa</translation>
    </message>
    <message>
      <source>Rate b</source>
      <translation>速度パラメータb</translation>
    </message>
    <message>
      <source>Own shape factor ρ</source>
      <translation>加速度の異質性ρ</translation>
    </message>
    <message>
      <source>Own rate factor ε</source>
      <translation>速度の異質性ε</translation>
    </message>
    <message>
      <source>Age at the start (years)</source>
      <translation>開始時の経過年数（年）</translation>
    </message>
    <message>
      <source>Its shape or shape factor is 0. Enter a number above 0, or empty the field.</source>
      <translation>加速度パラメータまたはその異質性が0です。0より大きい値を入力するか、空欄にしてください。</translation>
    </message>
    <message>
      <source>Its age is {value} years. Choose a field with ages, not dates.</source>
      <translation>経過年数が{value}年になっています。日付ではなく、経過年数のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Its inflow is empty.</source>
      <translation>流入量が空欄です。</translation>
    </message>
    <message>
      <source>Choose the field with each asset's inflow per hour, out of: {fields}.</source>
      <translation>各設備の1時間あたりの流入量のフィールドを、次の中から選んでください：{fields}</translation>
    </message>
    <message>
      <source>Inflows are those in field “{field}”, per hour, and the same at all hours.</source>
      <translation>流入量（1時間あたり）にはフィールド「{field}」を使い、時間帯によらず一定としました。</translation>
    </message>
    <message>
      <source>Field “{field}” is empty in every feature. Choose another field.</source>
      <translation>フィールド「{field}」がすべてのデータで空欄です。別のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Normal capacity (vehicles or people an hour)</source>
      <translation>平常時容量（台/時または人/時）</translation>
    </message>
    <message>
      <source>Capacity during a failure (vehicles or people an hour)</source>
      <translation>故障時容量（台/時または人/時）</translation>
    </message>
    <message>
      <source>Its capacity during a failure is more than its normal capacity. Correct one of them.</source>
      <translation>故障時容量が平常時容量を上回っています。どちらかを修正してください。</translation>
    </message>
    <message>
      <source>Its inflow of {inflow} is not below its normal capacity of {capacity}, so a queue would never clear. Give the inflow per hour, or raise the capacity.</source>
      <translation>流入量（{inflow}）が平常時容量（{capacity}）以上のため、渋滞が解消しません。流入量を1時間あたりの値にするか、容量を上げてください。</translation>
    </message>
    <message>
      <source>Assets that carry their inflow even during a failure cause no loss: {count}.</source>
      <translation>故障時にも流入量をさばける設備（{count}基）では、損失は生じません。</translation>
    </message>
    <message>
      <source>Cost of building a depot (money)</source>
      <translation>備蓄拠点の新設費用（円）</translation>
    </message>
    <message>
      <source>Upkeep of a depot (money a year)</source>
      <translation>備蓄拠点の維持管理費用（円/年）</translation>
    </message>
    <message>
      <source>{assets} assets, {sites} sites and {periods} periods are too many: no two may multiply to more than {most}. Use fewer sites or periods, or plan one district at a time.</source>
      <translation>設備{assets}基、候補地{sites}か所、{periods}期は多すぎます。どの2つの積も{most}以下である必要があります。候補地や期数を減らすか、地区ごとに計画してください。</translation>
    </message>
    <message>
      <source>No route leads from it to an asset.</source>
      <translation>ここから設備へ行く経路がありません。</translation>
    </message>
    <message>
      <source>Every site is excluded or reaches no asset. Check the statuses and the network.</source>
      <translation>すべての候補地が、除外されているか設備に到達できません。区分とネットワークを確認してください。</translation>
    </message>
    <message>
      <source>No route leads to it from any site.</source>
      <translation>どの候補地からも経路がありません。</translation>
    </message>
    <message>
      <source>From the quickest site its response time is {needed} min, more than the limit. Raise the limit on the response time to at least {needed} min, or add a nearer site.</source>
      <translation>最も早く着く候補地からでも復旧時間は{needed}分で、上限を超えます。復旧時間の上限を{needed}分以上にするか、近くに候補地を追加してください。</translation>
    </message>
    <message>
      <source>The plan runs from {start} to {end} in {count} periods. Costs are discounted by {discount}% a year, and building and upkeep grow by {growth}% a year.</source>
      <translation>計画期間は{start}から{end}までの{count}期です。割引率は年{discount}%、新設・維持管理費用の上昇率は年{growth}%です。</translation>
    </message>
    <message>
      <source>An hour in a queue is worth {value}. A repair takes {repair} min once the crew is there, and leaves the asset as good as new.</source>
      <translation>渋滞中の時間価値は1時間あたり{value}円です。修理には作業班の到着から{repair}分かかり、設備は新品同様になるものとしました。</translation>
    </message>
    <message>
      <source>Depots never close. Existing and required ones are open from the start, and all pay upkeep.</source>
      <translation>備蓄拠点は廃止しません。既存と必須の備蓄拠点は開始時から稼働し、すべての備蓄拠点に維持管理費用がかかります。</translation>
    </message>
    <message>
      <source>Each failure uses one part, which is replaced in {days} days. In a depot's busiest year, {level}% of the failures find a part in stock. Parts, and waiting for them, are not in the cost.</source>
      <translation>故障1件につき部品を1個使い、{days}日後に補充されるとします。各拠点の故障が最も多い年でも、故障の{level}%は在庫の部品で対応できます。部品代と部品待ちの損失は費用に含みません。</translation>
    </message>
    <message>
      <source>From the start, every asset is repaired within {limit} min.</source>
      <translation>開始時から、すべての設備を{limit}分以内に復旧できるようにしました。</translation>
    </message>
    <message>
      <source>Some assets fail in more than half of the periods, and at most one failure is counted in each. Use more periods a year.</source>
      <translation>1期あたりの故障確率が50%を超える設備がありますが、故障は1期に1回までしか数えません。1年あたりの期数を増やしてください。</translation>
    </message>
    <message>
      <source>The time limit ended the scheme-based method before it had proven its own best plan.</source>
      <translation>制限時間に達したため、スキームベースMIPは最適性を証明する前に終了しました。</translation>
    </message>
    <message>
      <source>Choosing the depots</source>
      <translation>備蓄拠点の配置を求めています</translation>
    </message>
    <message>
      <source>Comparing with the paper's methods</source>
      <translation>論文の解法と比較しています</translation>
    </message>
    <message>
      <source>Asset id</source>
      <translation>設備ID</translation>
    </message>
    <message>
      <source>Expected failures</source>
      <translation>期待故障件数</translation>
    </message>
    <message>
      <source>Expected loss, discounted</source>
      <translation>期待損失（現在価値）</translation>
    </message>
    <message>
      <source>From date</source>
      <translation>開始日</translation>
    </message>
    <message>
      <source>Until date</source>
      <translation>終了日</translation>
    </message>
    <message>
      <source>Depots</source>
      <translation>備蓄拠点</translation>
    </message>
    <message>
      <source>Each depot with its opening date and its stock of parts. Open the Temporal Controller to play the build-out.</source>
      <translation>各備蓄拠点と、開設日、部品の在庫数です。時系列コントローラで整備の経過を再生できます。</translation>
    </message>
    <message>
      <source>Opening period (0 = at the start)</source>
      <translation>開設する期（0：開始時）</translation>
    </message>
    <message>
      <source>Opening date</source>
      <translation>開設日</translation>
    </message>
    <message>
      <source>End of the plan</source>
      <translation>計画の終了日</translation>
    </message>
    <message>
      <source>Assets served at the end</source>
      <translation>終了時の担当設備数</translation>
    </message>
    <message>
      <source>Building and upkeep, discounted</source>
      <translation>新設・維持管理費用（現在価値）</translation>
    </message>
    <message>
      <source>Failures in its busiest year</source>
      <translation>年間故障件数（最大）</translation>
    </message>
    <message>
      <source>Parts to stock</source>
      <translation>在庫数</translation>
    </message>
    <message>
      <source>Existing depot</source>
      <translation>既存の備蓄拠点</translation>
    </message>
    <message>
      <source>Opens later</source>
      <translation>途中で開設</translation>
    </message>
    <message>
      <source>Opens at the start</source>
      <translation>開始時に開設</translation>
    </message>
    <message>
      <source>Losses by asset</source>
      <translation>設備別の利用者損失</translation>
    </message>
    <message>
      <source>Each asset with its expected failures and loss over the whole plan.</source>
      <translation>各設備の、計画期間全体の期待故障件数と期待損失です。</translation>
    </message>
    <message>
      <source>Response time at the start (min)</source>
      <translation>開始時の復旧時間（分）</translation>
    </message>
    <message>
      <source>Response time at the end (min)</source>
      <translation>終了時の復旧時間（分）</translation>
    </message>
    <message>
      <source>Asset (larger = more loss)</source>
      <translation>設備（大きいほど損失大）</translation>
    </message>
    <message>
      <source>Which depot serves each asset</source>
      <translation>設備の担当拠点</translation>
    </message>
    <message>
      <source>A straight line from each asset to its depot, with a new row whenever a quicker depot opens.</source>
      <translation>各設備と担当の備蓄拠点を結ぶ直線です。より早く着ける拠点が開設されるたびに、行が増えます。</translation>
    </message>
    <message>
      <source>First period</source>
      <translation>最初の期</translation>
    </message>
    <message>
      <source>Last period</source>
      <translation>最後の期</translation>
    </message>
    <message>
      <source>Lasts to the end (1 = yes)</source>
      <translation>終了時まで担当（1：該当）</translation>
    </message>
    <message>
      <source>Response time (min)</source>
      <translation>復旧時間（分）</translation>
    </message>
    <message>
      <source>Until a quicker depot opens</source>
      <translation>近くに拠点ができるまでの担当</translation>
    </message>
    <message>
      <source>To its final depot</source>
      <translation>最終的な担当拠点</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>期別の推移</translation>
    </message>
    <message>
      <source>A row for each period, with its depots, failures and costs. Only the last field is discounted.</source>
      <translation>期ごとの備蓄拠点数、故障件数、費用です。現在価値に換算しているのは最後のフィールドだけです。</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>期</translation>
    </message>
    <message>
      <source>Depots open</source>
      <translation>稼働中の備蓄拠点数</translation>
    </message>
    <message>
      <source>Mean response time per failure (min)</source>
      <translation>故障1件あたりの平均復旧時間（分）</translation>
    </message>
    <message>
      <source>Longest response time (min)</source>
      <translation>最長の復旧時間（分）</translation>
    </message>
    <message>
      <source>Users' loss</source>
      <translation>利用者損失</translation>
    </message>
    <message>
      <source>Building cost</source>
      <translation>新設費用</translation>
    </message>
    <message>
      <source>Upkeep</source>
      <translation>維持管理費用</translation>
    </message>
    <message>
      <source>Total cost</source>
      <translation>総費用</translation>
    </message>
    <message>
      <source>Total cost, discounted</source>
      <translation>総費用（現在価値）</translation>
    </message>
    <message>
      <source>New depots</source>
      <translation>新設する備蓄拠点数</translation>
    </message>
    <message>
      <source>Users' loss, discounted</source>
      <translation>利用者損失（現在価値）</translation>
    </message>
    <message>
      <source>Best plan</source>
      <translation>最良の計画案</translation>
    </message>
    <message>
      <source>Scheme-based MIP</source>
      <translation>スキームベースMIP</translation>
    </message>
    <message>
      <source>Method: {method}. {proof}</source>
      <translation>解法は{method}です。{proof}</translation>
    </message>
    <message>
      <source>Spare-part depots over time</source>
      <translation>予備部品の備蓄拠点の配置計画</translation>
    </message>
    <message>
      <source>Made with Transit Planner. The model is as in Fukuyama, Mizutani and Satsukawa, “Continuum approximation for dynamic location of spare parts for ETC facility”.</source>
      <translation>Transit Plannerで作成しました。モデルは、福山・水谷・佐津川「連続体近似によるETC施設予備部品の最適配置計画」に基づきます。</translation>
    </message>
    <message>
      <source>Build no new depot. The discounted cost is {cost}.</source>
      <translation>備蓄拠点は新設しません。総費用は現在価値で{cost}です。</translation>
    </message>
    <message>
      <source>New depots: {count} at the start, and none later. The discounted cost is {cost}.</source>
      <translation>備蓄拠点を開始時に{count}か所新設し、その後は増設しません。総費用は現在価値で{cost}です。</translation>
    </message>
    <message>
      <source>New depots: {count} at the start, and {later} more by {year}. The discounted cost is {cost}.</source>
      <translation>備蓄拠点を開始時に{count}か所、{year}年までにさらに{later}か所新設します。総費用は現在価値で{cost}です。</translation>
    </message>
    <message>
      <source>from {count} expected failures</source>
      <translation>期待故障件数{count}件</translation>
    </message>
    <message>
      <source>Building and upkeep</source>
      <translation>新設・維持管理費用</translation>
    </message>
    <message>
      <source>{share} of the total</source>
      <translation>全体の{share}</translation>
    </message>
    <message>
      <source>Mean response time</source>
      <translation>平均復旧時間</translation>
    </message>
    <message>
      <source>at most {minutes} min</source>
      <translation>最長{minutes}分</translation>
    </message>
    <message>
      <source>against {cost} with the existing depots alone</source>
      <translation>既存の拠点のみでは{cost}</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>施設</translation>
    </message>
    <message>
      <source>Years from the start</source>
      <translation>開始からの年数</translation>
    </message>
    <message>
      <source>Number of depots</source>
      <translation>備蓄拠点数</translation>
    </message>
    <message>
      <source>The depots</source>
      <translation>備蓄拠点の開設計画</translation>
    </message>
    <message>
      <source>Failures and costs over time</source>
      <translation>故障と費用の推移</translation>
    </message>
    <message>
      <source>Failures a year</source>
      <translation>故障件数（件/年）</translation>
    </message>
    <message>
      <source>Costs so far</source>
      <translation>費用の累計</translation>
    </message>
    <message>
      <source>Discounted cost</source>
      <translation>費用の現在価値</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>解法</translation>
    </message>
    <message>
      <source>Depots at the start</source>
      <translation>開始時の拠点数</translation>
    </message>
    <message>
      <source>Depots at the end</source>
      <translation>終了時の拠点数</translation>
    </message>
    <message>
      <source>Above the best</source>
      <translation>最良との差</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>計算時間（秒）</translation>
    </message>
    <message>
      <source>The continuum approximation estimates how many depots each period needs, and spreads them over the region. The scheme-based MIP keeps those numbers and chooses the best sites for them. Every plan is valued by the same exact cost.</source>
      <translation>連続体近似は、各期に必要な備蓄拠点数を見積もり、地域内に配置します。スキームベースMIPは、その数を保ったまま最適な場所を選びます。どの計画案も、同じ厳密な費用の式で評価しています。</translation>
    </message>
    <message>
      <source>The methods compared</source>
      <translation>解法の比較</translation>
    </message>
    <message>
      <source>The shape a and the rate b must be more than 0. Leave them empty for the defaults.</source>
      <translation>加速度パラメータaと速度パラメータbは、0より大きい値にしてください。既定値を使うには空欄にしてください。</translation>
    </message>
    <message>
      <source>The capacity during a failure must be less than the normal capacity.</source>
      <translation>故障時容量は、平常時容量より小さい値にしてください。</translation>
    </message>
    <message>
      <source>Start of the plan</source>
      <translation>計画の開始日</translation>
    </message>
    <message>
      <source>The plan has {count} periods, and needs 1 to {most} of at least a day each. Change the years or the periods a year.</source>
      <translation>期数が{count}になっています。期数は1～{most}、1期は1日以上である必要があります。計画期間か1年あたりの期数を変更してください。</translation>
    </message>
    <message>
      <source>The crew's speed must be more than 0 km/h.</source>
      <translation>作業班の移動速度は、0km/hより大きい値にしてください。</translation>
    </message>
    <message>
      <source>The grid needs at least 1 site along each side.</source>
      <translation>格子の1辺あたりの候補地数は、1以上にしてください。</translation>
    </message>
    <message>
      <source>The limit on the response time includes the repair time, so it cannot be less.</source>
      <translation>復旧時間には修理時間が含まれます。復旧時間の上限を修理時間以上にしてください。</translation>
    </message>
    <message>
      <source>The possible sites are a grid of {size} × {size} over the assets.</source>
      <translation>候補地は、設備のある範囲に置いた{size}×{size}の格子点です。</translation>
    </message>
    <message>
      <source>Each point of the grid is moved to the nearest vertex of the network.</source>
      <translation>各格子点は、ネットワークの最も近い頂点に移しました。</translation>
    </message>
    <message>
      <source>Site {id}</source>
      <translation>地点{id}</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>格子</translation>
    </message>
    <message>
      <source>Crews travel in a straight line at {speed} km/h.</source>
      <translation>作業班は{speed}km/hで直線的に移動します。</translation>
    </message>
    <message>
      <source>Field “{field}” holds the crews' travel time in minutes.</source>
      <translation>フィールド「{field}」を、作業班の移動時間（分）として使いました。</translation>
    </message>
    <message>
      <source>Crews drive at {speed} km/h on every road. Choose the fastest route to use the network's speeds.</source>
      <translation>作業班はどの道路も{speed}km/hで走ります。ネットワークの速度を使うには、最短時間の経路を選んでください。</translation>
    </message>
    <message>
      <source>The crew's speed is not used: the fastest route takes the network's speeds.</source>
      <translation>最短時間の経路ではネットワークの速度を使うため、作業班の移動速度は使いませんでした。</translation>
    </message>
    <message>
      <source>This goal needs an OD table, its zones as the stops, and the number of routes.</source>
      <translation>この目的には、OD表、停留所とするそのゾーン、路線数が必要です。</translation>
    </message>
    <message>
      <source>The fewest stops on a route must not be more than the most.</source>
      <translation>1路線の最少停留所数は、最多停留所数以下にしてください。</translation>
    </message>
    <message>
      <source>Riders were counted on today's timetable. Choose its scenario or GTFS zip file too.</source>
      <translation>利用者数は現況のダイヤでの実績です。現況のシナリオまたはGTFSのzipファイルも指定してください。</translation>
    </message>
    <message>
      <source>Enter the most buses or a budget, or choose today's scenario.</source>
      <translation>車両数の上限か予算を入力するか、現況のシナリオを選んでください。</translation>
    </message>
    <message>
      <source>It has more than {most} stops. Join some, or choose another goal.</source>
      <translation>停留所が{most}か所を超えています。いくつかをまとめるか、別の目的を選んでください。</translation>
    </message>
    <message>
      <source>No bus can get to it from the other stops and back.</source>
      <translation>ほかの停留所との間をバスで往復できません。</translation>
    </message>
    <message>
      <source>Its origin or destination was left out.</source>
      <translation>出発地または目的地が除外されました。</translation>
    </message>
    <message>
      <source>It starts and ends at one stop.</source>
      <translation>出発地と目的地が同じ停留所です。</translation>
    </message>
    <message>
      <source>None of its trips is between two stops that the roads join.</source>
      <translation>道路でつながる2つの停留所の間のトリップがありません。</translation>
    </message>
    <message>
      <source>It meets the roads at the same spot as stop “{other}”. Move it, or give both one id.</source>
      <translation>停留所「{other}」と同じ地点で道路に接続します。位置を動かすか、両方を同じIDにしてください。</translation>
    </message>
    <message>
      <source>Routes run both ways from stop to neighbouring stop, and have {least} to {most} stops, none twice. No two are alike, and together they join all stops. Everybody takes the quickest journey, with {minutes} minutes for each change and no wait.</source>
      <translation>路線は隣り合う停留所を結んで往復し、停留所数は{least}～{most}で、同じ停留所を2度通りません。同じ路線はなく、全体ですべての停留所を結びます。全員が最短時間の経路を選び、乗り継ぎは1回{minutes}分、待ち時間はないものとします。</translation>
    </message>
    <message>
      <source>The running times are the minutes in field “{field}”.</source>
      <translation>所要時間はフィールド「{field}」の値（分）です。</translation>
    </message>
    <message>
      <source>Buses go at {speed} km/h, stops included.</source>
      <translation>バスの速度は、停車を含めて{speed} km/hです。</translation>
    </message>
    <message>
      <source>Designing the routes</source>
      <translation>路線を設計しています</translation>
    </message>
    <message>
      <source>No {count} different routes of {least} to {most} stops were found that join all {stops} stops of “{layer}”. Change the number of routes, or of stops on a route.</source>
      <translation>「{layer}」の{stops}停留所すべてを結ぶ、停留所数{least}～{most}の異なる{count}路線は見つかりませんでした。路線数か、1路線の停留所数を変えてください。</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>計画案</translation>
    </message>
    <message>
      <source>Trying other route times</source>
      <translation>ほかの総路線時間を試しています</translation>
    </message>
    <message>
      <source>Mean travel time (min)</source>
      <translation>平均所要時間（分）</translation>
    </message>
    <message>
      <source>at least {bound}</source>
      <translation>下界 {bound}</translation>
    </message>
    <message>
      <source>Route time, one way (min)</source>
      <translation>総路線時間（片道、分）</translation>
    </message>
    <message>
      <source>Riders on its busiest stretch</source>
      <translation>最混雑区間の通過人員</translation>
    </message>
    <message>
      <source>Design a route network</source>
      <translation>バス路線網の設計</translation>
    </message>
    <message>
      <source>A trip takes {mean} minutes on average. Routes: {count}, of {total} minutes in all.</source>
      <translation>1トリップの平均所要時間は{mean}分です。路線数は{count}、総路線時間は{total}分です。</translation>
    </message>
    <message>
      <source>Share of all boardings (%)</source>
      <translation>全乗車人員に占める割合（%）</translation>
    </message>
    <message>
      <source>Riders a day on its busiest stretch</source>
      <translation>最混雑区間の通過人員（人/日）</translation>
    </message>
    <message>
      <source>Riders' time against cost</source>
      <translation>利用者の時間と費用の関係</translation>
    </message>
    <message>
      <source>The best plans found for other budgets, or other route times. They share the time limit.</source>
      <translation>ほかの予算または総路線時間で見つかった最良の計画です。制限時間を分け合います。</translation>
    </message>
    <message>
      <source>Journeys with no change (%)</source>
      <translation>乗り継ぎなしの移動（%）</translation>
    </message>
    <message>
      <source>Journeys with one change (%)</source>
      <translation>乗り継ぎ1回の移動（%）</translation>
    </message>
    <message>
      <source>Journeys with more changes (%)</source>
      <translation>乗り継ぎ2回以上の移動（%）</translation>
    </message>
    <message>
      <source>Riders' benefit per day (empty without counts)</source>
      <translation>利用者便益（日額、利用実績がなければ空）</translation>
    </message>
    <message>
      <source>Net benefit per day, mean travel time or route time, as the goal is</source>
      <translation>目的に応じて、1日の純便益、平均所要時間または総路線時間</translation>
    </message>
    <message>
      <source>Given stops: mean travel time (minutes)</source>
      <translation>停留所指定：平均所要時間（分）</translation>
    </message>
    <message>
      <source>Given stops: route time, one way (minutes)</source>
      <translation>停留所指定：総路線時間（片道、分）</translation>
    </message>
    <message>
      <source>one change {one}, more {more}</source>
      <translation>1回 {one}、2回以上 {more}</translation>
    </message>
    <message>
      <source>Journeys with no change</source>
      <translation>乗り継ぎなしの移動</translation>
    </message>
    <message>
      <source>The search, with seed {seed}, took {seconds} s.</source>
      <translation>探索は乱数シード{seed}で行い、{seconds}秒かかりました。</translation>
    </message>
    <message>
      <source>The time limit ended the search early. A longer one may find a better plan.</source>
      <translation>制限時間に達したため、探索を途中で終えました。延ばすと、より良い計画が見つかることがあります。</translation>
    </message>
    <message>
      <source>Reading the trips</source>
      <translation>トリップを読み込んでいます</translation>
    </message>
    <message>
      <source>None of its trips is long enough to ride and has both ends near “{layer}”.</source>
      <translation>バスに乗るほどの距離があり、両端が「{layer}」の近くにあるトリップがありません。</translation>
    </message>
    <message>
      <source>“{name}” has no buses. Enter the most buses or a budget.</source>
      <translation>「{name}」にはバスがありません。車両数の上限か予算を入力してください。</translation>
    </message>
    <message>
      <source>No limit was set, so the plan keeps to today's buses and their cost.</source>
      <translation>上限の指定がないため、現況の車両数と費用の範囲で計画します。</translation>
    </message>
    <message>
      <source>The number of buses is at most {count}.</source>
      <translation>車両数は{count}台以下です。</translation>
    </message>
    <message>
      <source>The buses cost at most {budget} a day.</source>
      <translation>バスの費用は1日{budget}以下とします。</translation>
    </message>
    <message>
      <source>The routes that must stay need {needed} buses and cost {cost} a day. Raise the most buses and the budget to that at least, or keep fewer routes.</source>
      <translation>存続させる路線だけで、車両{needed}台と1日{cost}の費用が必要です。車両数の上限と予算をそれ以上にするか、存続させる路線を減らしてください。</translation>
    </message>
    <message>
      <source>No route was found that is worth running within the limits. Check the counts and the costs, or raise the budget, the most buses, the longest headway or the routes that may go.</source>
      <translation>上限の範囲で運行に見合う路線は見つかりませんでした。利用実績と費用を確認するか、予算、車両数の上限、最長の運行間隔、廃止できる路線数を増やしてください。</translation>
    </message>
    <message>
      <source>New routes are {least} to {length} km long one way, stop about every {spacing} m and run for {hours} hours. They go at {speed} km/h and lose {dwell} seconds at each stop and {turn} at each corner. Their headways, in minutes, are among: {headways}.</source>
      <translation>新しい路線は片道{least}～{length} kmで、約{spacing} mごとに停車し、{hours}時間運行します。速度は{speed} km/hで、停留所ごとに{dwell}秒、右左折ごとに{turn}秒かかります。運行間隔（分）は次から選びます：{headways}。</translation>
    </message>
    <message>
      <source>The search uses a quicker model than the figures do, with {count} zones and at most one change.</source>
      <translation>探索には、結果の数値よりも簡易なモデル（{count}ゾーン、乗り継ぎ1回まで）を使います。</translation>
    </message>
    <message>
      <source>Without today's timetable and its riders, it is not known whether a route is worth its cost. The search gives people as much as the limits allow.</source>
      <translation>現況のダイヤと利用実績がないため、路線が費用に見合うかは分かりません。上限の範囲で利便性が最も高い計画を探します。</translation>
    </message>
    <message>
      <source>New routes: {count}. Buses needed: {buses}.</source>
      <translation>新設は{count}路線、必要車両数は{buses}台です。</translation>
    </message>
    <message>
      <source>Routes of today that go: {count}.</source>
      <translation>廃止する現況の路線は{count}路線です。</translation>
    </message>
    <message>
      <source>No network was found that does better than today's within the limits. Try more buses, another seed, or a lower share of people who keep a service.</source>
      <translation>上限の範囲内では、現況より良い路線網は見つかりませんでした。車両数を増やす、乱数シードを変える、またはサービスを維持する人の割合を下げて試してください。</translation>
    </message>
    <message>
      <source>Trying other budgets</source>
      <translation>ほかの予算で計算しています</translation>
    </message>
    <message>
      <source>The plan needs more buses than the limit. Keep the routes that bring today's buses back.</source>
      <translation>計画に必要なバスの台数が上限を超えています。現況のバスの折り返しに使われている路線を残してください。</translation>
    </message>
    <message>
      <source>With their drivers scheduled, the buses cost more than the budget. Try a slightly lower one.</source>
      <translation>運転者の仕業を組むと、バスの費用が予算を超えます。予算を少し下げて試してください。</translation>
    </message>
    <message>
      <source>Counting costs, fares and riders' benefit, today is better than this plan.</source>
      <translation>費用、運賃収入、利用者便益を合わせると、この計画より現況のほうが優れています。</translation>
    </message>
    <message>
      <source>The riders were entered and not forecast. The model only spreads them over the routes.</source>
      <translation>利用者数は入力値であり、予測値ではありません。モデルは各路線に配分しているだけです。</translation>
    </message>
    <message>
      <source>Valuing the plan</source>
      <translation>計画を評価しています</translation>
    </message>
    <message>
      <source>A trip within a zone is about half as long as the zone is wide or, for a point, as the way to the nearest other zone.</source>
      <translation>ゾーン内々のトリップ長は、ゾーンの幅（ポイントでは最寄りのゾーンまでの距離）の約半分としました。</translation>
    </message>
    <message>
      <source>No trip starts and ends in one zone.</source>
      <translation>ゾーン内々のトリップはないものとしました。</translation>
    </message>
    <message>
      <source>Estimated, not observed (1 = yes)</source>
      <translation>観測値ではなく推計値（1＝はい）</translation>
    </message>
    <message>
      <source>Estimated OD table</source>
      <translation>推計OD表</translation>
    </message>
    <message>
      <source>A row for each origin and destination. Tools that read it say in their reports that it is an estimate.</source>
      <translation>出発地と目的地の組ごとに1行の表です。この表を使ったツールのレポートには、推計値であることが明記されます。</translation>
    </message>
    <message>
      <source>Estimated desire lines</source>
      <translation>希望線（推計）</translation>
    </message>
    <message>
      <source>Mean trip length (m)</source>
      <translation>平均トリップ長（m）</translation>
    </message>
    <message>
      <source>Decay per kilometre</source>
      <translation>距離減衰係数（1kmあたり）</translation>
    </message>
    <message>
      <source>The number of zones with trips is {count}, and must be from 2 to {most}. Use other zones, or select some.</source>
      <translation>トリップのあるゾーンの数は{count}ですが、2以上{most}以下である必要があります。別のゾーンを使うか、一部を選択してください。</translation>
    </message>
    <message>
      <source>Measuring the distances</source>
      <translation>距離を計算しています</translation>
    </message>
    <message>
      <source>Balancing the trips</source>
      <translation>トリップを配分しています</translation>
    </message>
    <message>
      <source>No pair has {least} trips. Lower the fewest trips for a row.</source>
      <translation>{least}トリップ以上のペアがありません。出力する最小のトリップ数を下げてください。</translation>
    </message>
    <message>
      <source>Pairs with fewer than {least} trips were not written. They have {share} of all trips.</source>
      <translation>{least}トリップ未満のペア（全トリップの{share}）は出力していません。</translation>
    </message>
    <message>
      <source>No two of its zones can reach each other. Check the network's gaps and directions.</source>
      <translation>互いに行き来できるゾーンがありません。ネットワークの途切れと通行方向を確認してください。</translation>
    </message>
    <message>
      <source>It has no position, or no way there and back from the other zones.</source>
      <translation>位置がないか、ほかのゾーンと往復できる経路がありません。</translation>
    </message>
    <message>
      <source>{ends} trips end and {starts} start, so the ends were scaled to the starts.</source>
      <translation>集中量{ends}と発生量{starts}が異なるため、集中量を発生量に合わせて補正しました。</translation>
    </message>
    <message>
      <source>No table fits these totals: one zone has more trips than all the others can take. Check the totals, or allow trips within a zone.</source>
      <translation>この発生・集中量に合うOD表はありません。1つのゾーンのトリップが、ほかの全ゾーンで受け入れられる量を超えています。値を確認するか、ゾーン内々のトリップを認めてください。</translation>
    </message>
    <message>
      <source>A mean trip length of {mean} m does not fit these zones and totals. The nearest that does is about {nearest} m. Check that the length is in metres.</source>
      <translation>平均トリップ長{mean}mは、このゾーンと発生・集中量では実現できません。実現できる最も近い値は約{nearest}mです。メートル単位で入力したか確認してください。</translation>
    </message>
    <message>
      <source>No mean trip length was given, so a mild decay with distance was assumed. Enter one from a survey if you can.</source>
      <translation>平均トリップ長の指定がないため、緩やかな距離減衰を仮定しました。調査の値があれば入力してください。</translation>
    </message>
    <message>
      <source>{low} to {high} km</source>
      <translation>{low}～{high}km</translation>
    </message>
    <message>
      <source>Trip lengths</source>
      <translation>トリップ長の分布</translation>
    </message>
    <message>
      <source>Estimated trips by length</source>
      <translation>距離帯別の推計トリップ数</translation>
    </message>
    <message>
      <source>the pull of a zone halves every {km} km</source>
      <translation>ゾーンの吸引力は{km}kmごとに半減</translation>
    </message>
    <message>
      <source>An estimated {trips} trips run between {zones} zones, {km} km long on average.</source>
      <translation>{zones}ゾーン間のトリップ数は推計{trips}、平均トリップ長は{km}kmです。</translation>
    </message>
    <message>
      <source>This is a gravity model's estimate, not a count. It meets each zone's totals, but single pairs can be far out.</source>
      <translation>これは重力モデルによる推計値で、実測値ではありません。各ゾーンの発生・集中量には一致しますが、個々のペアは実態と大きく異なることがあります。</translation>
    </message>
    <message>
      <source>Estimated trips</source>
      <translation>推計トリップ数</translation>
    </message>
    <message>
      <source>Mean trip length (km)</source>
      <translation>平均トリップ長（km）</translation>
    </message>
    <message>
      <source>Made with Transit Planner. The model is the doubly constrained gravity model with exponential decay.</source>
      <translation>Transit Plannerで作成しました。モデルは、指数型の距離減衰を持つ二重制約型重力モデルです。</translation>
    </message>
    <message>
      <source>The trips per person must be more than 0.</source>
      <translation>1人あたりのトリップ数は0より大きくしてください。</translation>
    </message>
    <message>
      <source>The mean trip length must be more than 0 m, or empty.</source>
      <translation>平均トリップ長は0mより大きくするか、未設定にしてください。</translation>
    </message>
    <message>
      <source>Field “{field}” is empty or suppressed, and counts as 0.</source>
      <translation>フィールド「{field}」が空欄か秘匿値のため、0としました。</translation>
    </message>
    <message>
      <source>Trips start in proportion to field “{field}”, at {rate} per person.</source>
      <translation>トリップは、フィールド「{field}」に比例して1人あたり{rate}回発生するものとしました。</translation>
    </message>
    <message>
      <source>No population field was chosen, so each feature of “{layer}” counts as one person.</source>
      <translation>人口のフィールドの指定がないため、「{layer}」の各地点を1人として数えました。</translation>
    </message>
    <message>
      <source>As many trips end in each zone as start there.</source>
      <translation>各ゾーンの集中量は、発生量と同じとしました。</translation>
    </message>
    <message>
      <source>Trips end in proportion to field “{field}”.</source>
      <translation>トリップは、フィールド「{field}」に比例して集中するものとしました。</translation>
    </message>
    <message>
      <source>Choose its id field and its boardings field among: {fields}.</source>
      <translation>IDと乗車人数のフィールドを次の中から選んでください：{fields}。</translation>
    </message>
    <message>
      <source>No id in field “{field}” is in layer “{layer}”. Choose the two id fields that match.</source>
      <translation>フィールド「{field}」のIDは、レイヤ「{layer}」に1つもありません。互いに対応するIDフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Trips start as counted in field “{field}” of “{layer}”.</source>
      <translation>発生量には「{layer}」のフィールド「{field}」を使いました。</translation>
    </message>
    <message>
      <source>Trips end as counted in field “{field}” of “{layer}”.</source>
      <translation>集中量には「{layer}」のフィールド「{field}」を使いました。</translation>
    </message>
    <message>
      <source>Its id is not in layer “{layer}”.</source>
      <translation>IDがレイヤ「{layer}」にありません。</translation>
    </message>
    <message>
      <source>Its status is “excluded”.</source>
      <translation>区分が「除外」です。</translation>
    </message>
    <message>
      <source>The hubs of “{layer}” cost what their field “cost” says.</source>
      <translation>「{layer}」の拠点の費用は、フィールド「cost」の値です。</translation>
    </message>
    <message>
      <source>A hub of “{layer}” with no cost of its own costs {cost} a day, unless its status is “existing”.</source>
      <translation>「{layer}」の拠点のうち費用の値がないものは、区分が「既存」でなければ1日{cost}円とします。</translation>
    </message>
    <message>
      <source>With more than {limit} bus trips, each route is given buses of its own. Shared, far fewer may do.</source>
      <translation>バスが{limit}便を超えるため、路線ごとに専用の車両を割り当てました。路線間で共用すれば、もっと少ない台数で足りることがあります。</translation>
    </message>
    <message>
      <source>The buses are counted for evenly spaced trips. For the real timetable, choose the scenario.</source>
      <translation>車両数は等間隔の運行として数えています。実際の時刻表で数えるには、シナリオを選んでください。</translation>
    </message>
    <message>
      <source>Baseline: travels by</source>
      <translation>比較対象：移動手段</translation>
    </message>
    <message>
      <source>Baseline: whole trip (min)</source>
      <translation>比較対象：所要時間（分）</translation>
    </message>
    <message>
      <source>Minutes gained on a trip (below 0: lost)</source>
      <translation>1トリップの短縮時間（分、負は増加）</translation>
    </message>
    <message>
      <source>Change (gain, loss, same, served or dropped)</source>
      <translation>変化（gain＝短縮、loss＝増加、same＝変化なし、served＝手段を得る、dropped＝手段を失う）</translation>
    </message>
    <message>
      <source>Gains 10 minutes or more</source>
      <translation>10分以上短縮</translation>
    </message>
    <message>
      <source>Gains less than 10 minutes</source>
      <translation>10分未満の短縮</translation>
    </message>
    <message>
      <source>Loses less than 10 minutes</source>
      <translation>10分未満の増加</translation>
    </message>
    <message>
      <source>Loses 10 minutes or more</source>
      <translation>10分以上増加</translation>
    </message>
    <message>
      <source>No longer served</source>
      <translation>移動手段を失う</translation>
    </message>
    <message>
      <source>Hubs with their people</source>
      <translation>拠点と利用人口</translation>
    </message>
    <message>
      <source>Routes with their accounts</source>
      <translation>路線と収支</translation>
    </message>
    <message>
      <source>Trips by district</source>
      <translation>地区別の所要時間</translation>
    </message>
    <message>
      <source>A row for each district, or one for everyone: its travel time and coverage, and any change.</source>
      <translation>地区ごと（地区がなければ全体）の所要時間、カバー率と、その変化です。</translation>
    </message>
    <message>
      <source>Baseline: mean travel time (min)</source>
      <translation>比較対象：平均所要時間（分）</translation>
    </message>
    <message>
      <source>Baseline: coverage (%)</source>
      <translation>比較対象：カバー率（%）</translation>
    </message>
    <message>
      <source>Mean minutes gained by those served in both plans</source>
      <translation>どちらの計画でも移動できる人の平均短縮時間（分）</translation>
    </message>
    <message>
      <source>People who gain</source>
      <translation>便利になる人口</translation>
    </message>
    <message>
      <source>People who lose</source>
      <translation>不便になる人口</translation>
    </message>
    <message>
      <source>People who lose their last stop</source>
      <translation>最後の停留所を失う人口</translation>
    </message>
    <message>
      <source>Baseline: social cost per day</source>
      <translation>比較対象：社会的費用（日額）</translation>
    </message>
    <message>
      <source>Social cost saved per day, against the baseline</source>
      <translation>比較対象からの社会的費用の削減額（日額）</translation>
    </message>
    <message>
      <source>The plan is valued as it was given; no better one was looked for.</source>
      <translation>与えられた計画をそのまま評価しました。より良い計画は探していません。</translation>
    </message>
    <message>
      <source>The value of a bus plan</source>
      <translation>バス計画の評価</translation>
    </message>
    <message>
      <source>The baseline has the same social cost.</source>
      <translation>社会的費用は比較対象と同じです。</translation>
    </message>
    <message>
      <source>The social cost is {amount} ({share}) less than the baseline's.</source>
      <translation>社会的費用は比較対象より{amount}（{share}）小さくなります。</translation>
    </message>
    <message>
      <source>The social cost is {amount} ({share}) more than the baseline's.</source>
      <translation>社会的費用は比較対象より{amount}（{share}）大きくなります。</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>比較対象</translation>
    </message>
    <message>
      <source>Coverage (%)</source>
      <translation>カバー率（%）</translation>
    </message>
    <message>
      <source>People gain or lose if their trip changes by {minutes} minutes or more, or if only one of the plans serves them. Whoever has no stop in reach any more loses, even with demand-responsive transport.</source>
      <translation>移動時間が{minutes}分以上変わる場合、または一方の計画でしか移動できない場合に、改善または悪化とします。歩いて行ける停留所がなくなる人は、デマンド交通があっても悪化とします。</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>差</translation>
    </message>
    <message>
      <source>Compared with the baseline</source>
      <translation>比較対象との違い</translation>
    </message>
    <message>
      <source>Mean minutes gained</source>
      <translation>平均短縮時間（分）</translation>
    </message>
    <message>
      <source>The minutes gained are those of the people whom both plans serve. Below 0 is a loss.</source>
      <translation>短縮時間は、どちらの計画でも移動できる人の平均です。負の値は増加を表します。</translation>
    </message>
    <message>
      <source>Demand-responsive trips and penalties, for people whom its routes do not reach, are {share} of the baseline's cost. If that is not what happens today, compare coverage and minutes, not social cost.</source>
      <translation>比較対象の費用の{share}は、路線が届かない住民のデマンド交通の費用とみなし費用です。これが現状と異なる場合は、社会的費用ではなく、カバー率と所要時間で比べてください。</translation>
    </message>
    <message>
      <source>Choose the hubs, or a scenario that has some. An imported timetable has none.</source>
      <translation>拠点か、拠点を含むシナリオを選んでください。インポートした時刻表には拠点がありません。</translation>
    </message>
    <message>
      <source>Choose a scenario, or a layer of bus routes.</source>
      <translation>シナリオか、バス路線のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>GTFS feed</source>
      <translation>GTFSデータ</translation>
    </message>
    <message>
      <source>One zip file with the stops, routes, trips, stop times, shapes and calendar.</source>
      <translation>停留所、路線、便、通過時刻、経路形状、運行日を収めた1つのzipファイルです。</translation>
    </message>
    <message>
      <source>Zip files</source>
      <translation>zipファイル</translation>
    </message>
    <message>
      <source>List of trips</source>
      <translation>便の一覧</translation>
    </message>
    <message>
      <source>A row for each trip of the feed, with its departure and arrival.</source>
      <translation>GTFSデータの便ごとに1行で、発車時刻と到着時刻を持ちます。</translation>
    </message>
    <message>
      <source>Direction (0 outbound, 1 return)</source>
      <translation>方向（0：往路、1：復路）</translation>
    </message>
    <message>
      <source>First stop</source>
      <translation>起点</translation>
    </message>
    <message>
      <source>Last stop</source>
      <translation>終点</translation>
    </message>
    <message>
      <source>Number of routes</source>
      <translation>路線数</translation>
    </message>
    <message>
      <source>Number of stops</source>
      <translation>停留所数</translation>
    </message>
    <message>
      <source>Trips run</source>
      <translation>便数</translation>
    </message>
    <message>
      <source>Draft plan</source>
      <translation>計画案</translation>
    </message>
    <message>
      <source>The feed names its operator as “{name}”, {url}. Enter the real name and web address before you publish it.</source>
      <translation>事業者名を「{name}」、URLを {url} として出力しました。公開する前に、実際の事業者名とURLを入力してください。</translation>
    </message>
    <message>
      <source>The time zone, {zone}, is a guess from the longitude. Enter the real one under the advanced parameters.</source>
      <translation>タイムゾーン{zone}は経度から推定したものです。詳細パラメータで正しいタイムゾーンを入力してください。</translation>
    </message>
    <message>
      <source>The time zone is {zone}, and the language is {language}.</source>
      <translation>タイムゾーンは{zone}、言語は{language}です。</translation>
    </message>
    <message>
      <source>Enter the currency of the fare under the advanced parameters, such as EUR.</source>
      <translation>詳細パラメータで運賃の通貨（EURなど）を入力してください。</translation>
    </message>
    <message>
      <source>GTFS-JP asks for names in kana, and these have none: {names}. Give the stops and the routes a field “reading” or “よみがな”, and enter the operator's under the advanced parameters.</source>
      <translation>GTFS-JPではよみがなが必須ですが、次の名称にはありません：{names}。停留所と路線にはフィールド「reading」または「よみがな」を追加し、事業者名のよみがなは詳細パラメータで入力してください。</translation>
    </message>
    <message>
      <source>GTFS-JP asks for the operator's corporate number. Enter it under the advanced parameters.</source>
      <translation>GTFS-JPでは事業者の法人番号を使います。詳細パラメータで入力してください。</translation>
    </message>
    <message>
      <source>GTFS-JP asks for a fare. Enter it, or 0 if the buses are free.</source>
      <translation>GTFS-JPでは運賃が必須です。運賃を入力してください。無料の場合は0です。</translation>
    </message>
    <message>
      <source>Timetables follow for the first {count} routes. The list of trips has them all.</source>
      <translation>以下の時刻表は最初の{count}路線のものです。すべての便は「便の一覧」にあります。</translation>
    </message>
    <message>
      <source>The plan as a GTFS feed</source>
      <translation>計画のGTFSデータ</translation>
    </message>
    <message>
      <source>The feed has {trips} trips a day between {stops} stops.</source>
      <translation>{stops}か所の停留所を結ぶ、1日{trips}便のGTFSデータを作成しました。</translation>
    </message>
    <message>
      <source>{week}, from {first} to {last}: {count} days of service.</source>
      <translation>運行期間は{first}から{last}まで（{week}）で、運行日数は{count}日です。</translation>
    </message>
    <message>
      <source>It has the files and fields of GTFS-JP.</source>
      <translation>GTFS-JPのファイルとフィールドを含みます。</translation>
    </message>
    <message>
      <source>each day of service</source>
      <translation>運行日1日あたり</translation>
    </message>
    <message>
      <source>Files in the feed</source>
      <translation>GTFSデータ内のファイル</translation>
    </message>
    <message>
      <source>File</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <source>Number of rows</source>
      <translation>行数</translation>
    </message>
    <message>
      <source>Route and last stop</source>
      <translation>路線と行き先</translation>
    </message>
    <message>
      <source>First and last departure</source>
      <translation>始発～最終便</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>時</translation>
    </message>
    <message>
      <source>Departures of {route}</source>
      <translation>{route}の発車時刻表</translation>
    </message>
    <message>
      <source>Making the timetable</source>
      <translation>時刻表を作成しています</translation>
    </message>
    <message>
      <source>Every day of service has the same timetable. Holidays are like other days unless you list them.</source>
      <translation>運行日はすべて同じダイヤです。祝日も、運休日に指定しない限り運行します。</translation>
    </message>
    <message>
      <source>Demand-responsive transport is not in the feed.</source>
      <translation>デマンド交通はGTFSデータに含みません。</translation>
    </message>
    <message>
      <source>Imported lines keep their number of trips, but these are spaced evenly and take the mean running time. The feed is not the operator's own timetable. To keep that, import and export a scenario.</source>
      <translation>インポートしたラインの便数はそのままですが、等間隔になり、所要時間は平均値になります。事業者の実際の時刻表とは異なります。時刻表を保つには、シナリオとしてインポートし、それを出力してください。</translation>
    </message>
    <message>
      <source>To have imported lines call where and when they do today, choose their stops, and their stopping patterns under the advanced parameters.</source>
      <translation>インポートした路線の停車地と時刻を現状に合わせるには、停留所を選び、詳細パラメータで停車パターンも選んでください。</translation>
    </message>
    <message>
      <source>Its last bus would arrive after {hour}:00. Check its headway, trips and running time.</source>
      <translation>最終便の到着が{hour}:00を過ぎます。運行間隔、便数、所要時間を確認してください。</translation>
    </message>
    <message>
      <source>It makes more than {count} stop times. Check its headways.</source>
      <translation>停車時刻が{count}件を超えます。運行間隔を確認してください。</translation>
    </message>
    <message>
      <source>Every day</source>
      <translation>毎日</translation>
    </message>
    <message>
      <source>Monday to Friday</source>
      <translation>月曜～金曜</translation>
    </message>
    <message>
      <source>Monday to Saturday</source>
      <translation>月曜～土曜</translation>
    </message>
    <message>
      <source>Saturday and Sunday</source>
      <translation>土曜・日曜</translation>
    </message>
    <message>
      <source>Dates without service</source>
      <translation>運休日</translation>
    </message>
    <message>
      <source>The result has no geometry. To map it or to plan depots, also choose the assets on the map.</source>
      <translation>結果にはジオメトリがありません。地図に表示したり備蓄拠点の配置計画に使ったりするには、設備の位置のレイヤも選んでください。</translation>
    </message>
    <message>
      <source>Removed assets count in the fit, but are not in the output: {count}.</source>
      <translation>撤去済みの設備（{count}基）は、推定には使いましたが出力には含めていません。</translation>
    </message>
    <message>
      <source>To join the register to this layer, choose the asset id field of both.</source>
      <translation>台帳をこのレイヤに結合できません。両方の設備のIDフィールドを選んでください。</translation>
    </message>
    <message>
      <source>No id in field “{field}” is in the register. Choose the asset id field of both.</source>
      <translation>フィールド「{field}」のIDが、台帳に1つもありません。両方の設備のIDフィールドを選んでください。</translation>
    </message>
    <message>
      <source>These assets count in the fit, but match no single feature of “{layer}”: {ids}.</source>
      <translation>次の設備は推定には使いましたが、「{layer}」のデータと1対1に対応しません：{ids}</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these are not in the register, and get the factors 1 and no age: {ids}.</source>
      <translation>レイヤ「{layer}」：次の設備は台帳にないため、異質性パラメータを1、経過年数を空欄にしました：{ids}</translation>
    </message>
    <message>
      <source>Assets with their failure model</source>
      <translation>設備と故障モデル</translation>
    </message>
    <message>
      <source>Each asset in service, with its age and its own factors. The depot tool finds these fields by itself.</source>
      <translation>使用中の各設備と、その経過年数、異質性パラメータです。備蓄拠点の配置計画は、これらのフィールドを自動で読み取ります。</translation>
    </message>
    <message>
      <source>Failures on record</source>
      <translation>故障の記録件数</translation>
    </message>
    <message>
      <source>Years since it was last new</source>
      <translation>最終更新からの経過年数</translation>
    </message>
    <message>
      <source>Chance of failing within a year (%)</source>
      <translation>1年以内の故障確率（%）</translation>
    </message>
    <message>
      <source>Larger = likelier to fail soon</source>
      <translation>大きいほど故障しやすい</translation>
    </message>
    <message>
      <source>Fitted parameters</source>
      <translation>推定パラメータ</translation>
    </message>
    <message>
      <source>a, b and the variances of the two factors, each with its 95% confidence interval.</source>
      <translation>a、bと2つの異質性パラメータの分散、およびそれぞれの95%信頼区間です。</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>パラメータ</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>推定値</translation>
    </message>
    <message>
      <source>95% interval from</source>
      <translation>95%信頼区間の下限</translation>
    </message>
    <message>
      <source>95% interval to</source>
      <translation>95%信頼区間の上限</translation>
    </message>
    <message>
      <source>Survival curve</source>
      <translation>生存曲線</translation>
    </message>
    <message>
      <source>The share of assets that reach each age without a first failure, as recorded and as fitted.</source>
      <translation>一度も故障せずに各経過年数に達する設備の割合です。実績値と推定値を示します。</translation>
    </message>
    <message>
      <source>Age (years)</source>
      <translation>経過年数（年）</translation>
    </message>
    <message>
      <source>Assets still observed</source>
      <translation>観測中の設備数</translation>
    </message>
    <message>
      <source>Recorded share (Kaplan-Meier)</source>
      <translation>生存率の実績値（カプラン・マイヤー法）</translation>
    </message>
    <message>
      <source>Fitted share</source>
      <translation>生存率の推定値</translation>
    </message>
    <message>
      <source>Variance of the shape factor ρ</source>
      <translation>加速度の異質性ρの分散</translation>
    </message>
    <message>
      <source>Variance of the rate factor ε</source>
      <translation>速度の異質性εの分散</translation>
    </message>
    <message>
      <source>Model: mixed, plain or constant_rate</source>
      <translation>モデル：mixed（混合）、plain（通常）、constant_rate（故障率一定）</translation>
    </message>
    <message>
      <source>Log-likelihood</source>
      <translation>対数尤度</translation>
    </message>
    <message>
      <source>Rows with the same id in field “{field}” are the history of one asset.</source>
      <translation>フィールド「{field}」のIDが同じ行を、1つの設備の履歴とみなしました。</translation>
    </message>
    <message>
      <source>Each row of “{layer}” is an asset of its own.</source>
      <translation>「{layer}」の各行を、それぞれ別の設備とみなしました。</translation>
    </message>
    <message>
      <source>The records run until {date}, and ages are as of that day.</source>
      <translation>記録は{date}までで、経過年数はこの日の時点の値です。</translation>
    </message>
    <message>
      <source>No end of the records was entered, so the latest date in them is used: {date}. If they run longer, enter the end, or failures will seem more frequent than they are.</source>
      <translation>記録の最終日が未入力のため、台帳の最も新しい日付（{date}）を使いました。記録がその後も続いている場合は、最終日を入力してください。そのままでは故障率が過大になります。</translation>
    </message>
    <message>
      <source>It records no failure, so there is nothing to fit. Check the failure date field and the end date.</source>
      <translation>故障の記録がないため、推定できません。故障日のフィールドと記録の最終日を確認してください。</translation>
    </message>
    <message>
      <source>Failures with the same date as their installation are taken to come {days} days after it: {count}.</source>
      <translation>設置日と同じ日付の故障（{count}件）は、設置の{days}日後に起きたものとしました。</translation>
    </message>
    <message>
      <source>It records nothing after {date}. Enter an earlier start of the records, or a later end.</source>
      <translation>{date}より後の記録がありません。記録の開始日を早めるか、最終日を遅くしてください。</translation>
    </message>
    <message>
      <source>The records begin on {date}. An older asset may have failed and been renewed before then, so its age is estimated unless it has failed since.</source>
      <translation>記録は{date}に始まります。それより古い設備は、記録の前に故障して更新された可能性があるため、その後に故障していなければ経過年数を推定します。</translation>
    </message>
    <message>
      <source>The records begin on {date}. An older unit is taken to have lasted until then, and counts from the age that it had that day.</source>
      <translation>記録は{date}に始まります。それより古い機器はその日まで故障しなかったものとし、その日の経過年数から数えます。</translation>
    </message>
    <message>
      <source>Failures before the start of the records only set ages, and are not counted: {count}.</source>
      <translation>記録の開始日より前の故障は、経過年数の計算にだけ使い、件数には数えません：{count}件。</translation>
    </message>
    <message>
      <source>Choose the fields with the installation and failure dates, out of: {fields}.</source>
      <translation>設置日と故障日のフィールドを、次の中から選んでください：{fields}</translation>
    </message>
    <message>
      <source>Installation dates are in field “{installed}”, and failure dates in “{failed}”.</source>
      <translation>設置日にはフィールド「{installed}」を、故障日には「{failed}」を使いました。</translation>
    </message>
    <message>
      <source>A unit is observed until its date in field “{field}”, if it has one.</source>
      <translation>フィールド「{field}」に日付がある機器は、その日まで観測したものとしました。</translation>
    </message>
    <message>
      <source>It failed or was removed on {date}, before it was installed on {installed}. Correct the dates.</source>
      <translation>故障日または撤去日（{date}）が、設置日（{installed}）より前です。日付を修正してください。</translation>
    </message>
    <message>
      <source>It has no installation date.</source>
      <translation>設置日がありません。</translation>
    </message>
    <message>
      <source>It has no asset id.</source>
      <translation>設備IDがありません。</translation>
    </message>
    <message>
      <source>It was installed after the end of the records.</source>
      <translation>記録の最終日より後に設置されています。</translation>
    </message>
    <message>
      <source>It repeats a failure of the same asset on the same day.</source>
      <translation>同じ設備の同じ日の故障と重複しています。</translation>
    </message>
    <message>
      <source>A failed unit is made as good as new and stays on record. Units that failed again: {count}.</source>
      <translation>故障した機器は新品同様に更新され、記録が続くものとしました。再び故障した機器は{count}台です。</translation>
    </message>
    <message>
      <source>A unit's record ends with its last failure. A replacement counts only if it has its own row.</source>
      <translation>機器の記録は最後の故障で終わるものとしました。交換後の機器は、別の行がある場合にだけ数えます。</translation>
    </message>
    <message>
      <source>How the equipment fails</source>
      <translation>設備の故障傾向</translation>
    </message>
    <message>
      <source>Of the {count} assets in service, about {expected} are expected to fail within a year.</source>
      <translation>使用中の設備{count}基のうち、約{expected}基が1年以内に故障する見込みです。</translation>
    </message>
    <message>
      <source>This is the mixed Weibull model, fitted to {failures} failures of {assets} assets.</source>
      <translation>設備{assets}基の故障{failures}件から、混合ワイブル劣化ハザードモデルを推定しました。</translation>
    </message>
    <message>
      <source>This is the plain Weibull model, since {failures} failures of {assets} assets support no more.</source>
      <translation>設備{assets}基の故障{failures}件では設備ごとの差を推定できないため、通常のワイブルモデルを使いました。</translation>
    </message>
    <message>
      <source>Lasting 10 years</source>
      <translation>10年間無故障の割合</translation>
    </message>
    <message>
      <source>of new assets, as fitted</source>
      <translation>新品の場合の推定値</translation>
    </message>
    <message>
      <source>in {years} years of service</source>
      <translation>延べ使用年数{years}年</translation>
    </message>
    <message>
      <source>95% interval: {range}</source>
      <translation>95%信頼区間：{range}</translation>
    </message>
    <message>
      <source>Assets that have not failed yet, by age</source>
      <translation>未故障の設備の割合（経過年数別）</translation>
    </message>
    <message>
      <source>Years since installation</source>
      <translation>設置からの経過年数</translation>
    </message>
    <message>
      <source>Share (%)</source>
      <translation>割合（%）</translation>
    </message>
    <message>
      <source>Recorded (Kaplan-Meier)</source>
      <translation>実績（カプラン・マイヤー法）</translation>
    </message>
    <message>
      <source>Fitted</source>
      <translation>推定</translation>
    </message>
    <message>
      <source>The recorded curve follows each asset until its first failure, and counts those that have not failed yet. The fit also uses the later failures. The two should lie close together, except on the right, where few assets remain.</source>
      <translation>実績の曲線は各設備を最初の故障まで追跡したもので、未故障の設備も含みます。推定には2回目以降の故障も使っています。設備が少なくなる右端を除いて2本の曲線が近ければ、よく当てはまっています。</translation>
    </message>
    <message>
      <source>The fit</source>
      <translation>モデルの当てはまり</translation>
    </message>
    <message>
      <source>An asset lasts s years with probability exp(−b·ε·s^(a·ρ)). A shape above 1 means that it wears out.</source>
      <translation>設備がs年間故障しない確率はexp(−b·ε·s^(a·ρ))です。aが1より大きければ、古くなるほど故障しやすくなります。</translation>
    </message>
    <message>
      <source>Some assets fail more often than others, by more than chance would explain.</source>
      <translation>設備によって、故障のしやすさに偶然では説明できない差があります。</translation>
    </message>
    <message>
      <source>The differences between the assets could be chance, so their own factors mean little.</source>
      <translation>設備間の差は偶然の範囲内のため、設備ごとの異質性パラメータは参考程度の値です。</translation>
    </message>
    <message>
      <source>The parameters</source>
      <translation>パラメータの推定結果</translation>
    </message>
    <message>
      <source>95% interval</source>
      <translation>95%信頼区間</translation>
    </message>
    <message>
      <source>Chance within a year</source>
      <translation>1年以内の故障確率</translation>
    </message>
    <message>
      <source>The assets likeliest to fail</source>
      <translation>故障確率の高い設備</translation>
    </message>
    <message>
      <source>Where the middle of a month or year would put a failure before its installation, or a date after the end of the records, the middle of the part that is possible is used. Such dates: {count}.</source>
      <translation>年や月だけの日付のうち、中央の日では故障が設置より前になるものや記録の最終日を過ぎるもの（{count}件）は、ありうる期間の中央の日としました。</translation>
    </message>
    <message>
      <source>Fitting the failure model</source>
      <translation>故障モデルを推定しています</translation>
    </message>
    <message>
      <source>The records look cut off: the first failure is on {date}, but about {count} units should have failed before then. If recording began later than the installations, enter the start of the records, or failures will seem rarer than they are.</source>
      <translation>記録が途中から始まっているようです。最初の故障は{date}ですが、それ以前に約{count}基が故障しているはずです。設置より後に記録を始めた場合は、記録の開始日を入力してください。入力しないと、故障を実際より少なく見積もります。</translation>
    </message>
    <message>
      <source>The records show no unit younger than {years} years, so the risk of {count} younger assets is a guess. Give each replacement its own row, or choose “The unit is renewed and stays on record”.</source>
      <translation>記録には経過年数が{years}年未満の機器がないため、それより新しい設備{count}件のリスクは推測です。交換した機器ごとに行を分けるか、「更新して、同じ行で記録を続ける」を選んでください。</translation>
    </message>
    <message>
      <source>There are only {count} failures, and telling assets apart takes at least {least}. The plain Weibull model is used, in which every asset has the factors 1.</source>
      <translation>故障が{count}件しかありません。設備ごとの差の推定には{least}件以上が必要なため、異質性パラメータをすべて1とする通常のワイブルモデルを使いました。</translation>
    </message>
    <message>
      <source>The failures ({count}) are too few or too alike to show ageing. The plain Weibull model is used with a = 1, a constant failure rate.</source>
      <translation>故障（{count}件）が少ないか時期がそろいすぎていて、経年劣化を推定できません。a＝1（故障率一定）のワイブルモデルを使いました。</translation>
    </message>
    <message>
      <source>Start of the records</source>
      <translation>記録の開始日</translation>
    </message>
    <message>
      <source>End of the records</source>
      <translation>記録の最終日</translation>
    </message>
    <message>
      <source>Field “{field}” is chosen twice. The id, the installation date and the failure date each need their own field.</source>
      <translation>フィールド「{field}」が重複して選ばれています。ID、設置日、故障日には別々のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Choose the possible sites, or a scenario whose stops they are.</source>
      <translation>候補地か、停留所を候補地とするシナリオを選んでください。</translation>
    </message>
    <message>
      <source>Layer “{layer}” is not used, since the routes are given.</source>
      <translation>経路が与えられているため、レイヤ「{layer}」は使っていません。</translation>
    </message>
    <message>
      <source>Origins and destinations are the ids in field “{field}” of “{layer}”.</source>
      <translation>出発地と目的地は、「{layer}」のフィールド「{field}」のIDです。</translation>
    </message>
    <message>
      <source>Origins and destinations are the feature ids of “{layer}”.</source>
      <translation>出発地と目的地は「{layer}」のデータ番号です。</translation>
    </message>
    <message>
      <source>A trip is captured, once, if its train stops at an open site.</source>
      <translation>乗車する列車が施設のある駅に停車すれば、そのトリップを1回だけ捕捉します。</translation>
    </message>
    <message>
      <source>A trip is captured, once, if it starts at, ends at or passes an open site.</source>
      <translation>施設のある地点で発着するか、そこを通れば、そのトリップを1回だけ捕捉します。</translation>
    </message>
    <message>
      <source>A site counts if it is within {distance} m in a straight line.</source>
      <translation>経路から直線で{distance}m以内の施設を対象としました。</translation>
    </message>
    <message>
      <source>Each site stands at the spot of the network that is nearest to it.</source>
      <translation>各施設は、ネットワーク上の最寄りの位置にあるものとしました。</translation>
    </message>
    <message>
      <source>A site captures {end}% of a trip at its ends, {change}% at a change of trains and {between}% elsewhere. A trip counts at the best of these.</source>
      <translation>捕捉率は、出発地・目的地で{end}%、乗換駅で{change}%、その他で{between}%です。各トリップは、このうち最も高い値で数えます。</translation>
    </message>
    <message>
      <source>The capture level for a change of trains has no effect without stopping patterns.</source>
      <translation>停車パターンがないため、乗換駅での捕捉率は結果に影響しません。</translation>
    </message>
    <message>
      <source>No trip meets any of its sites. Raise the capture distance, and check that the layers have the right CRS.</source>
      <translation>どの候補地もトリップが通りません。捕捉距離を大きくし、各レイヤのCRSが正しいか確認してください。</translation>
    </message>
    <message>
      <source>No trip meets these sites: {names}.</source>
      <translation>次の候補地はトリップが通りません：{names}。</translation>
    </message>
    <message>
      <source>Trips meet sites more than {limit} million times, which is too many to solve. Use fewer sites, larger zones or a shorter capture distance.</source>
      <translation>トリップが候補地を通る回数が{limit}百万回を超え、多すぎて解けません。候補地を減らすか、ゾーンを大きくするか、捕捉距離を短くしてください。</translation>
    </message>
    <message>
      <source>Trips follow the lines of “{layer}”, and meet the sites within {distance} m.</source>
      <translation>トリップは「{layer}」のラインに沿って移動し、{distance}m以内の施設で捕捉されるものとしました。</translation>
    </message>
    <message>
      <source>Trips it would capture alone</source>
      <translation>単独設置時の捕捉トリップ数</translation>
    </message>
    <message>
      <source>Captured trips</source>
      <translation>捕捉トリップ数</translation>
    </message>
    <message>
      <source>Captured share (%)</source>
      <translation>捕捉率（%）</translation>
    </message>
    <message>
      <source>Chosen sites</source>
      <translation>選定した施設</translation>
    </message>
    <message>
      <source>The sites of the plan, existing ones included, with the trips that would be lost without each, and its best replacement.</source>
      <translation>既存施設を含む、この案の施設です。各施設がない場合に失うトリップ数と、最良の代替地を示します。</translation>
    </message>
    <message>
      <source>Trips that only this site captures</source>
      <translation>この施設だけが捕捉するトリップ数</translation>
    </message>
    <message>
      <source>Trips that keeping it would add</source>
      <translation>存続させた場合に増えるトリップ数</translation>
    </message>
    <message>
      <source>All sites</source>
      <translation>すべての候補地</translation>
    </message>
    <message>
      <source>Every site, with the trips it would capture alone, those trips per unit of cost, and its rank by each.</source>
      <translation>すべての候補地について、単独で設置した場合の捕捉トリップ数、その費用あたりの値、それぞれの順位を示します。</translation>
    </message>
    <message>
      <source>In the plan (1 = yes)</source>
      <translation>計画案に採用（1＝はい）</translation>
    </message>
    <message>
      <source>Trips per unit of cost</source>
      <translation>費用あたりのトリップ数</translation>
    </message>
    <message>
      <source>Rank by trips per cost</source>
      <translation>費用あたりトリップ数の順位</translation>
    </message>
    <message>
      <source>Excluded site</source>
      <translation>除外した候補地</translation>
    </message>
    <message>
      <source>Possible site</source>
      <translation>候補地</translation>
    </message>
    <message>
      <source>Flows</source>
      <translation>フロー</translation>
    </message>
    <message>
      <source>The network's links with the trips on them, captured and missed. A link is cut where its trips change.</source>
      <translation>ネットワークのリンクと、そこを通る捕捉済み・未捕捉のトリップ数です。リンクは、トリップ数が変わる位置で分割されます。</translation>
    </message>
    <message>
      <source>All trips</source>
      <translation>全トリップ数</translation>
    </message>
    <message>
      <source>Missed trips</source>
      <translation>未捕捉トリップ数</translation>
    </message>
    <message>
      <source>No trips</source>
      <translation>トリップなし</translation>
    </message>
    <message>
      <source>Captured trips (wider = more)</source>
      <translation>捕捉トリップ（太いほど多い）</translation>
    </message>
    <message>
      <source>Missed trips (wider = more)</source>
      <translation>未捕捉トリップ（太いほど多い）</translation>
    </message>
    <message>
      <source>Trips captured by count and budget</source>
      <translation>施設数・予算別の捕捉トリップ数</translation>
    </message>
    <message>
      <source>The best plan for each number of sites and, with site costs, for each budget. It shares the time limit.</source>
      <translation>施設数ごとの最良の計画案です。設置費用があれば、予算ごとの案も求めます。制限時間は本体の計算と分け合います。</translation>
    </message>
    <message>
      <source>Limited by (count or budget)</source>
      <translation>制約の種類（count、budget）</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>上限</translation>
    </message>
    <message>
      <source>New sites</source>
      <translation>新規施設数</translation>
    </message>
    <message>
      <source>Ids of the new sites</source>
      <translation>新規施設のID</translation>
    </message>
    <message>
      <source>Sites that capture passing trips</source>
      <translation>移動途中のトリップを捕捉する施設配置（フロー捕捉）</translation>
    </message>
    <message>
      <source>Made with Transit Planner. The model is from Tanaka and Furuta, “Flow-capturing location problem with fixed costs”.</source>
      <translation>Transit Plannerで作成しました。モデルの出典：田中健一・古田壮宏「施設の設置コストを考慮したフロー捕捉型配置問題」。</translation>
    </message>
    <message>
      <source>With {kept} of today's {today} sites and {count} new, {captured} of {total} trips are captured ({share}).</source>
      <translation>現在の{today}か所のうち{kept}か所を残し、{count}か所を新設すると、{total}トリップのうち{captured}（{share}）を捕捉します。</translation>
    </message>
    <message>
      <source>With the existing sites and {count} new, {captured} of {total} trips are captured ({share}).</source>
      <translation>既存施設と新規{count}か所で、全{total}トリップのうち{captured}トリップ（{share}）を捕捉します。</translation>
    </message>
    <message>
      <source>One site captures {captured} of {total} trips ({share}).</source>
      <translation>1か所の施設で、全{total}トリップのうち{captured}トリップ（{share}）を捕捉します。</translation>
    </message>
    <message>
      <source>{count} sites capture {captured} of {total} trips ({share}).</source>
      <translation>{count}か所の施設で、全{total}トリップのうち{captured}トリップ（{share}）を捕捉します。</translation>
    </message>
    <message>
      <source>{count} of them were left out</source>
      <translation>うち{count}は除外分</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>増加分</translation>
    </message>
    <message>
      <source>Loss</source>
      <translation>減少分</translation>
    </message>
    <message>
      <source>Trips that meet each site</source>
      <translation>各施設を通るトリップ数</translation>
    </message>
    <message>
      <source>Trips that meet the first {count} sites</source>
      <translation>上位{count}施設を通るトリップ数</translation>
    </message>
    <message>
      <source>Captured only here</source>
      <translation>この施設だけで捕捉</translation>
    </message>
    <message>
      <source>Also captured at another site</source>
      <translation>ほかの施設でも捕捉</translation>
    </message>
    <message>
      <source>A trip counts once however many sites it meets, so the sites' own figures add up to more than the total.</source>
      <translation>1つのトリップは施設を何か所通っても1回だけ数えるため、施設ごとの値の合計は全体の値より大きくなります。</translation>
    </message>
    <message>
      <source>The sites</source>
      <translation>施設別の内訳</translation>
    </message>
    <message>
      <source>Best replacement</source>
      <translation>最良の代替地</translation>
    </message>
    <message>
      <source>Loss without it</source>
      <translation>ない場合の損失</translation>
    </message>
    <message>
      <source>A loss is the fall in the captured trips.</source>
      <translation>損失は、捕捉トリップ数の減少分です。</translation>
    </message>
    <message>
      <source>The other sites stay as they are. Where a replacement loses little, either site would do.</source>
      <translation>他の施設はそのままとします。代替地にしても損失が小さければ、どちらの場所でもかまいません。</translation>
    </message>
    <message>
      <source>Why this site?</source>
      <translation>この場所を選ぶ理由</translation>
    </message>
    <message>
      <source>Busiest sites first</source>
      <translation>通行量の多い順に選ぶ案</translation>
    </message>
    <message>
      <source>This plan captures {gain} more trips than taking the busiest sites first, which tend to meet the same travellers.</source>
      <translation>この計画案は、通行量の多い順に選ぶ案より{gain}トリップ多く捕捉します。通行量の多い地点どうしは、同じ人が重複して通りやすいためです。</translation>
    </message>
    <message>
      <source>Here, taking the busiest sites first does as well as this plan.</source>
      <translation>今回は、通行量の多い順に選んでも、この計画案と同じ成果になります。</translation>
    </message>
    <message>
      <source>Captured share</source>
      <translation>捕捉率</translation>
    </message>
    <message>
      <source>The busiest sites within the same limits: {names}.</source>
      <translation>同じ制約で通行量の多い順に選んだ地点：{names}。</translation>
    </message>
    <message>
      <source>Compared with taking the busiest sites first</source>
      <translation>通行量の多い順に選ぶ案との比較</translation>
    </message>
    <message>
      <source>Best for a number of sites</source>
      <translation>施設数ごとの最良案</translation>
    </message>
    <message>
      <source>Best for a budget</source>
      <translation>予算ごとの最良案</translation>
    </message>
    <message>
      <source>Capture by number of sites</source>
      <translation>施設数と捕捉率</translation>
    </message>
    <message>
      <source>Capture by cost</source>
      <translation>費用と捕捉率</translation>
    </message>
    <message>
      <source>What more or less would capture</source>
      <translation>施設数や予算を変えた場合</translation>
    </message>
    <message>
      <source>Its origin or destination is not on the network.</source>
      <translation>出発地または目的地がネットワーク上にありません。</translation>
    </message>
    <message>
      <source>Finding the routes</source>
      <translation>経路を探索しています</translation>
    </message>
    <message>
      <source>No route leads from its origin to its destination.</source>
      <translation>出発地から目的地への経路がありません。</translation>
    </message>
    <message>
      <source>With stopping patterns, trains do pass through the nodes of zones.</source>
      <translation>停車パターンを使う場合、列車はゾーンのノードも通り抜けます。</translation>
    </message>
    <message>
      <source>Travellers take the shortest way along the patterns' lines, with the fewest stops and then the fewest changes. They change only where both trains stop. Waiting time is not counted.</source>
      <translation>利用者は、停車パターンの路線上の最短経路を、停車回数が最少（同数なら乗換回数が最少）となるように移動します。乗換は両方の列車が停車する駅に限り、待ち時間は考慮しません。</translation>
    </message>
    <message>
      <source>No train stops at or near its origin or destination.</source>
      <translation>出発地または目的地とその付近に、停車する列車がありません。</translation>
    </message>
    <message>
      <source>No trains connect its origin to its destination.</source>
      <translation>出発地と目的地を結ぶ列車がありません。</translation>
    </message>
    <message>
      <source>It could be made only by riding past the destination and coming back.</source>
      <translation>目的地を通り過ぎて折り返さないと到達できません。</translation>
    </message>
    <message>
      <source>Travellers take the first to come of the trains that are worth taking, so trains share them by frequency. The trains run evenly over {hours} hours, and a change counts as {change} minutes besides its wait.</source>
      <translation>利用者は、乗る価値のある列車のうち最初に来たものに乗るため、本数に応じて分かれます。列車は{hours}時間に均等に走るものとし、乗り換えは待ち時間のほかに{change}分と数えます。</translation>
    </message>
    <message>
      <source>Trains without times in a field “minutes” run at {speed} km/h, and lose {stop} min at each stop.</source>
      <translation>フィールド「minutes」に所要時間がない列車は、時速{speed} kmで走り、停車ごとに{stop}分かかるものとします。</translation>
    </message>
    <message>
      <source>None of its trips has a route on layer “{layer}”. Check that the lines are joined (a tolerance bridges small gaps), their directions, and any stopping patterns.</source>
      <translation>レイヤ「{layer}」上に経路のあるトリップが1つもありません。ラインの接続（小さなすき間は許容距離でつなげます）、通行方向、停車パターンを確認してください。</translation>
    </message>
    <message>
      <source>Trips that start and end at one place ({share} of all) are captured only by a site at that place.</source>
      <translation>出発地と目的地が同じトリップ（全体の{share}）は、その場所にある施設でだけ捕捉されます。</translation>
    </message>
    <message>
      <source>The stations of the patterns are those in layer “{layer}”.</source>
      <translation>停車パターンの駅には、レイヤ「{layer}」を使いました。</translation>
    </message>
    <message>
      <source>Trips start and end at the nearest station where a train stops, within {limit} m.</source>
      <translation>トリップは、{limit}m以内にある最寄りの停車駅で乗降するものとしました。</translation>
    </message>
    <message>
      <source>The time limit ran out before all other plans, counts and budgets were tried.</source>
      <translation>他の案や、他の箇所数・予算をすべて試す前に制限時間に達しました。</translation>
    </message>
    <message>
      <source>Finding the next best plans</source>
      <translation>次善案を探しています</translation>
    </message>
    <message>
      <source>Trying other counts and budgets</source>
      <translation>ほかの施設数と予算を試しています</translation>
    </message>
    <message>
      <source>Choosing the sites</source>
      <translation>施設を選定しています</translation>
    </message>
    <message>
      <source>Fewer sites would do: each of these captures nothing that the others miss: {names}.</source>
      <translation>施設数を減らせます。次の各施設が捕捉するトリップは、すべてほかの施設でも捕捉されます：{names}。</translation>
    </message>
    <message>
      <source>Trips follow the lines of the scenario, and not “{layer}”.</source>
      <translation>トリップは「{layer}」ではなく、シナリオのラインに沿って移動するものとします。</translation>
    </message>
    <message>
      <source>Capture levels must be from 0 to 100%, and at least one must be above 0.</source>
      <translation>捕捉率は0～100%とし、少なくとも1つは0より大きくしてください。</translation>
    </message>
    <message>
      <source>Enter the number of new sites, a budget, or both.</source>
      <translation>新規施設の数か予算、またはその両方を入力してください。</translation>
    </message>
    <message>
      <source>To capture trips only where they stop, choose a table of stopping patterns.</source>
      <translation>停車するトリップだけを捕捉するには、停車パターンの表を選んでください。</translation>
    </message>
    <message>
      <source>Choose the OD table, or a layer of observed routes under Advanced Parameters.</source>
      <translation>OD表を選ぶか、詳細パラメータで観測された経路のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>Choose either an OD table or a layer of observed routes, but not both.</source>
      <translation>OD表と観測された経路は、どちらか一方だけを選んでください。</translation>
    </message>
    <message>
      <source>Choose the network on which the trips of the OD table travel.</source>
      <translation>OD表のトリップが通るネットワークを選んでください。</translation>
    </message>
    <message>
      <source>Stopping patterns need an OD table; they cannot be used with observed routes.</source>
      <translation>停車パターンにはOD表が必要です。観測された経路とは併用できません。</translation>
    </message>
    <message>
      <source>No road leads from any resident to a possible hub. Check the CRS, or bridge the network's gaps.</source>
      <translation>どの住民からも、拠点の候補地へ道路がつながっていません。CRSを確認するか、ネットワークの隙間をつないでください。</translation>
    </message>
    <message>
      <source>People live on {count} separate pieces of “{layer}”, and each piece needs a hub of its own. If they are joined in reality, bridge the network's gaps.</source>
      <translation>住民は「{layer}」の分断された{count}個の部分に住んでおり、それぞれに拠点が必要です。実際にはつながっている場合は、ネットワークの隙間をつないでください。</translation>
    </message>
    <message>
      <source>The number of new hubs is {count}, but the required sites and the separate pieces of the network need {needed}. Raise the number to at least {needed}.</source>
      <translation>新設する拠点数は{count}ですが、必須の候補地とネットワークの分断のため、{needed}か所が必要です。{needed}以上にしてください。</translation>
    </message>
    <message>
      <source>The cheapest hubs that everyone can reach, required ones included, cost {cost} a day, more than the budget of {budget}. Raise the budget to at least {cost}.</source>
      <translation>全員が行ける最も安い拠点の組み合わせは、必須のものを含めて1日{cost}円かかり、予算{budget}円を超えます。予算を{cost}円以上にしてください。</translation>
    </message>
    <message>
      <source>With a number of hubs to close, no new hub opens. Mark this one as existing.</source>
      <translation>廃止する数を指定した場合、拠点は新設しません。この拠点の区分を既存にしてください。</translation>
    </message>
    <message>
      <source>With a number of new hubs, the closable ones stay open. Clear it to let them close.</source>
      <translation>新設する拠点数を指定した場合、廃止可の拠点は存続します。廃止も検討するには空欄にしてください。</translation>
    </message>
    <message>
      <source>A closable hub that stays open costs as much as a new one would there, also in the budget.</source>
      <translation>廃止可の拠点を存続させる場合は、その場所に新設するのと同じ費用がかかり、予算にも含めます。</translation>
    </message>
    <message>
      <source>With {count} closed, some residents could reach no hub. Close at most {most}.</source>
      <translation>{count}か所を廃止すると、どの拠点にも行けない住民が出ます。廃止する数は{most}以下にしてください。</translation>
    </message>
    <message>
      <source>Bus links (km)</source>
      <translation>バス運行区間（km）</translation>
    </message>
    <message>
      <source>Bus links</source>
      <translation>バス運行区間</translation>
    </message>
    <message>
      <source>The stretches of road that get a bus, with their load.</source>
      <translation>バスが走る道路の区間と、その利用者数です。</translation>
    </message>
    <message>
      <source>Feature id of the road</source>
      <translation>道路のデータ番号</translation>
    </message>
    <message>
      <source>Mean riders per bus</source>
      <translation>1便あたりの平均乗車人数</translation>
    </message>
    <message>
      <source>Bus link (wider = more trips)</source>
      <translation>バス運行区間（太いほどトリップが多い）</translation>
    </message>
    <message>
      <source>Each place of residence, with its hub and the minutes on foot, on the bus and waiting.</source>
      <translation>居住地ごとの行き先の拠点と、徒歩・乗車・待ちの時間です。</translation>
    </message>
    <message>
      <source>Reaches no hub</source>
      <translation>拠点に行けない</translation>
    </message>
    <message>
      <source>Residents, by hub (larger = more)</source>
      <translation>拠点別の住民（大きいほど多い）</translation>
    </message>
    <message>
      <source>Social cost and travel time by budget</source>
      <translation>予算別の社会的費用と所要時間</translation>
    </message>
    <message>
      <source>The best plan for each of about ten budgets. It shares the time limit.</source>
      <translation>約10通りの予算ごとの最良の計画です。制限時間の一部を使います。</translation>
    </message>
    <message>
      <source>Budget per day</source>
      <translation>予算（円/日）</translation>
    </message>
    <message>
      <source>Ids of the new hubs</source>
      <translation>新設する拠点のID</translation>
    </message>
    <message>
      <source>Headway (minutes; empty with no bus)</source>
      <translation>運行間隔（分、バスがなければ空）</translation>
    </message>
    <message>
      <source>Spending on hubs and buses per day</source>
      <translation>拠点とバスへの支出（日額）</translation>
    </message>
    <message>
      <source>People left out</source>
      <translation>対象外の人口</translation>
    </message>
    <message>
      <source>Hubs and bus links</source>
      <translation>拠点とバス運行区間の計画</translation>
    </message>
    <message>
      <source>Made with Transit Planner. The model is from Enomoto, Eom and Suzuki, “Simultaneous location of hubs and public transportation routes for minimizing social costs”.</source>
      <translation>Transit Plannerで作成しました。モデルの出典：榎本俊祐・嚴先鏞・鈴木勉「社会コストを最小化する拠点と公共交通路線の同時配置」。</translation>
    </message>
    <message>
      <source>one hub</source>
      <translation>拠点1か所</translation>
    </message>
    <message>
      <source>{count} hubs</source>
      <translation>拠点{count}か所</translation>
    </message>
    <message>
      <source>With {hubs} and no bus, the social cost is {cost} a day.</source>
      <translation>{hubs}でバスを運行しない場合、社会的費用は1日{cost}です。</translation>
    </message>
    <message>
      <source>With {hubs}, and a bus every {headway} minutes on {km} km of road, the social cost is {cost} a day.</source>
      <translation>{hubs}で、{km}kmの道路にバスを{headway}分間隔で運行すると、社会的費用は1日{cost}です。</translation>
    </message>
    <message>
      <source>on hubs and buses</source>
      <translation>拠点とバスの合計</translation>
    </message>
    <message>
      <source>{count} are served</source>
      <translation>対象の人口は{count}人</translation>
    </message>
    <message>
      <source>Riding</source>
      <translation>乗車時間</translation>
    </message>
    <message>
      <source>Walking</source>
      <translation>徒歩時間</translation>
    </message>
    <message>
      <source>Waiting</source>
      <translation>待ち時間</translation>
    </message>
    <message>
      <source>The operator pays for hubs and buses. Riding, walking and waiting are the residents' time, in money.</source>
      <translation>拠点とバスは運営者の支出です。乗車・徒歩・待ち時間は、住民の時間を金額に換算したものです。</translation>
    </message>
    <message>
      <source>The buses run {distance} km a day, which is the work of {fleet} vehicles. On the busiest link a bus carries {riders} riders on average. This is a sketch: it counts no return runs, stops or layovers.</source>
      <translation>バスの走行距離は1日{distance}kmで、車両{fleet}台分にあたります。最も混む区間の乗車人数は、1便平均{riders}名です。復路、停車、折り返しを含まない概算です。</translation>
    </message>
    <message>
      <source>Today's buses are not known, so today's hubs get the best bus links that were found for them.</source>
      <translation>現状のバスは不明なため、現状の拠点には、その配置で見つかった最良のバスリンクを与えています。</translation>
    </message>
    <message>
      <source>In this plan, trips are at least a minute longer for {further} people ({share}), and shorter for {nearer}.</source>
      <translation>この計画で所要時間が1分以上長くなるのは{further}人（{share}）、短くなるのは{nearer}人です。</translation>
    </message>
    <message>
      <source>Today's hubs</source>
      <translation>現状の拠点</translation>
    </message>
    <message>
      <source>Compared with today</source>
      <translation>現状との比較</translation>
    </message>
    <message>
      <source>This plan costs {saving} a day ({share}) less than the best one found in which everyone walks.</source>
      <translation>この計画の費用は、全員が歩く場合に見つかった最良の計画より、1日{saving}（{share}）小さくなります。</translation>
    </message>
    <message>
      <source>No bus</source>
      <translation>バスなし</translation>
    </message>
    <message>
      <source>Compared with having no bus</source>
      <translation>バスがない場合との比較</translation>
    </message>
    <message>
      <source>Social cost</source>
      <translation>社会的費用</translation>
    </message>
    <message>
      <source>Spending</source>
      <translation>支出</translation>
    </message>
    <message>
      <source>How close these plans are to the optimum is not proven.</source>
      <translation>これらの計画が最適解にどれだけ近いかは、証明されていません。</translation>
    </message>
    <message>
      <source>Spending more than {amount} a day was not found to lower the social cost.</source>
      <translation>1日{amount}より多く支出しても、社会的費用が下がる計画は見つかりませんでした。</translation>
    </message>
    <message>
      <source>Social cost by budget</source>
      <translation>予算別の社会的費用</translation>
    </message>
    <message>
      <source>Travel time by budget</source>
      <translation>予算別の所要時間</translation>
    </message>
    <message>
      <source>What another budget would do</source>
      <translation>予算を変えた場合</translation>
    </message>
    <message>
      <source>Choosing the hubs and links</source>
      <translation>拠点と運行区間を求めています</translation>
    </message>
    <message>
      <source>On a network this large the bound is loose, so the plan may be much nearer the optimum than the gap.</source>
      <translation>この規模のネットワークでは下界が緩いため、計画はギャップが示すよりずっと最適解に近い可能性があります。</translation>
    </message>
    <message>
      <source>Everyone goes to the hub that they reach soonest: at {bus} km/h on the bus links, and at {walk} km/h on foot elsewhere. If there is any bus, everyone waits half a headway, once.</source>
      <translation>住民は最も早く着ける拠点へ向かいます。バス運行区間は{bus}km/h、それ以外は徒歩{walk}km/hで移動します。バスがある場合は、全員が運行間隔の半分を1回待つものとします。</translation>
    </message>
    <message>
      <source>Buses run for {hours} hours a day at one headway, and cost {cost} per km.</source>
      <translation>バスは1日{hours}時間、同じ間隔で運行し、費用は1kmあたり{cost}円です。</translation>
    </message>
    <message>
      <source>The headway is at least {minutes} minutes.</source>
      <translation>運行間隔は{minutes}分以上です。</translation>
    </message>
    <message>
      <source>The headway is at most {minutes} minutes.</source>
      <translation>運行間隔は{minutes}分以下です。</translation>
    </message>
    <message>
      <source>New hubs and buses may cost up to {budget} a day.</source>
      <translation>新設する拠点とバスの費用は、1日{budget}円以下です。</translation>
    </message>
    <message>
      <source>The method is the paper's heuristic: the p-median and link swaps in turn.</source>
      <translation>解法は論文の発見的解法で、p-メディアンと区間の入れ替えを交互に行います。</translation>
    </message>
    <message>
      <source>Enter a number of new hubs or a number to close, not both. With neither, the tool chooses both.</source>
      <translation>新設する拠点数と廃止する数は、どちらか一方だけ入力してください。どちらも空欄なら、ツールが両方を決めます。</translation>
    </message>
    <message>
      <source>The plan is not compared with today's hubs, since some residents can reach none of them.</source>
      <translation>現状のどの拠点にも行けない住民がいるため、現状の拠点との比較は行っていません。</translation>
    </message>
    <message>
      <source>Today's hubs get a budget of {budget} a day, which leaves them as much for buses as this plan spends.</source>
      <translation>現状の拠点には、バスにこの計画と同じ額を使えるよう、1日あたり{budget}の予算を与えています。</translation>
    </message>
    <message>
      <source>The routes of “{layer}” run as they are, and count towards the limits.</source>
      <translation>「{layer}」の路線はそのまま運行し、予算と車両数に含めます。</translation>
    </message>
    <message>
      <source>The plan replaces the buses of “{name}”. Any railways and trams stay.</source>
      <translation>計画は「{name}」のバスを置き換えます。鉄道と路面電車はそのまま残します。</translation>
    </message>
    <message>
      <source>This stop must be served, but is {distance} m from the nearest road for buses. Move it or remove it.</source>
      <translation>必ず停車する停留所ですが、バスが通れる道路から{distance}m離れています。移動するか、削除してください。</translation>
    </message>
    <message>
      <source>A route calls at each stop of “{layer}”, at the nearest spot of a road for buses, at most {distance} m away. Stops within {reach} m of each other are one.</source>
      <translation>「{layer}」の各停留所には、バスが通れる道路の最寄りの地点（最大{distance}m先）で、いずれかの路線が停車します。{reach}m以内の停留所は1つとみなします。</translation>
    </message>
    <message>
      <source>No route of “{name}” takes residents to a possible hub, so the search cannot learn from its riders. Add the places that they go to as possible hubs, such as the station.</source>
      <translation>「{name}」には住民を拠点の候補地へ運ぶ路線がないため、探索を現況の利用者に合わせられません。駅など、利用者の行き先を拠点の候補地に加えてください。</translation>
    </message>
    <message>
      <source>The search uses a quicker model than the figures do. In it people ride only to their best hub, and less often as that takes more effort. It is fitted to the {count} riders a day whose routes reach a possible hub today. It adds no demand-responsive transport, and counts next to nothing for walking to a hub.</source>
      <translation>探索には、結果の数値よりも簡易なモデルを使います。このモデルでは最も都合のよい拠点へだけ乗車し、負担が大きいほど利用が減ります。現況で路線が拠点の候補地に通じている1日{count}人の利用者に合わせています。デマンド交通は追加せず、拠点までの徒歩はほとんど評価しません。</translation>
    </message>
    <message>
      <source>For the search, {share} of the rides each way are in the busiest hour.</source>
      <translation>探索では、各方向の利用の{share}が最も混む1時間に集中するものとします。</translation>
    </message>
    <message>
      <source>No limit was set, so the plan keeps to today's {buses} buses and to a budget of {budget} a day: what they cost, with any hubs that it must have.</source>
      <translation>上限の指定がないため、現況のバス{buses}台と1日{budget}円の予算（現況の運行費用と、必須の拠点の費用）の範囲で計画します。</translation>
    </message>
    <message>
      <source>The number of new hubs is {count}, but a plan needs a hub and all required sites. Raise the number to at least {needed}.</source>
      <translation>新設する拠点数は{count}ですが、計画には1か所以上の拠点と、すべての必須の候補地が必要です。{needed}以上にしてください。</translation>
    </message>
    <message>
      <source>The cheapest hubs, with any required sites and kept routes, cost {cost} a day, more than the budget of {budget}. Raise the budget to at least {cost}.</source>
      <translation>最も安い拠点でも、必須の候補地と存続させる路線を含めて1日{cost}円かかり、予算{budget}円を超えます。予算を{cost}円以上にしてください。</translation>
    </message>
    <message>
      <source>The kept routes need {needed} buses, more than the fleet of {fleet}. Raise the fleet to at least {needed}, or keep fewer routes.</source>
      <translation>存続させる路線には{needed}台が必要で、車両数の上限{fleet}台を超えます。上限を{needed}台以上にするか、存続させる路線を減らしてください。</translation>
    </message>
    <message>
      <source>Only {share}% of the people live within the longest walk of a possible hub or stop. Lower the least coverage to that or less, or allow a longer walk.</source>
      <translation>拠点の候補地や停留所を置ける場所まで、徒歩距離の上限以内に住む人口は{share}%だけです。カバー率の下限をこれ以下にするか、徒歩距離の上限を延ばしてください。</translation>
    </message>
    <message>
      <source>No plan was found with a coverage of {least}%; the best has {share}%. Lower the least coverage, or allow a longer walk, longer routes, or more money, buses or hubs.</source>
      <translation>カバー率が{least}%に届く計画は見つかりませんでした。最良の計画で{share}%です。カバー率の下限を下げるか、徒歩距離、路線長、予算、車両数、拠点数の上限を緩めてください。</translation>
    </message>
    <message>
      <source>No plan was found that serves these features of “{layer}”: {ids}. Remove them from the stops that must be served, or allow longer or shorter routes, or more money, buses or hubs.</source>
      <translation>「{layer}」の次の地点に停車する計画は見つかりませんでした：{ids}。必ず停車する停留所から外すか、路線長、予算、車両数、拠点数の条件を緩めてください。</translation>
    </message>
    <message>
      <source>New routes call at a hub, are {least} to {length} km long one way, and stop about every {spacing} m. They go at {speed} km/h and lose {dwell} seconds at each stop and {turn} at each corner. Their headways, in minutes, are among: {headways}.</source>
      <translation>新しい路線は拠点に停車し、片道{least}～{length}kmで、約{spacing}mごとに停留所を置きます。走行速度は{speed}km/hで、停車ごとに{dwell}秒、右左折ごとに{turn}秒かかります。運行間隔（分）は次から選びます：{headways}。</translation>
    </message>
    <message>
      <source>At least {share}% of the people can reach a hub on foot or by bus.</source>
      <translation>人口の{share}%以上が、徒歩またはバスで拠点に行けるようにします。</translation>
    </message>
    <message>
      <source>Hub {id}</source>
      <translation>拠点{id}</translation>
    </message>
    <message>
      <source>Social cost by number of hubs or budget</source>
      <translation>拠点数・予算別の社会的費用</translation>
    </message>
    <message>
      <source>The best plan found for each of about eight numbers of hubs, or budgets. It shares the time limit.</source>
      <translation>約8通りの拠点数または予算ごとに見つかった最良の計画です。制限時間の一部を使います。</translation>
    </message>
    <message>
      <source>Cost recovery (%, empty without counts)</source>
      <translation>収支率（%、利用実績がなければ空）</translation>
    </message>
    <message>
      <source>The plan has no bus route: none that was tried pays within the limits. If hubs stand almost everywhere, raise the cost of a hub or set the number of new hubs.</source>
      <translation>この計画にはバス路線がありません。試した路線に、条件の範囲で費用に見合うものがありませんでした。ほとんどの場所に拠点がある場合は、拠点の費用を上げるか、新設する拠点数を指定してください。</translation>
    </message>
    <message>
      <source>Choosing the hubs and routes</source>
      <translation>拠点と路線を求めています</translation>
    </message>
    <message>
      <source>Trying other budgets or numbers of hubs</source>
      <translation>ほかの予算や拠点数で計算しています</translation>
    </message>
    <message>
      <source>Hubs and bus routes</source>
      <translation>拠点とバス路線の計画</translation>
    </message>
    <message>
      <source>Riders and revenue rest on a trip rate of {rate} a person and day, not on counts, and may be many times too high. To fit them, add today's scenario and its riders.</source>
      <translation>利用者数と収入は、利用実績ではなく1人1日{rate}回というトリップ数の仮定によるもので、実際の何倍にもなることがあります。実績に合わせるには、現況のシナリオと利用者数を指定してください。</translation>
    </message>
    <message>
      <source>The sweep found no plan within the other limits for these values: {values}.</source>
      <translation>感度分析では、次の値でほかの条件を満たす計画が見つかりませんでした：{values}。</translation>
    </message>
    <message>
      <source>What more or fewer hubs would do</source>
      <translation>拠点数を変えた場合</translation>
    </message>
    <message>
      <source>These settings are those of “Compare scenarios”: {settings}.</source>
      <translation>次の設定は「シナリオの比較評価」の値を使います：{settings}。</translation>
    </message>
    <message>
      <source>No route that was tried is worth its cost to riders like today's, within the limits. Check the counts and the costs, allow longer headways, or name stops that must be served.</source>
      <translation>現況と同程度の利用では、上限の範囲で費用に見合う路線が見つかりませんでした。利用者数と費用を確認するか、運行間隔の上限を延ばすか、必ず経由する停留所を指定してください。</translation>
    </message>
    <message>
      <source>Counting costs, fares and riders' benefit, today is better than this plan. Try other limits or hubs.</source>
      <translation>費用、運賃収入、利用者便益を合わせると、この計画より現況のほうが優れています。上限や拠点を変えて試してください。</translation>
    </message>
    <message>
      <source>New hubs: {count}, at {cost} a day on top.</source>
      <translation>このほか、新設の拠点{count}か所に1日{cost}円かかります。</translation>
    </message>
    <message>
      <source>Field “{field}” is empty. Enter the site's weight, or mark it as excluded.</source>
      <translation>フィールド「{field}」が空です。候補地の重みを入力するか、除外に指定してください。</translation>
    </message>
    <message>
      <source>Hubs draw people by field “{field}”. A trip to one of half the weight counts {minutes} minutes more.</source>
      <translation>拠点の集客力はフィールド「{field}」によります。重みが半分の拠点へのトリップは、{minutes}分長いものとして数えます。</translation>
    </message>
    <message>
      <source>Feed</source>
      <translation>GTFSデータ名</translation>
    </message>
    <message>
      <source>The stops that are served on the day, with their platforms merged, and their departures in the time band.</source>
      <translation>対象日に運行のある停留所（のりばは1つに集約）と、時間帯内の運行本数です。</translation>
    </message>
    <message>
      <source>Departures, both directions</source>
      <translation>運行本数（両方向）</translation>
    </message>
    <message>
      <source>Departures, outbound</source>
      <translation>運行本数（往路）</translation>
    </message>
    <message>
      <source>Departures, return</source>
      <translation>運行本数（復路）</translation>
    </message>
    <message>
      <source>Departures in the busier direction</source>
      <translation>運行本数（多い方向）</translation>
    </message>
    <message>
      <source>The feed's own stop ids</source>
      <translation>GTFSデータ内の停留所ID</translation>
    </message>
    <message>
      <source>Station (size: departures)</source>
      <translation>駅（大きさ：運行本数）</translation>
    </message>
    <message>
      <source>Stop (size: departures)</source>
      <translation>停留所（大きさ：運行本数）</translation>
    </message>
    <message>
      <source>Route lines</source>
      <translation>路線</translation>
    </message>
    <message>
      <source>A line for each stopping pattern and direction, with its trips and vehicle-km. Lines meet at their stops, so they serve as a network.</source>
      <translation>停車パターン・方向ごとのラインで、便数と走行キロを持ちます。停留所でつながっているため、ネットワークとしても使えます。</translation>
    </message>
    <message>
      <source>Trips of the whole route in this direction</source>
      <translation>路線全体の便数（同じ方向）</translation>
    </message>
    <message>
      <source>Mean headway (min)</source>
      <translation>平均運行間隔（分）</translation>
    </message>
    <message>
      <source>Mean running time (min)</source>
      <translation>平均所要時間（分）</translation>
    </message>
    <message>
      <source>Route number, for colouring</source>
      <translation>色分け用の路線番号</translation>
    </message>
    <message>
      <source>GTFS route type</source>
      <translation>GTFSの路線種別</translation>
    </message>
    <message>
      <source>Route drawn straight</source>
      <translation>直線で描いた路線</translation>
    </message>
    <message>
      <source>Route (width: trips)</source>
      <translation>路線（太さ：便数）</translation>
    </message>
    <message>
      <source>Stopping patterns</source>
      <translation>停車パターン</translation>
    </message>
    <message>
      <source>A row for each stop that each pattern calls at or passes.</source>
      <translation>各パターンが停車または通過する停留所ごとに1行です。</translation>
    </message>
    <message>
      <source>Stop order</source>
      <translation>停車順</translation>
    </message>
    <message>
      <source>Stops (1 = yes)</source>
      <translation>停車（1：する）</translation>
    </message>
    <message>
      <source>Trips that stop</source>
      <translation>停車する便数</translation>
    </message>
    <message>
      <source>Mean minutes from the first stop</source>
      <translation>起点からの平均所要時間（分）</translation>
    </message>
    <message>
      <source>Distance from the first stop (m)</source>
      <translation>起点からの距離（m）</translation>
    </message>
    <message>
      <source>The date that was read</source>
      <translation>読み込んだ対象日</translation>
    </message>
    <message>
      <source>{route} (drawn straight)</source>
      <translation>{route}（直線で描画）</translation>
    </message>
    <message>
      <source>Number of patterns</source>
      <translation>パターン数</translation>
    </message>
    <message>
      <source>Outbound trips</source>
      <translation>往路の便数</translation>
    </message>
    <message>
      <source>Return trips</source>
      <translation>復路の便数</translation>
    </message>
    <message>
      <source>Transit service in the timetables</source>
      <translation>時刻表にもとづく運行状況</translation>
    </message>
    <message>
      <source>On {day}, {trips} trips serve {stops} stops and run {km} vehicle-km.</source>
      <translation>{day}は{trips}便が{stops}か所の停留所を結び、合計{km}kmを走行します。</translation>
    </message>
    <message>
      <source>with their platforms merged</source>
      <translation>のりばは1つに集約</translation>
    </message>
    <message>
      <source>from first stop to last</source>
      <translation>起点から終点まで（回送を除く）</translation>
    </message>
    <message>
      <source>Through the day</source>
      <translation>時間帯別の運行</translation>
    </message>
    <message>
      <source>Trips that start in each hour</source>
      <translation>各時間帯に起点を発車する便数</translation>
    </message>
    <message>
      <source>Made with Transit Planner from GTFS timetables.</source>
      <translation>GTFSの時刻表をもとにTransit Plannerで作成しました。</translation>
    </message>
    <message>
      <source>Departures leave out a trip's last stop, and calls where nobody may board.</source>
      <translation>各便の終点と降車専用の停車は、運行本数に含めません。</translation>
    </message>
    <message>
      <source>A line's trips are those that leave their first stop in the time band.</source>
      <translation>路線の便数は、時間帯内に起点を発車する便の数です。</translation>
    </message>
    <message>
      <source>The scenario has the whole day, whatever the time band.</source>
      <translation>時間帯の指定にかかわらず、シナリオには終日の便が入ります。</translation>
    </message>
    <message>
      <source>Nothing calls there on the day.</source>
      <translation>対象日に停車する便がありません。</translation>
    </message>
    <message>
      <source>No trip starts in the time band. Trips start from {first} to {last}.</source>
      <translation>この時間帯に発車する便がありません。{first}から{last}の間を含む時間帯を指定してください。</translation>
    </message>
    <message>
      <source>Calls that must be booked or asked for: {request}. Calls only to pick up: {up}; only to set down: {down}. The stopping patterns and the scenario keep these rules.</source>
      <translation>予約または申し出が必要な停車：{request}。乗車専用：{up}、降車専用：{down}。これらの条件は停車パターンとシナリオに保存されます。</translation>
    </message>
    <message>
      <source>The time band is {start} to {end}.</source>
      <translation>対象の時間帯は{start}から{end}までです。</translation>
    </message>
    <message>
      <source>The time band is from {start} to the last trip.</source>
      <translation>対象の時間帯は{start}から最終便までです。</translation>
    </message>
    <message>
      <source>The whole service day is counted, with its trips after midnight.</source>
      <translation>深夜0時以降の便を含め、終日を集計しています。</translation>
    </message>
    <message>
      <source>Choose at least one GTFS zip file.</source>
      <translation>GTFSのzipファイルを1つ以上選んでください。</translation>
    </message>
    <message>
      <source>The time band must end after it starts. Write 1 a.m. of the next day as 25:00.</source>
      <translation>時間帯の終了は開始より後にしてください。翌日の午前1時は25:00と入力します。</translation>
    </message>
    <message>
      <source>The same row is in an earlier table.</source>
      <translation>同じ行が先に読んだ表にあります。</translation>
    </message>
    <message>
      <source>Rows that repeat a mesh code were added to it: {count}.</source>
      <translation>メッシュコードが重複する{count}行は合算しました。</translation>
    </message>
    <message>
      <source>Cells of “{layer}” that were merged for privacy keep their own population, and share their group's breakdown in proportion to it: {count}.</source>
      <translation>「{layer}」で秘匿のために合算された{count}メッシュは、人口をそのまま使い、内訳は合算先の値を人口で按分しました。</translation>
    </message>
    <message>
      <source>Cells of “{layer}” whose breakdown is in a cell outside the table have none: {count}.</source>
      <translation>「{layer}」の{count}メッシュは、合算先が表の範囲外にあるため、内訳がありません。</translation>
    </message>
    <message>
      <source>Cell {code} lies inside cell {larger}, so its people would count twice. Import one size of mesh at a time.</source>
      <translation>メッシュ{code}はメッシュ{larger}に含まれるため、人口が二重に計上されます。大きさの異なるメッシュは別々に読み込んでください。</translation>
    </message>
    <message>
      <source>Under 100 people per km²</source>
      <translation>100人/km²未満</translation>
    </message>
    <message>
      <source>100 to 500</source>
      <translation>100～500人/km²</translation>
    </message>
    <message>
      <source>500 to 2,000</source>
      <translation>500～2,000人/km²</translation>
    </message>
    <message>
      <source>2,000 to 4,000</source>
      <translation>2,000～4,000人/km²</translation>
    </message>
    <message>
      <source>4,000 or more people per km²</source>
      <translation>4,000人/km²以上</translation>
    </message>
    <message>
      <source>Population mesh</source>
      <translation>人口メッシュ</translation>
    </message>
    <message>
      <source>A polygon for each mesh code, with its people by age. A count that the table lacks is empty. A projection adds fields for each year, such as population_2040 and age_75_up_2040.</source>
      <translation>メッシュコードごとのポリゴンで、年齢区分別の人口を持ちます。表にない項目は空欄になります。将来推計では、population_2040やage_75_up_2040など、年ごとのフィールドが加わります。</translation>
    </message>
    <message>
      <source>Mesh code</source>
      <translation>メッシュコード</translation>
    </message>
    <message>
      <source>Aged 0 to 14</source>
      <translation>0～14歳</translation>
    </message>
    <message>
      <source>Aged 15 to 64</source>
      <translation>15～64歳</translation>
    </message>
    <message>
      <source>Aged 65 or over</source>
      <translation>65歳以上</translation>
    </message>
    <message>
      <source>Aged 75 or over</source>
      <translation>75歳以上</translation>
    </message>
    <message>
      <source>Households</source>
      <translation>世帯数</translation>
    </message>
    <message>
      <source>The further field that was asked for</source>
      <translation>追加で残したフィールド</translation>
    </message>
    <message>
      <source>Residents per km²</source>
      <translation>人口密度（人/km²）</translation>
    </message>
    <message>
      <source>Breakdown shared among merged cells (1 = yes)</source>
      <translation>内訳を合算メッシュ間で按分（1＝はい）</translation>
    </message>
    <message>
      <source>Share of the cell inside the boundary (%)</source>
      <translation>対象区域内の面積割合（%）</translation>
    </message>
    <message>
      <source>Population unknown</source>
      <translation>人口不明</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>メッシュ数</translation>
    </message>
    <message>
      <source>{count} in {year}</source>
      <translation>{count}（{year}年）</translation>
    </message>
    <message>
      <source>A cell on the edge of “{layer}” keeps the share of its people that its area inside has.</source>
      <translation>「{layer}」の境界にかかるメッシュの人口は、区域内の面積の割合で按分しました。</translation>
    </message>
    <message>
      <source>The cell is outside the boundary.</source>
      <translation>対象区域の外のメッシュです。</translation>
    </message>
    <message>
      <source>No cell lies inside it. Check its CRS, and that the table is for this area.</source>
      <translation>内側にメッシュが1つもありません。CRSと、表がこの地域のものであるかを確認してください。</translation>
    </message>
    <message>
      <source>{count} of them cut at the boundary</source>
      <translation>うち{count}メッシュは境界で按分</translation>
    </message>
    <message>
      <source>Residents by age</source>
      <translation>年齢区分別人口</translation>
    </message>
    <message>
      <source>Those aged 75 or over are also among those aged 65 or over. People of unknown age are in no band.</source>
      <translation>75歳以上は、65歳以上の内数です。年齢不詳の人は、どの区分にも含まれません。</translation>
    </message>
    <message>
      <source>Age</source>
      <translation>年齢</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>将来推計</translation>
    </message>
    <message>
      <source>Residents by year</source>
      <translation>年別の人口</translation>
    </message>
    <message>
      <source>{people} people live in {cells} cells.</source>
      <translation>{cells}メッシュに{people}人が住んでいます。</translation>
    </message>
    <message>
      <source>{cells} cells were drawn, without a population.</source>
      <translation>{cells}メッシュを作成しました（人口はありません）。</translation>
    </message>
    <message>
      <source>The cells follow Japan's standard grid on the JGD2011 datum.</source>
      <translation>メッシュは、JGD2011に基づく標準地域メッシュです。</translation>
    </message>
    <message>
      <source>“{table}” was read with origins in “{origin}”, destinations in “{destination}” and trips in “{flow}”. If that is wrong, name the fields or choose the layout.</source>
      <translation>「{table}」は、「{origin}」を出発地、「{destination}」を目的地、「{flow}」をトリップ数として読み込みました。誤りであれば、フィールドか表の形式を指定してください。</translation>
    </message>
    <message>
      <source>Name its origin and destination fields among: {fields}. If it is a cross-table, choose that layout.</source>
      <translation>出発地と目的地のフィールドを次の中から指定してください：{fields}。行列形式の表であれば、その形式を選んでください。</translation>
    </message>
    <message>
      <source>If one of these fields holds the number of trips, name it: {fields}.</source>
      <translation>次のフィールドのいずれかがトリップ数であれば、指定してください：{fields}。</translation>
    </message>
    <message>
      <source>Trips run from field “{origin}” to field “{destination}”.</source>
      <translation>フィールド「{origin}」を出発地、「{destination}」を目的地としました。</translation>
    </message>
    <message>
      <source>“{value}” is in several fields: {fields}. Name the one with the purposes or modes.</source>
      <translation>「{value}」は複数のフィールドにあります：{fields}。目的・手段のフィールドを指定してください。</translation>
    </message>
    <message>
      <source>No row has the purpose or mode “{value}”. Choose one of: {choices}.</source>
      <translation>目的・手段が「{value}」の行はありません。次から選んでください：{choices}。</translation>
    </message>
    <message>
      <source>Its field “{field}” is not “{value}”.</source>
      <translation>フィールド「{field}」が「{value}」ではありません。</translation>
    </message>
    <message>
      <source>“{table}” names each origin once, so rows without one were given the origin above them: {count}.</source>
      <translation>「{table}」は出発地を1回ずつしか記載していないため、空欄の{count}行には直前の出発地を補いました。</translation>
    </message>
    <message>
      <source>It is a cross-table whose rows are origins. Its empty cells and dashes are no trips.</source>
      <translation>行を出発地とする行列形式の表として読みました。空欄とダッシュはトリップなしとしました。</translation>
    </message>
    <message>
      <source>It is a cross-table whose rows are destinations. Its empty cells and dashes are no trips.</source>
      <translation>行を目的地とする行列形式の表として読みました。空欄とダッシュはトリップなしとしました。</translation>
    </message>
    <message>
      <source>The heading of “{table}” suggests that origins and destinations are the other way round. Check what its rows are.</source>
      <translation>「{table}」の見出しから見て、出発地と目的地が逆の可能性があります。行が表すものを確認してください。</translation>
    </message>
    <message>
      <source>The zones' ids are those in field “{field}” of “{layer}”.</source>
      <translation>ゾーンのIDには「{layer}」のフィールド「{field}」を使いました。</translation>
    </message>
    <message>
      <source>A code table needs two fields: the codes, and the zones that they stand for.</source>
      <translation>コード対応表には、コードと、対応するゾーンの2つのフィールドが必要です。</translation>
    </message>
    <message>
      <source>Choose its field with the zones' ids among: {fields}.</source>
      <translation>ゾーンのIDのフィールドを次の中から選んでください：{fields}。</translation>
    </message>
    <message>
      <source>Codes in field “{code}” of “{layer}” stand for the zones in its field “{zone}”.</source>
      <translation>「{layer}」のフィールド「{code}」のコードを、フィールド「{zone}」のゾーンに読み替えました。</translation>
    </message>
    <message>
      <source>Origins and destinations were matched to field “{field}” of “{layer}”.</source>
      <translation>出発地と目的地は、「{layer}」のフィールド「{field}」と照合しました。</translation>
    </message>
    <message>
      <source>“{value}” could mean any of these in layer “{layer}”: {choices}. Give each its own name, or use ids.</source>
      <translation>「{value}」は、レイヤ「{layer}」の複数の候補（{choices}）に当てはまります。それぞれに別の名称を付けるか、IDを使ってください。</translation>
    </message>
    <message>
      <source>OD table</source>
      <translation>OD表</translation>
    </message>
    <message>
      <source>A row for each origin and destination that has trips. With zones, the ids are the zones' own.</source>
      <translation>トリップのある出発地と目的地の組ごとに1行の表です。ゾーンを指定した場合、IDはゾーンのものになります。</translation>
    </message>
    <message>
      <source>Trips that were left out</source>
      <translation>除外したトリップ数</translation>
    </message>
    <message>
      <source>These were read as zones, but may be totals: {labels}. If they are, delete them from a copy of the file, or choose a layer of zones.</source>
      <translation>次の項目はゾーンとして読みましたが、合計の可能性があります：{labels}。合計であれば、ファイルのコピーから削除するか、ゾーンのレイヤを指定してください。</translation>
    </message>
    <message>
      <source>It starts and ends in one zone.</source>
      <translation>ゾーン内々のトリップです。</translation>
    </message>
    <message>
      <source>Trips that start and end in one zone are kept: {share} of all.</source>
      <translation>ゾーン内々のトリップ（全体の{share}）も含めています。</translation>
    </message>
    <message>
      <source>Desire lines were not drawn, since no zones were chosen.</source>
      <translation>ゾーンの指定がないため、希望線は作成しませんでした。</translation>
    </message>
    <message>
      <source>Imported OD table</source>
      <translation>読み込んだOD表</translation>
    </message>
    <message>
      <source>{trips} trips run between {zones} zones.</source>
      <translation>{zones}ゾーンの間に{trips}トリップがあります。</translation>
    </message>
    <message>
      <source>That is {share} of the trips in “{file}”, without its totals.</source>
      <translation>これは「{file}」のトリップ（合計欄を除く）の{share}に当たります。</translation>
    </message>
    <message>
      <source>{code} (not in the code table)</source>
      <translation>{code}（コード対応表にありません）</translation>
    </message>
    <message>
      <source>No service has the mode “{mode}”. Name the modes that are never removed among: {modes}.</source>
      <translation>交通モードが「{mode}」のサービスはありません。廃止しないモードは、次の中から指定してください：{modes}</translation>
    </message>
    <message>
      <source>The staged plan never removes a service by {modes}.</source>
      <translation>段階整備計画では、{modes}のサービスを廃止しません。</translation>
    </message>
    <message>
      <source>No mode looks like rail, so stages may remove anything. Name the modes that must stay.</source>
      <translation>鉄道と判断できるモードがないため、どのサービスも途中の段階で廃止されることがあります。廃止しないモードを指定してください。</translation>
    </message>
    <message>
      <source>The services have {count} different modes, and at most {most} can be planned: {modes}. Choose a mode field with names such as air, rail and bus.</source>
      <translation>交通モードが{count}種類あり、上限の{most}種類を超えています（{modes}）。航空、鉄道、バスなどの名前が入ったフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Every service is excluded. Check the status field.</source>
      <translation>すべてのサービスが除外されています。区分のフィールドを確認してください。</translation>
    </message>
    <message>
      <source>The required services cost {cost} a day in both directions, more than the budget of {budget}. Raise the budget to at least {cost}.</source>
      <translation>必須のサービスの固定費用は両方向で1日{cost}円となり、予算の{budget}円を超えます。予算を{cost}円以上にしてください。</translation>
    </message>
    <message>
      <source>Speeds, fares and fixed costs are built-in assumptions for Japan, in yen. Check them in the report.</source>
      <translation>速度、運賃、固定費は、日本向けの内蔵の仮定値（円）です。レポートで確認してください。</translation>
    </message>
    <message>
      <source>Today's lines are not used, since the trips have a cost field. They are for trips by mode.</source>
      <translation>OD表に費用のフィールドがあるため、現況の路線は使いません。現況の路線は、交通モード別のOD表と組み合わせて使います。</translation>
    </message>
    <message>
      <source>The number of cities is {count}, and must be from 2 to {most}. Check the layer's filter and selection, or merge small zones.</source>
      <translation>都市の数が{count}ですが、2～{most}である必要があります。レイヤのフィルタと選択状態を確認するか、小さなゾーンを統合してください。</translation>
    </message>
    <message>
      <source>City “{id}” has no geometry. Place it on the map, or remove it.</source>
      <translation>都市「{id}」にジオメトリがありません。地図上に配置するか、削除してください。</translation>
    </message>
    <message>
      <source>Cities are known by the ids in field “{field}” of “{layer}”.</source>
      <translation>都市は「{layer}」のフィールド「{field}」のIDで識別しました。</translation>
    </message>
    <message>
      <source>Cities are known by the feature ids of “{layer}”.</source>
      <translation>都市は「{layer}」のデータ番号で識別しました。</translation>
    </message>
    <message>
      <source>Services: {candidate} candidate, {required} required, {existing} existing and {excluded} excluded. Required services must be paid for; the fixed costs of existing ones are taken as already paid.</source>
      <translation>サービスは候補{candidate}件、必須{required}件、既存{existing}件、除外{excluded}件です。必須のサービスの費用は負担の対象とし、既存のサービスの固定費用は支払い済みとみなします。</translation>
    </message>
    <message>
      <source>An hour is worth {value}. Demand is {scale} times that of the table.</source>
      <translation>時間価値は1時間あたり{value}円、需要はOD表の{scale}倍です。</translation>
    </message>
    <message>
      <source>The table's trips are multiplied by {factor} to give those of a day.</source>
      <translation>表のトリップ数を{factor}倍して、1日あたりに換算します。</translation>
    </message>
    <message>
      <source>Fares cover the cost per passenger, and a public budget of {budget} a day covers the fixed costs.</source>
      <translation>可変費用は運賃で、固定費用は1日{budget}円の公的予算でまかないます。</translation>
    </message>
    <message>
      <source>Each service pays for itself: its fare is its average cost, and travellers react to that fare.</source>
      <translation>各サービスは独立採算です。運賃は平均費用に等しく、旅客はその運賃に応じて行動します。</translation>
    </message>
    <message>
      <source>Fares pay for the network as a whole, and are set for each pair of cities. A through fare is shared among its services in proportion to their costs per passenger, so one service may support another.</source>
      <translation>運賃はODペアごとに設定し、ネットワーク全体の費用をまかないます。通し運賃は可変費用に比例して各サービスに配分するため、サービス間の内部補助が生じることがあります。</translation>
    </message>
    <message>
      <source>The budget is not used, since fares pay the fixed costs. To use it, choose “A public budget”.</source>
      <translation>固定費用を運賃収入で負担するため、予算は使いませんでした。使うには「公的予算」を選んでください。</translation>
    </message>
    <message>
      <source>no plan gains more than {amount}</source>
      <translation>どの案でも増加は{amount}以下</translation>
    </message>
    <message>
      <source>Surplus gained over today, a day</source>
      <translation>現況からの余剰の増加（日額）</translation>
    </message>
    <message>
      <source>{count} on today's network</source>
      <translation>現況のネットワークでは{count}</translation>
    </message>
    <message>
      <source>Fixed costs of the new services, a day</source>
      <translation>新設サービスの固定費（日額）</translation>
    </message>
    <message>
      <source>Error in the split between modes</source>
      <translation>分担率の誤差</translation>
    </message>
    <message>
      <source>{points} points</source>
      <translation>{points}ポイント</translation>
    </message>
    <message>
      <source>today's network against the survey</source>
      <translation>現況の再現値と調査の差</translation>
    </message>
    <message>
      <source>Keep today's network: no new service was found to be worth its cost.</source>
      <translation>現況のネットワークを維持します。費用に見合う新しいサービスは見つかりませんでした。</translation>
    </message>
    <message>
      <source>New services: {count}. They change travellers' surplus by {gain} a day.</source>
      <translation>サービスを{count}件新設します。利用者の余剰の変化は1日あたり{gain}です。</translation>
    </message>
    <message>
      <source>Cities joined</source>
      <translation>区間</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>交通モード</translation>
    </message>
    <message>
      <source>Time (min)</source>
      <translation>所要時間（分）</translation>
    </message>
    <message>
      <source>Passengers a day</source>
      <translation>旅客数（人/日）</translation>
    </message>
    <message>
      <source>Fixed cost a day</source>
      <translation>固定費（日額）</translation>
    </message>
    <message>
      <source>Trips a day on today's network</source>
      <translation>現況のトリップ数（1日）</translation>
    </message>
    <message>
      <source>Trips a day with the plan</source>
      <translation>計画案のトリップ数（1日）</translation>
    </message>
    <message>
      <source>Trips gained</source>
      <translation>増減</translation>
    </message>
    <message>
      <source>Survey</source>
      <translation>調査</translation>
    </message>
    <message>
      <source>Constants alone</source>
      <translation>定数項のみ</translation>
    </message>
    <message>
      <source>With pair corrections</source>
      <translation>ペア別の補正後</translation>
    </message>
    <message>
      <source>Fitted constant (money a trip)</source>
      <translation>推定した定数項（円/トリップ）</translation>
    </message>
    <message>
      <source>On the wrong mode</source>
      <translation>モードの不一致</translation>
    </message>
    <message>
      <source>A constant is what a mode costs its travellers beyond the fare and the time. Their tastes vary around it, with a logit spread of {spread}. Both are for a trip that costs {cost}, and grow with the root of the cost.</source>
      <translation>定数項は、運賃と時間のほかに利用者がその交通モードに感じる費用です。好みは人によって異なり、ロジットモデルのばらつきの尺度は{spread}円です。どちらも一般化費用が{cost}円のトリップでの値で、費用の平方根に比例します。</translation>
    </message>
    <message>
      <source>The constants are fitted to the overall split, so single pairs are the harder test. In the {count} largest, they put {share} of the trips on the wrong mode. The plan starts from each pair corrected to the survey, which leaves {rest}. The shares below are in %, for {modes}.</source>
      <translation>定数項は全体の分担率に合わせて推定するため、都市ペアごとの比較のほうが厳しい検証になります。上位{count}ペアでは、定数項のみの場合、トリップの{share}で交通モードが調査と一致しません。計画案はペアごとに調査へ補正した現況から出発し、その不一致は{rest}です。下表の分担率（%）は{modes}の順です。</translation>
    </message>
    <message>
      <source>Share of trips (%)</source>
      <translation>分担率（%）</translation>
    </message>
    <message>
      <source>Today against the survey</source>
      <translation>現況の再現と調査の比較</translation>
    </message>
    <message>
      <source>It needs a field “{field}”. Choose or rename one of: {fields}.</source>
      <translation>フィールド「{field}」が必要です。次のいずれかを選ぶか、名前を変更してください：{fields}</translation>
    </message>
    <message>
      <source>Field “{field}” is empty. Enter a mode, such as rail.</source>
      <translation>フィールド「{field}」が空欄です。「鉄道」などの交通モードを入力してください。</translation>
    </message>
    <message>
      <source>All its trips stay within one city. Check its origin and destination fields.</source>
      <translation>すべてのトリップが都市内々です。出発地と目的地のフィールドを確認してください。</translation>
    </message>
    <message>
      <source>Its trips stay within one city.</source>
      <translation>都市内々のトリップです。</translation>
    </message>
    <message>
      <source>Field “{field}” is 0. Enter a cost above 0, or remove the row.</source>
      <translation>フィールド「{field}」が0です。0より大きい費用を入力するか、行を削除してください。</translation>
    </message>
    <message>
      <source>Rows of one pair with different costs keep their own demand curves.</source>
      <translation>同じODペアでも費用が異なる行は、別々の需要曲線として扱いました。</translation>
    </message>
    <message>
      <source>The trips are those made in a day, one way, at no cost. They fall in a straight line to none at the cost in field “{field}”.</source>
      <translation>トリップ数は、費用が0のときの1日あたり片道の上限交通量です。需要は直線的に減り、フィールド「{field}」の費用で0になります。</translation>
    </message>
    <message>
      <source>The trips are those made in a day, one way, at today's cost in field “{field}”, which includes the value of time. They fall in a straight line, by {elasticity}% of today's for each 1% more cost.</source>
      <translation>トリップ数は、現況の一般化費用（フィールド「{field}」）での1日あたり片道の値です。需要は直線的に変化し、費用が1%上がるごとに現況の{elasticity}%ずつ減ります。</translation>
    </message>
    <message>
      <source>No open services join these cities.</source>
      <translation>この都市間を結ぶサービスがありません。</translation>
    </message>
    <message>
      <source>The trip would cost more than anyone will pay.</source>
      <translation>一般化費用が支払意思額の最大値を超えます。</translation>
    </message>
    <message>
      <source>{mode} (wider = more passengers)</source>
      <translation>{mode}（太いほど旅客が多い）</translation>
    </message>
    <message>
      <source>{mode} today (wider = more passengers)</source>
      <translation>現況の{mode}（太いほど旅客が多い）</translation>
    </message>
    <message>
      <source>New service by {mode}</source>
      <translation>新設する{mode}のサービス</translation>
    </message>
    <message>
      <source>Built at stage {stage} (demand × {scale})</source>
      <translation>第{stage}段階で整備（需要{scale}倍）</translation>
    </message>
    <message>
      <source>Other services of the last stage</source>
      <translation>最終段階のその他のサービス</translation>
    </message>
    <message>
      <source>No line passes within {metres} m of two cities. Check the layer, or raise the distance from a line.</source>
      <translation>2つの都市から{metres} m以内を通る路線がありません。レイヤを確認するか、路線からの距離を大きくしてください。</translation>
    </message>
    <message>
      <source>It joins no two cities.</source>
      <translation>2つの都市を結んでいません。</translation>
    </message>
    <message>
      <source>Built-in modes</source>
      <translation>内蔵の交通モード表</translation>
    </message>
    <message>
      <source>air</source>
      <translation>航空</translation>
    </message>
    <message>
      <source>high-speed rail</source>
      <translation>新幹線</translation>
    </message>
    <message>
      <source>rail</source>
      <translation>鉄道</translation>
    </message>
    <message>
      <source>bus</source>
      <translation>バス</translation>
    </message>
    <message>
      <source>“{name}” is a total, not a mode. Remove the row.</source>
      <translation>「{name}」は交通モードではなく合計の行です。この行を削除してください。</translation>
    </message>
    <message>
      <source>Its speed, detour or capacity is 0. Enter a number above 0.</source>
      <translation>速度、迂回率、輸送容量のいずれかが0です。0より大きい値を入力してください。</translation>
    </message>
    <message>
      <source>Consumer surplus a day</source>
      <translation>消費者余剰（日額）</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>段階</translation>
    </message>
    <message>
      <source>Demand scale</source>
      <translation>需要倍率</translation>
    </message>
    <message>
      <source>From city</source>
      <translation>一方の都市</translation>
    </message>
    <message>
      <source>To city</source>
      <translation>もう一方の都市</translation>
    </message>
    <message>
      <source>Passengers a day, both ways</source>
      <translation>旅客数（両方向、人/日）</translation>
    </message>
    <message>
      <source>Passengers a day, busier direction</source>
      <translation>旅客数（多いほうの方向、人/日）</translation>
    </message>
    <message>
      <source>Share of capacity used (%)</source>
      <translation>輸送容量の利用率（%）</translation>
    </message>
    <message>
      <source>Average fare</source>
      <translation>平均運賃</translation>
    </message>
    <message>
      <source>Average cost per passenger</source>
      <translation>旅客1人あたりの平均費用</translation>
    </message>
    <message>
      <source>Revenue a day</source>
      <translation>運賃収入（日額）</translation>
    </message>
    <message>
      <source>Cost a day</source>
      <translation>費用（日額）</translation>
    </message>
    <message>
      <source>Revenue less cost</source>
      <translation>収支</translation>
    </message>
    <message>
      <source>Cities and their trips</source>
      <translation>都市と発生トリップ</translation>
    </message>
    <message>
      <source>Each city with the trips that start there and their surplus.</source>
      <translation>各都市を出発するトリップ数と、その消費者余剰です。</translation>
    </message>
    <message>
      <source>City id</source>
      <translation>都市ID</translation>
    </message>
    <message>
      <source>City without trips</source>
      <translation>トリップのない都市</translation>
    </message>
    <message>
      <source>City</source>
      <translation>都市</translation>
    </message>
    <message>
      <source>Open services</source>
      <translation>開設するサービス</translation>
    </message>
    <message>
      <source>The services of the plan, with their passengers, fare, revenue and cost, for both directions together.</source>
      <translation>計画案のサービスと、両方向を合わせた旅客数、運賃、収入、費用です。</translation>
    </message>
    <message>
      <source>Passengers a day on today's network</source>
      <translation>現況の旅客数（人/日）</translation>
    </message>
    <message>
      <source>Trips between cities</source>
      <translation>都市間のトリップ</translation>
    </message>
    <message>
      <source>Each pair's trips, route, fare, cost and surplus. If a pair uses several routes, the busiest is named.</source>
      <translation>ODペアごとのトリップ数、経路、運賃、一般化費用、消費者余剰です。経路が複数あるときは、最も利用の多い経路を示します。</translation>
    </message>
    <message>
      <source>Trips at no cost</source>
      <translation>上限交通量</translation>
    </message>
    <message>
      <source>Busiest route</source>
      <translation>最も利用の多い経路</translation>
    </message>
    <message>
      <source>Trips on that route (%)</source>
      <translation>その経路の分担率（%）</translation>
    </message>
    <message>
      <source>Average time, changes included (min)</source>
      <translation>平均所要時間（乗り継ぎを含む、分）</translation>
    </message>
    <message>
      <source>Cost of a trip: fare and time</source>
      <translation>一般化費用（運賃＋時間）</translation>
    </message>
    <message>
      <source>Why nobody travels</source>
      <translation>トリップがない理由</translation>
    </message>
    <message>
      <source>Stages of growth</source>
      <translation>段階別の結果</translation>
    </message>
    <message>
      <source>For each demand scale: the best network, the staged plan that never removes rail, and the surplus that staging loses. It shares the time limit.</source>
      <translation>需要倍率ごとの最良のネットワーク、鉄道を廃止しない段階整備計画、段階整備による消費者余剰の損失です。制限時間は全体で共有します。</translation>
    </message>
    <message>
      <source>Number of services</source>
      <translation>サービス数</translation>
    </message>
    <message>
      <source>Services by mode</source>
      <translation>モード別のサービス数</translation>
    </message>
    <message>
      <source>Shortfall a day, if no network pays</source>
      <translation>採算がとれない場合の不足額（日額）</translation>
    </message>
    <message>
      <source>Surplus of the staged plan</source>
      <translation>段階整備計画の余剰</translation>
    </message>
    <message>
      <source>Surplus lost by staging</source>
      <translation>段階整備による余剰の損失</translation>
    </message>
    <message>
      <source>Built to last at this stage</source>
      <translation>この段階で整備するサービス（以後存続）</translation>
    </message>
    <message>
      <source>Services at each stage</source>
      <translation>段階別のサービス</translation>
    </message>
    <message>
      <source>The open services of every stage, chosen freely and staged. The map shows the staged plan's last stage, and when each lasting service is built.</source>
      <translation>各段階で開設するサービスを、段階ごとに最適化した場合と段階整備の場合について示します。地図には、段階整備計画の最終形と、存続させるサービスの整備時期を表示します。</translation>
    </message>
    <message>
      <source>Plan (free or staged)</source>
      <translation>計画（free：段階ごとに最適化、staged：段階整備）</translation>
    </message>
    <message>
      <source>Stage at which it is built to last</source>
      <translation>整備する段階（以後存続）</translation>
    </message>
    <message>
      <source>Fit to the survey</source>
      <translation>調査との比較</translation>
    </message>
    <message>
      <source>With trips by mode: each pair's surveyed and modelled trips by each mode, both ways together.</source>
      <translation>交通モード別のOD表を使う場合の、都市ペア・交通モードごとの調査値と再現値（往復計）です。</translation>
    </message>
    <message>
      <source>Surveyed trips a day</source>
      <translation>調査のトリップ数（1日）</translation>
    </message>
    <message>
      <source>Trips a day by the constants alone</source>
      <translation>定数項のみによるトリップ数（1日）</translation>
    </message>
    <message>
      <source>Modelled trips a day</source>
      <translation>再現したトリップ数（1日）</translation>
    </message>
    <message>
      <source>Surplus lost by staging, summed over the stages</source>
      <translation>段階整備による余剰の損失（全段階の合計）</translation>
    </message>
    <message>
      <source>Largest error in a mode's share of all trips, by the constants alone (points)</source>
      <translation>定数項のみによる全体の分担率の最大誤差（ポイント）</translation>
    </message>
    <message>
      <source>Trips on the wrong mode in the 20 largest pairs, by the constants alone (%)</source>
      <translation>定数項のみによる上位20ペアの交通モードの不一致（%）</translation>
    </message>
    <message>
      <source>It would propose {count} services, and at most {most} can be planned. Narrow the ranges in “min_km” and “max_km”, or use fewer cities.</source>
      <translation>サービスの候補が{count}件になり、上限の{most}件を超えます。「min_km」と「max_km」の範囲を狭めるか、都市を減らしてください。</translation>
    </message>
    <message>
      <source>No two cities are within the range of any mode; they are {least} to {most} km apart. Widen the ranges in “min_km” and “max_km”.</source>
      <translation>どのモードの運行距離にも当てはまる都市の組がありません（都市間の距離は{least}～{most}km）。「min_km」と「max_km」の範囲を広げてください。</translation>
    </message>
    <message>
      <source>No two cities that lack this mode are within its range.</source>
      <translation>このモードがまだない都市の組で、運行距離に当てはまるものがありません。</translation>
    </message>
    <message>
      <source>{count} services by {mode} were proposed. Length: the straight distance × {detour}. Time: {minutes} min, plus the length at {speed} km/h. Fixed cost per direction and day: {fixed}, plus {fixed_km} per km. Cost per passenger: {variable}, plus {variable_km} per km.</source>
      <translation>{mode}の候補を{count}件作成しました。距離は直線距離の{detour}倍、所要時間は{speed}km/hでの走行時間＋{minutes}分、固定費用は片方向1日あたり{fixed}円＋{fixed_km}円/km、可変費用は1人あたり{variable}円＋{variable_km}円/kmです。</translation>
    </message>
    <message>
      <source>Shortfall a day</source>
      <translation>不足額（日額）</translation>
    </message>
    <message>
      <source>Intercity network</source>
      <translation>都市間交通ネットワーク計画</translation>
    </message>
    <message>
      <source>Made with Transit Planner. The model is from Hoso and Okumura, “An optimization model for intercity passenger transportation network planning during demand expansion period”.</source>
      <translation>Transit Plannerで作成しました。モデルは、細・奥村「需要拡大期の都市間旅客交通ネットワーク計画のための最適化モデル」に基づきます。</translation>
    </message>
    <message>
      <source>One service carries {trips} trips a day, with a consumer surplus of {surplus}.</source>
      <translation>1件のサービスで1日{trips}トリップを運び、消費者余剰は{surplus}です。</translation>
    </message>
    <message>
      <source>{count} services carry {trips} trips a day, with a consumer surplus of {surplus}.</source>
      <translation>{count}件のサービスで1日{trips}トリップを運び、消費者余剰は{surplus}です。</translation>
    </message>
    <message>
      <source>in {count} of {pairs} pairs</source>
      <translation>{pairs}組中{count}組のODペア</translation>
    </message>
    <message>
      <source>what trips are worth beyond fare and time</source>
      <translation>移動の価値のうち運賃と時間の費用を上回る分</translation>
    </message>
    <message>
      <source>costs are {cost}</source>
      <translation>費用は{cost}</translation>
    </message>
    <message>
      <source>Public money a day</source>
      <translation>公的負担（円/日）</translation>
    </message>
    <message>
      <source>The modes</source>
      <translation>交通モード別の結果</translation>
    </message>
    <message>
      <source>A trip counts as a passenger on each service that it uses.</source>
      <translation>乗り継ぐトリップは、利用するサービスごとに旅客として数えます。</translation>
    </message>
    <message>
      <source>Capacity used (%)</source>
      <translation>容量の利用率（%）</translation>
    </message>
    <message>
      <source>These are the {count} busiest services; the output layer has all.</source>
      <translation>旅客数の多い{count}件を示しています。すべてのサービスは出力レイヤにあります。</translation>
    </message>
    <message>
      <source>The services, both directions together</source>
      <translation>サービスの一覧（両方向の合計）</translation>
    </message>
    <message>
      <source>Choosing the services</source>
      <translation>サービスを選んでいます</translation>
    </message>
    <message>
      <source>Planning the stages</source>
      <translation>段階整備計画を求めています</translation>
    </message>
    <message>
      <source>Not every later stage is proven optimal, so the loss by staging is uncertain. The largest proven gap is {gap}%. The stages share the time limit.</source>
      <translation>最適であることが証明されていない段階があるため、段階整備による損失は確定値ではありません。最適性ギャップは最大{gap}%です。制限時間は全段階で共有しています。</translation>
    </message>
    <message>
      <source>These services are full, and their fares are raised until the passengers fit: {services}.</source>
      <translation>次のサービスは輸送容量に達したため、旅客が収まるまで運賃を上げました：{services}</translation>
    </message>
    <message>
      <source>The full services earn more than the network costs, and the rest goes back to the travellers: {share} of the trips pay less than their cost per passenger, but no less than 0.</source>
      <translation>満席のサービスの収入がネットワークの費用を上回るため、残りを利用者に還元します。トリップの {share} は、運賃が1人あたり費用を下回ります（0 未満にはなりません）。</translation>
    </message>
    <message>
      <source>The bound allows fares that this plan may not use, such as one service supporting another or seats going to those who gain most. The plan may be closer to the best than its gap shows.</source>
      <translation>上界は、サービス間の内部補助や便益の大きい旅客への座席の優先配分など、この計画案では使えない運賃設定も認めた値です。計画案は、ギャップが示すより最適解に近い可能性があります。</translation>
    </message>
    <message>
      <source>Each row of “{layer}” runs both ways. Its mode is in “{mode}”, its minutes in “{time}”, its fixed cost per direction and day in “{fixed}” and its cost per passenger in “{variable}”.</source>
      <translation>「{layer}」の各行は両方向のサービスです。交通モードには「{mode}」、所要時間（分）には「{time}」、片方向1日あたりの固定費用には「{fixed}」、1人あたりの可変費用には「{variable}」を使いました。</translation>
    </message>
    <message>
      <source>Capacities per direction and day are those in field “{field}”.</source>
      <translation>片方向1日あたりの輸送容量には、フィールド「{field}」を使いました。</translation>
    </message>
    <message>
      <source>Field “{field}” is 0, so nobody could travel. Leave it empty for no limit, or exclude the service.</source>
      <translation>フィールド「{field}」が0のため、誰も利用できません。無制限なら空欄にし、使わないサービスなら区分を除外にしてください。</translation>
    </message>
    <message>
      <source>One of its cities is not in layer “{layer}”.</source>
      <translation>一方の都市がレイヤ「{layer}」にありません。</translation>
    </message>
    <message>
      <source>It starts and ends at the same city.</source>
      <translation>両端が同じ都市です。</translation>
    </message>
    <message>
      <source>It joins {cities}. Correct fields “{start}” and “{end}”, or choose the cities' id field.</source>
      <translation>{cities}を結ぶ行です。フィールド「{start}」と「{end}」を修正するか、都市のIDフィールドを選んでください。</translation>
    </message>
    <message>
      <source>These features of “{layer}” have separate parts, which the output joins in order: {features}.</source>
      <translation>「{layer}」の次のデータは複数のパートに分かれているため、出力では順につなぎました：{features}</translation>
    </message>
    <message>
      <source>Layer “{layer}”: a row runs both ways, so these features, which reverse another row, are taken as further services: {features}. If they are only the way back, remove them.</source>
      <translation>レイヤ「{layer}」：1行で両方向を表すため、他の行と逆向きの次のデータは別のサービスとして扱いました：{features}。単なる復路であれば削除してください。</translation>
    </message>
    <message>
      <source>Choose either the field of the highest cost or that of today's cost, but not both.</source>
      <translation>支払意思額の最大値と現況の一般化費用は、どちらか一方のフィールドだけを選んでください。</translation>
    </message>
    <message>
      <source>The elasticity cannot be 0: demand must fall as the cost rises.</source>
      <translation>費用が上がると需要が減るモデルのため、弾力性には0以外の値を入力してください。</translation>
    </message>
    <message>
      <source>The demand scale must be above 0, and the value of time cannot be negative.</source>
      <translation>需要倍率は0より大きい値に、時間価値は0以上にしてください。</translation>
    </message>
    <message>
      <source>Enter the public budget per day, or choose another way to pay the fixed costs.</source>
      <translation>1日あたりの公的予算を入力するか、固定費用の負担方法を変更してください。</translation>
    </message>
    <message>
      <source>The demand scale of the last stage must be above that of the first.</source>
      <translation>最終段階の需要倍率は、最初の段階の需要倍率より大きくしてください。</translation>
    </message>
    <message>
      <source>The number of stages must be from 2 to {most}.</source>
      <translation>段階の数は2～{most}にしてください。</translation>
    </message>
    <message>
      <source>Choose the possible services, or a table of modes from which to propose them.</source>
      <translation>サービスの候補か、候補を自動で作るための交通モード表を選んでください。</translation>
    </message>
    <message>
      <source>Best network</source>
      <translation>最良のネットワーク</translation>
    </message>
    <message>
      <source>Surplus of the best network</source>
      <translation>最良のネットワークの消費者余剰</translation>
    </message>
    <message>
      <source>The best network as demand grows</source>
      <translation>需要の拡大と最良のネットワーク</translation>
    </message>
    <message>
      <source>Passengers on {link}</source>
      <translation>{link}の旅客数</translation>
    </message>
    <message>
      <source>Fare on {link}</source>
      <translation>{link}の運賃</translation>
    </message>
    <message>
      <source>Never removing what is built to last loses {loss} of surplus, summed over one day of each stage: {share} of what choosing each stage freely gives.</source>
      <translation>一度整備したサービスを廃止しない場合、消費者余剰の損失は各段階の1日分の合計で{loss}です。これは、段階ごとに最適化した場合の{share}に当たります。</translation>
    </message>
    <message>
      <source>Never removing what is built to last loses nothing against choosing each stage freely.</source>
      <translation>一度整備したサービスを廃止しなくても、段階ごとに最適化した場合と比べて損失はありません。</translation>
    </message>
    <message>
      <source>Built to last</source>
      <translation>整備する区間（以後存続）</translation>
    </message>
    <message>
      <source>Surplus if chosen freely</source>
      <translation>段階ごとに最適化した余剰</translation>
    </message>
    <message>
      <source>Surplus lost</source>
      <translation>損失</translation>
    </message>
    <message>
      <source>A staged plan</source>
      <translation>段階整備計画</translation>
    </message>
    <message>
      <source>Choose the field with today's cost of a trip, or that with the cost at which nobody would travel, among: {fields}. To have the costs worked out, give it a field of trips for each mode; it lacks {modes}.</source>
      <translation>現況の一般化費用、または支払意思額の最大値のフィールドを、次の中から選んでください：{fields}。費用を自動で計算するには、交通モードごとのトリップ数のフィールドが必要です。足りないのは{modes}です。</translation>
    </message>
    <message>
      <source>The number of trips field is not used, since the trips are read by mode.</source>
      <translation>トリップ数は交通モード別に読むため、トリップ数のフィールドは使いません。</translation>
    </message>
    <message>
      <source>None of today's services carries its trips. Give today's lines or services.</source>
      <translation>このトリップを運べる現況のサービスがありません。現況の路線かサービスを指定してください。</translation>
    </message>
    <message>
      <source>None of today's services joins these cities.</source>
      <translation>これらの都市を結ぶ現況のサービスがありません。</translation>
    </message>
    <message>
      <source>{share} of the surveyed trips are by a mode that does not join their cities, and take another.</source>
      <translation>調査のトリップの{share}は、その都市間を結んでいない交通モードによるもので、別のモードを使うものとします。</translation>
    </message>
    <message>
      <source>Today's cost of a trip is its fare and time on today's services. Trips fall in a straight line, by {elasticity}% of today's for each 1% more cost. A journey keeps to one of: {kinds}. Trips by any other mode are left out.</source>
      <translation>現況の一般化費用は、現況のサービスでの運賃と時間から求めます。費用が1%増えるごとに、トリップ数は現況の{elasticity}%ずつ直線的に減ります。1回の移動では、次のうち1つだけを使います：{kinds}。それ以外の交通モードのトリップは対象外です。</translation>
    </message>
    <message>
      <source>No lines were chosen, so today has no high-speed railway. If there is one, choose its lines.</source>
      <translation>路線が選ばれていないため、現況に新幹線はないものとします。ある場合は、その路線を選んでください。</translation>
    </message>
    <message>
      <source>Today's services by {mode} that are inferred from the survey: {count}.</source>
      <translation>調査から推定した現況の{mode}のサービス：{count}件。</translation>
    </message>
    <message>
      <source>No mode looks like rail, so none can run on the lines. Add one named “rail”.</source>
      <translation>鉄道にあたる交通モードがないため、路線を走らせることができません。「鉄道」という名前のモードを追加してください。</translation>
    </message>
    <message>
      <source>Today {count} services by {mode} join the cities within {metres} m of “{layer}”, along its lines.</source>
      <translation>現況では、「{layer}」から{metres} m以内の都市を、その路線に沿って{count}件の{mode}のサービスが結んでいます。</translation>
    </message>
    <message>
      <source>A service is inferred where the survey shows at least {trips} trips a day by its mode. Rail joins only neighbouring cities, also those with no surveyed trips at all. New flights join only cities that have the most air trips within {km} km.</source>
      <translation>調査でその交通モードのトリップが1日{trips}以上ある区間に、サービスがあるものとします。鉄道は隣り合う都市だけを結び、調査のトリップがまったくない都市間も結びます。航空路線は、{km} km以内で航空のトリップが最も多い都市どうしにだけ新設します。</translation>
    </message>
    <message>
      <source>A service by {mode} takes {minutes} min plus its length at {speed} km/h. Today's fare is {variable} plus {variable_km} per km.</source>
      <translation>{mode}の所要時間は、{minutes}分に、距離を時速{speed} kmで進む時間を加えたものです。現況の運賃は、{variable}円に1 kmあたり{variable_km}円を加えたものです。</translation>
    </message>
    <message>
      <source>Going on from one service to the next takes no time.</source>
      <translation>サービス間の乗継時間は0分としました。</translation>
    </message>
    <message>
      <source>Possible services</source>
      <translation>サービスの候補</translation>
    </message>
    <message>
      <source>No service has one of its modes. The modes are: {modes}.</source>
      <translation>この行の交通モードを持つサービスがありません。使えるモード：{modes}</translation>
    </message>
    <message>
      <source>Its city is not in layer “{layer}”.</source>
      <translation>この行の都市がレイヤ「{layer}」にありません。</translation>
    </message>
    <message>
      <source>An earlier row gives another time for {change}. Remove one of them.</source>
      <translation>{change}の乗継時間が、前の行と異なります。どちらかを削除してください。</translation>
    </message>
    <message>
      <source>Where “{layer}” gives no time, these changes take none: {changes}.</source>
      <translation>「{layer}」に時間がない次の乗り継ぎは、0分としました：{changes}</translation>
    </message>
    <message>
      <source>Nobody would travel, even with every service open and fares at the cost per passenger.</source>
      <translation>すべてのサービスを開設し、運賃を可変費用まで下げても、利用者がいません。</translation>
    </message>
    <message>
      <source>Check that the services join the cities with trips, and that the demand's costs include the value of time and are in the services' currency.</source>
      <translation>トリップのある都市間をサービスが結んでいるか、OD表の費用が時間の費用を含み、サービスの費用と同じ単位かを確認してください。</translation>
    </message>
    <message>
      <source>The budget pays for no network.</source>
      <translation>この予算で運営できるネットワークはありません。</translation>
    </message>
    <message>
      <source>No network within the budget was found.</source>
      <translation>予算内のネットワークは見つかりませんでした。</translation>
    </message>
    <message>
      <source>No network with the required services can pay for itself.</source>
      <translation>必須のサービスを含めて採算がとれるネットワークはありません。</translation>
    </message>
    <message>
      <source>No network with the required services was found that pays for itself.</source>
      <translation>必須のサービスを含めて採算がとれるネットワークは見つかりませんでした。</translation>
    </message>
    <message>
      <source>No network can pay for itself.</source>
      <translation>採算がとれるネットワークはありません。</translation>
    </message>
    <message>
      <source>No network was found that pays for itself.</source>
      <translation>採算がとれるネットワークは見つかりませんでした。</translation>
    </message>
    <message>
      <source>The closest one found falls short by {amount} a day.</source>
      <translation>見つかった中で最も条件に近い案でも、1日あたり{amount}不足します。</translation>
    </message>
    <message>
      <source>Time ran out in working that out, so the least shortfall may be far smaller.</source>
      <translation>時間内に計算しきれなかったため、実際の最小の不足額はこれよりかなり小さい可能性があります。</translation>
    </message>
    <message>
      <source>It consists of: {services}.</source>
      <translation>その案のサービス：{services}</translation>
    </message>
    <message>
      <source>Layer “{layer}” is not used, since the costs come from a table.</source>
      <translation>移動コストを表から読むため、レイヤ「{layer}」は使っていません。</translation>
    </message>
    <message>
      <source>Travel is from the site to the residents.</source>
      <translation>移動の向きは、施設から住民へとしました。</translation>
    </message>
    <message>
      <source>Travel is from the residents to the site.</source>
      <translation>移動の向きは、住民から施設へとしました。</translation>
    </message>
    <message>
      <source>Finding the costs</source>
      <translation>移動コストを計算しています</translation>
    </message>
    <message>
      <source>Features on small, separate pieces of the network are not possible sites: {count}.</source>
      <translation>ネットワークの小さな孤立部分にある{count}地点は、候補地から外しました。</translation>
    </message>
    <message>
      <source>Capacities are those in field “{field}”; an empty one is no limit. Each feature of the residents goes whole to one site.</source>
      <translation>容量にはフィールド「{field}」を使い、空欄は無制限としました。住民の各地点は、分割せずに1つの施設に割り当てます。</translation>
    </message>
    <message>
      <source>Every feature of “{layer}” is a possible site.</source>
      <translation>「{layer}」のすべての地点を候補地としました。</translation>
    </message>
    <message>
      <source>It shares ids with the possible sites, so the cost table cannot tell them apart. Change its ids.</source>
      <translation>候補地とIDが重なるため、コスト表で区別できません。IDを変更してください。</translation>
    </message>
    <message>
      <source>The number of new sites that you entered is not used, since the goal is to find it.</source>
      <translation>この目標では施設数そのものを求めるため、入力された新規施設の数は使っていません。</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no capacity field, so its sites have no limit.</source>
      <translation>レイヤ「{layer}」には容量のフィールドがないため、その施設の容量は無制限とします。</translation>
    </message>
    <message>
      <source>A site's draw falls in a straight line, to 0 at the cutoff.</source>
      <translation>施設の吸引力は直線的に減少し、移動の上限で0になるものとしました。</translation>
    </message>
    <message>
      <source>A site's draw is full within {scale} {unit}, and beyond that falls with the travel cost to the power of {power}.</source>
      <translation>施設の吸引力は{scale}{unit}以内で最大とし、それより遠くでは移動コストの{power}乗に反比例するものとしました。</translation>
    </message>
    <message>
      <source>A site's draw falls exponentially, to 37% with every {scale} {unit}.</source>
      <translation>施設の吸引力は指数関数的に減少し、{scale}{unit}ごとに37%になるものとしました。</translation>
    </message>
    <message>
      <source>Every feature of “{layer}” has an attractiveness of 1.</source>
      <translation>「{layer}」のデータの魅力度は、すべて1としました。</translation>
    </message>
    <message>
      <source>Attractiveness is field “{field}” of “{layer}”.</source>
      <translation>魅力度には「{layer}」のフィールド「{field}」を使いました。</translation>
    </message>
    <message>
      <source>Only one of the sites and the competitors has an attractiveness field; the other counts as 1.</source>
      <translation>魅力度のフィールドが、候補地と競合施設の一方にしか指定されていません。もう一方は1としました。</translation>
    </message>
    <message>
      <source>People share their visits among all sites and competitors in proportion to attractiveness × draw. Existing sites are yours.</source>
      <translation>住民は、魅力度×吸引力に比例して、すべての施設と競合施設を使い分けるものとしました。既存施設は自らの施設として扱います。</translation>
    </message>
    <message>
      <source>It can reach no possible site.</source>
      <translation>どの候補地にも到達できません。</translation>
    </message>
    <message>
      <source>{count} people ({share}) can reach no possible site. They count in the totals, but the plan ignores them.</source>
      <translation>{count}人（{share}）は、どの候補地にも到達できません。総数には含めますが、計画案の選定では考慮していません。</translation>
    </message>
    <message>
      <source>No catchments are drawn, since no residents on the map are served.</source>
      <translation>地図上に利用できる住民がいないため、利用圏は描きません。</translation>
    </message>
    <message>
      <source>Choose its residents, site and cost fields among: {fields}.</source>
      <translation>住民、候補地、コストのフィールドを次の中から選んでください：{fields}。</translation>
    </message>
    <message>
      <source>Its site id is that of both a site and a competitor. Give the competitors ids of their own.</source>
      <translation>同じIDが、候補地と競合施設の両方にあります。競合施設には別のIDを付けてください。</translation>
    </message>
    <message>
      <source>No id in field “{field}” is in layer “{layer}”. Choose that layer's id field, and check that the table's fields are not swapped.</source>
      <translation>フィールド「{field}」のIDは、レイヤ「{layer}」に1つもありません。そのレイヤのIDフィールドを選び、表のフィールドが逆になっていないか確認してください。</translation>
    </message>
    <message>
      <source>One of its ids is not among the residents or the sites.</source>
      <translation>IDの一方が、住民または候補地にありません。</translation>
    </message>
    <message>
      <source>Travel costs are those in field “{field}” of “{layer}”. A pair without one cannot be travelled.</source>
      <translation>移動コストには「{layer}」のフィールド「{field}」を使いました。値のないペアは移動できないものとします。</translation>
    </message>
    <message>
      <source>Rows of the cost table that repeat a pair: {count}. The least cost was used.</source>
      <translation>コスト表でペアが重複する{count}行は、最小のコストを使いました。</translation>
    </message>
    <message>
      <source>{demand} features of residents and {sites} sites make {pairs} pairs, and the limit is {limit}. Use a coarser mesh or fewer sites.</source>
      <translation>住民{demand}地点と候補地{sites}か所の組は{pairs}となり、上限の{limit}を超えます。メッシュを粗くするか、候補地を減らしてください。</translation>
    </message>
    <message>
      <source>The goals of least travel, least cost, most people covered and most attendance take {limit} pairs, without capacities, a cost table or other population fields.</source>
      <translation>総移動量の最小化、費用の最小化、最大被覆、利用者数の最大化では、容量、コスト表、他の人口フィールドを使わなければ{limit}組まで扱えます。</translation>
    </message>
    <message>
      <source>With {pairs} pairs of residents and sites, at least {least} sites must be open. For fewer, use a coarser mesh or fewer possible sites, to make at most {limit} pairs.</source>
      <translation>住民と候補地の組が{pairs}ある場合は、{least}か所以上の開設が必要です。それより少なくするには、メッシュを粗くするか候補地を減らして、{limit}組以下にしてください。</translation>
    </message>
    <message>
      <source>It was left out: it has no geometry, or is too far from the network.</source>
      <translation>ジオメトリがないか、ネットワークから離れすぎているため、除外しました。</translation>
    </message>
    <message>
      <source>It can reach no open site.</source>
      <translation>どの施設にも到達できません。</translation>
    </message>
    <message>
      <source>Its nearest open site is beyond the cutoff.</source>
      <translation>最寄りの施設が移動の上限より遠くにあります。</translation>
    </message>
    <message>
      <source>No open site within reach has room for it.</source>
      <translation>到達できる施設の容量に空きがありません。</translation>
    </message>
    <message>
      <source>Mean travel cost</source>
      <translation>平均移動コスト</translation>
    </message>
    <message>
      <source>Greatest travel cost</source>
      <translation>最大移動コスト</translation>
    </message>
    <message>
      <source>The sites of the plan, existing ones included, with the people that each serves, the loss in the goal's value without it, and its best replacement.</source>
      <translation>既存施設を含む、この案の施設です。受け持ち人口、その施設がない場合の目的関数値の損失、最良の代替地を示します。</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>容量</translation>
    </message>
    <message>
      <source>People unserved without it</source>
      <translation>ない場合に利用できなくなる人口</translation>
    </message>
    <message>
      <source>People nearest to it today</source>
      <translation>現在ここが最寄りの人口</translation>
    </message>
    <message>
      <source>Their mean extra travel</source>
      <translation>その移動量の平均増加</translation>
    </message>
    <message>
      <source>Their greatest extra travel</source>
      <translation>その移動量の最大増加</translation>
    </message>
    <message>
      <source>Best sites for each population</source>
      <translation>人口別の最良の配置</translation>
    </message>
    <message>
      <source>With other population fields, the sites of each field's own best plan.</source>
      <translation>他の人口フィールドを選んだ場合の、フィールドごとの最良案の施設です。</translation>
    </message>
    <message>
      <source>Chosen for every field (1 = yes)</source>
      <translation>すべてのフィールドで選定（1＝はい）</translation>
    </message>
    <message>
      <source>Regret of the chosen plan (%)</source>
      <translation>採用案のリグレット（%）</translation>
    </message>
    <message>
      <source>Best for some populations</source>
      <translation>一部の人口で最良</translation>
    </message>
    <message>
      <source>Best for every population</source>
      <translation>すべての人口で最良</translation>
    </message>
    <message>
      <source>Residents by site</source>
      <translation>住民の利用先</translation>
    </message>
    <message>
      <source>A point for each feature of the residents, with its site and travel cost, or the reason why it has none.</source>
      <translation>住民の地点ごとのポイントで、利用する施設と移動コスト、または利用できる施設がない理由を持ちます。</translation>
    </message>
    <message>
      <source>Cost to the nearest open site</source>
      <translation>最寄りの施設までの移動コスト</translation>
    </message>
    <message>
      <source>Why it has no site</source>
      <translation>利用できる施設がない理由</translation>
    </message>
    <message>
      <source>Residents, coloured by their site</source>
      <translation>住民（施設ごとに色分け）</translation>
    </message>
    <message>
      <source>Paths</source>
      <translation>経路</translation>
    </message>
    <message>
      <source>The way between each served feature and its site: on the network if there is one, else straight.</source>
      <translation>住民の各地点と利用する施設を結ぶ経路です。ネットワークがなければ直線になります。</translation>
    </message>
    <message>
      <source>Way to the site</source>
      <translation>施設までの経路</translation>
    </message>
    <message>
      <source>Catchments</source>
      <translation>利用圏</translation>
    </message>
    <message>
      <source>The area that each site serves, around its streets and residents.</source>
      <translation>各施設が受け持つ、道路と住民の周りの区域です。</translation>
    </message>
    <message>
      <source>Catchment of a site</source>
      <translation>施設の利用圏</translation>
    </message>
    <message>
      <source>Each site's area, divided by the time or distance of travel.</source>
      <translation>各施設の区域を、所要時間または距離で区分したものです。</translation>
    </message>
    <message>
      <source>Results by number of sites</source>
      <translation>施設数別の結果</translation>
    </message>
    <message>
      <source>The best plan for each number of sites, without the budget. It shares the time limit.</source>
      <translation>予算を考慮しない、施設数ごとの最良の計画案です。制限時間は本体の計算と分け合います。</translation>
    </message>
    <message>
      <source>Ids of the sites that close</source>
      <translation>廃止する施設のID</translation>
    </message>
    <message>
      <source>People who can reach no site at all</source>
      <translation>どの候補地にも到達できない人口</translation>
    </message>
    <message>
      <source>Worst regret (%)</source>
      <translation>最大リグレット（%）</translation>
    </message>
    <message>
      <source>Empty values in field “{field}” count as 0: {count}.</source>
      <translation>フィールド「{field}」の空欄は0として扱います：{count}件。</translation>
    </message>
    <message>
      <source>The plan has the least worst regret over the fields {fields}. Its value is that of its worst field, in percent of that field's own best plan. Other figures, and other plans, are for “{field}”.</source>
      <translation>この案は、フィールド{fields}に対する最大リグレットが最小のものです。目的関数値は、最も不利なフィールドでの値を、そのフィールドの最良案に対する百分率で表します。その他の数値と他の案は「{field}」によるものです。</translation>
    </message>
    <message>
      <source>Regret is how much worse this plan's value is than that of the best plan for one field alone.</source>
      <translation>リグレットとは、1つのフィールドだけを考えた最良案に比べて、この案の値がどれだけ劣るかを表します。</translation>
    </message>
    <message>
      <source>A plan's value is the mean travel ({unit}).</source>
      <translation>案の値は平均移動量（{unit}）です。</translation>
    </message>
    <message>
      <source>Its own best plan opens instead</source>
      <translation>その最良案が代わりに置く施設</translation>
    </message>
    <message>
      <source>Its own best plan</source>
      <translation>その最良案</translation>
    </message>
    <message>
      <source>Regret</source>
      <translation>リグレット</translation>
    </message>
    <message>
      <source>Sites that every field's own best plan chooses: {names}.</source>
      <translation>どのフィールドの最良案でも選ばれる施設：{names}。</translation>
    </message>
    <message>
      <source>For each population</source>
      <translation>人口別の比較</translation>
    </message>
    <message>
      <source>Worst regret</source>
      <translation>最大リグレット</translation>
    </message>
    <message>
      <source>Sites that serve residents</source>
      <translation>住民の利便性を高める施設配置</translation>
    </message>
    <message>
      <source>one new site</source>
      <translation>新規施設1か所</translation>
    </message>
    <message>
      <source>{count} new sites</source>
      <translation>新規施設{count}か所</translation>
    </message>
    <message>
      <source>{kept} of today's {today} sites</source>
      <translation>現在の{today}か所のうち{kept}か所</translation>
    </message>
    <message>
      <source>{kept} and {new}</source>
      <translation>{kept}と{new}</translation>
    </message>
    <message>
      <source>{new} and the existing ones</source>
      <translation>既存施設と{new}</translation>
    </message>
    <message>
      <source>With {sites}, {served} people ({share}) are served within {cutoff} {unit}.</source>
      <translation>{sites}で、{served}人（{share}）を{cutoff}{unit}以内でカバーします。</translation>
    </message>
    <message>
      <source>With {sites}, {served} people travel {mean} {unit} on average.</source>
      <translation>{sites}で、{served}人の移動量は平均{mean}{unit}になります。</translation>
    </message>
    <message>
      <source>With {sites}, sites and travel together cost {objective}.</source>
      <translation>{sites}で、設置費用と移動費用の合計は{objective}になります。</translation>
    </message>
    <message>
      <source>With {sites}, none of {served} people travels more than {longest} {unit}.</source>
      <translation>{sites}で、{served}人全員の移動が{longest}{unit}以内になります。</translation>
    </message>
    <message>
      <source>With {sites}, {served} people ({share}) are expected to come.</source>
      <translation>{sites}で、{served}人（{share}）の利用が見込まれます。</translation>
    </message>
    <message>
      <source>With {sites}, the market share is {share}, or {served} people.</source>
      <translation>{sites}で、市場シェアは{share}（{served}人）になります。</translation>
    </message>
    <message>
      <source>{share} of {total}</source>
      <translation>全体（{total}）の{share}</translation>
    </message>
    <message>
      <source>Mean travel</source>
      <translation>平均移動量</translation>
    </message>
    <message>
      <source>Longest travel</source>
      <translation>最大移動量</translation>
    </message>
    <message>
      <source>Cost of the new sites</source>
      <translation>新規施設の費用</translation>
    </message>
    <message>
      <source>Mean travel ({unit})</source>
      <translation>平均移動量（{unit}）</translation>
    </message>
    <message>
      <source>Longest travel ({unit})</source>
      <translation>最大移動量（{unit}）</translation>
    </message>
    <message>
      <source>People served by the {count} busiest sites</source>
      <translation>上位{count}施設の受け持ち人口</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>現状</translation>
    </message>
    <message>
      <source>How far people travel</source>
      <translation>住民の移動量</translation>
    </message>
    <message>
      <source>Share of all people (%)</source>
      <translation>総人口に占める割合（%）</translation>
    </message>
    <message>
      <source>Cost of sites and travel</source>
      <translation>設置費用と移動費用の合計</translation>
    </message>
    <message>
      <source>What more or fewer sites would do</source>
      <translation>施設数を変えた場合</translation>
    </message>
    <message>
      <source>Trying other numbers of sites</source>
      <translation>ほかの施設数を試しています</translation>
    </message>
    <message>
      <source>Id {id}. {problem}</source>
      <translation>ID「{id}」。{problem}</translation>
    </message>
    <message>
      <source>Sites whose loss and replacement were not worked out, for lack of time: {count}.</source>
      <translation>時間が足りず、損失と代替地を計算しなかった施設：{count}か所。</translation>
    </message>
    <message>
      <source>The goal is the least total of people × travel.</source>
      <translation>目標は、人数×移動コストの合計の最小化です。</translation>
    </message>
    <message>
      <source>The goal is the least cost of new sites plus travel, at {price} per person and {unit}.</source>
      <translation>目標は、新規施設の費用と移動費用（1人・1{unit}あたり{price}）の合計の最小化です。</translation>
    </message>
    <message>
      <source>The goal is the most people served within the cutoff.</source>
      <translation>目標は、移動の上限内でカバーする人口の最大化です。</translation>
    </message>
    <message>
      <source>The goal is the fewest new sites that serve {share}% of the people who can reach a site at all.</source>
      <translation>目標は、いずれかの候補地に到達できる人口の{share}%をカバーする新規施設数の最小化です。</translation>
    </message>
    <message>
      <source>The goal is the least travel for the person who travels furthest.</source>
      <translation>目標は、最も遠い人の移動コストの最小化です。</translation>
    </message>
    <message>
      <source>The goal is the most people who come; each may come to one site.</source>
      <translation>目標は、利用者数の最大化です。各人が利用する施設は1つまでとします。</translation>
    </message>
    <message>
      <source>The goal is the largest market share, by Huff's model.</source>
      <translation>目標は、ハフモデルによる市場シェアの最大化です。</translation>
    </message>
    <message>
      <source>Nobody is served from further than {cutoff} {unit}.</source>
      <translation>{cutoff}{unit}より遠い住民は、施設を利用できないものとしました。</translation>
    </message>
    <message>
      <source>Fewer sites would do: these serve nobody: {names}.</source>
      <translation>施設数を減らせます。次の施設には受け持つ住民がいません：{names}。</translation>
    </message>
    <message>
      <source>These sites were needed for a few people who can reach no other: {names}. If that is a gap in the network, bridge it or exclude the site.</source>
      <translation>次の施設は、ほかの候補地に到達できない少数の住民のために必要となりました：{names}。ネットワークの途切れが原因であれば、接続するか、その候補地を除外してください。</translation>
    </message>
    <message>
      <source>The decay's scale and power must be more than 0.</source>
      <translation>距離減衰の尺度と指数は0より大きくしてください。</translation>
    </message>
    <message>
      <source>To weigh site costs against travel, choose the site cost field.</source>
      <translation>設置費用と移動費用を比べるには、設置費用のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Other population fields are compared with the population field. Choose that too.</source>
      <translation>他の人口フィールドは、人口のフィールドと比較します。そちらも選んでください。</translation>
    </message>
    <message>
      <source>Other population fields do not go with capacities, the fewest sites or the shortest longest trip. Clear them, and run the tool for each field.</source>
      <translation>他の人口フィールドは、容量、施設数の最小化、最大移動量の最小化とは併用できません。選択を外し、フィールドごとに実行してください。</translation>
    </message>
    <message>
      <source>Enter the cutoff: how far people may be from a site and still count as covered.</source>
      <translation>移動の上限（施設からどこまでをカバー範囲とするか）を入力してください。</translation>
    </message>
    <message>
      <source>Linear decay reaches 0 at the cutoff. Enter a cutoff, or choose another decay.</source>
      <translation>線形の距離減衰は、移動の上限で0になります。上限を入力するか、別の減衰の形を選んでください。</translation>
    </message>
    <message>
      <source>Market share has no capacities, since customers choose for themselves. Clear the capacity field.</source>
      <translation>市場シェアでは利用者が自分で施設を選ぶため、容量は使えません。容量のフィールドの指定を外してください。</translation>
    </message>
    <message>
      <source>The share to cover and the price of travel must be more than 0.</source>
      <translation>カバーする割合と移動の単価は0より大きくしてください。</translation>
    </message>
    <message>
      <source>Market share needs competitors. Choose their layer under Advanced Parameters.</source>
      <translation>市場シェアには競合施設が必要です。詳細パラメータでそのレイヤを選んでください。</translation>
    </message>
    <message>
      <source>Open sites</source>
      <translation>施設数</translation>
    </message>
    <message>
      <source>Today everyone is taken to use the nearest site, whatever its capacity.</source>
      <translation>現状では、容量にかかわらず全員が最寄りの施設を使うものとします。</translation>
    </message>
    <message>
      <source>That leaves today's sites {count} people over their capacities, so some would travel further even with no change.</source>
      <translation>その場合、現在の施設は合計{count}人の定員超過となるため、施設を変えなくても遠くなる人がいます。</translation>
    </message>
    <message>
      <source>{further} people ({share}) travel further than today, and {nearer} less far.</source>
      <translation>現状より施設が遠くなるのは{further}人（{share}）、近くなるのは{nearer}人です。</translation>
    </message>
    <message>
      <source>Mean extra travel ({unit})</source>
      <translation>移動量の平均増加（{unit}）</translation>
    </message>
    <message>
      <source>Greatest extra travel ({unit})</source>
      <translation>移動量の最大増加（{unit}）</translation>
    </message>
    <message>
      <source>{count} people unserved</source>
      <translation>{count}人が利用不可</translation>
    </message>
    <message>
      <source>A loss is the rise in everyone's mean travel ({unit}).</source>
      <translation>損失は、全員の平均移動量の増加分（{unit}）です。</translation>
    </message>
    <message>
      <source>A loss is the rise in the cost of sites and travel.</source>
      <translation>損失は、設置費用と移動費用の合計の増加分です。</translation>
    </message>
    <message>
      <source>A loss is the rise in the longest travel ({unit}).</source>
      <translation>損失は、最大移動量の増加分（{unit}）です。</translation>
    </message>
    <message>
      <source>A loss is the fall in the people served.</source>
      <translation>損失は、受け持ち人口の減少分です。</translation>
    </message>
    <message>
      <source>With capacities these come from a quick search, and may overstate the loss.</source>
      <translation>容量がある場合は簡易な探索による値のため、損失が大きめに出ることがあります。</translation>
    </message>
    <message>
      <source>A negative loss is a gain for “{field}”, which is only one of the populations.</source>
      <translation>負の損失は、複数の人口のうち「{field}」だけで見れば改善になることを示します。</translation>
    </message>
    <message>
      <source>Name of the layout</source>
      <translation>レイアウト名</translation>
    </message>
    <message>
      <source>Printed map</source>
      <translation>印刷用の地図</translation>
    </message>
    <message>
      <source>A PDF file, or a PNG picture of the first page. The layout is added to the project, under Project, Layouts.</source>
      <translation>PDFファイル、または1ページ目のPNG画像です。レイアウトは「プロジェクト」の「レイアウト」に追加されます。</translation>
    </message>
    <message>
      <source>PDF files</source>
      <translation>PDFファイル</translation>
    </message>
    <message>
      <source>PNG pictures</source>
      <translation>PNG画像</translation>
    </message>
    <message>
      <source>Traffic signals</source>
      <translation>信号機</translation>
    </message>
    <message>
      <source>Signals on the main roads, with their traffic.</source>
      <translation>幹線道路の信号機と、その交通量です。</translation>
    </message>
    <message>
      <source>Vehicles an hour</source>
      <translation>交通量（台/時）</translation>
    </message>
    <message>
      <source>Signal</source>
      <translation>信号機</translation>
    </message>
    <message>
      <source>Signal register</source>
      <translation>信号機台帳</translation>
    </message>
    <message>
      <source>When each signal's unit was installed and when it failed, until 2025-03-31.</source>
      <translation>各信号機の機器の設置日と故障日です（2025-03-31まで）。</translation>
    </message>
    <message>
      <source>Installation date</source>
      <translation>設置日</translation>
    </message>
    <message>
      <source>Failure date</source>
      <translation>故障日</translation>
    </message>
    <message>
      <source>Minato</source>
      <translation>みなと</translation>
    </message>
    <message>
      <source>Asahino</source>
      <translation>朝日野</translation>
    </message>
    <message>
      <source>Kawabe</source>
      <translation>川辺</translation>
    </message>
    <message>
      <source>Nakahara</source>
      <translation>中原</translation>
    </message>
    <message>
      <source>Kitayama</source>
      <translation>北山</translation>
    </message>
    <message>
      <source>Shiomi</source>
      <translation>潮見</translation>
    </message>
    <message>
      <source>Takamine</source>
      <translation>高峰</translation>
    </message>
    <message>
      <source>Hinode</source>
      <translation>日の出</translation>
    </message>
    <message>
      <source>Okishima</source>
      <translation>沖島</translation>
    </message>
    <message>
      <source>Minamiura</source>
      <translation>南浦</translation>
    </message>
    <message>
      <source>Cities</source>
      <translation>都市</translation>
    </message>
    <message>
      <source>The region and nine more invented cities, up to 800 km away, for the intercity network.</source>
      <translation>この地域と、800km以内にある架空の9都市です。都市間交通ネットワーク計画に使います。</translation>
    </message>
    <message>
      <source>Intercity trips</source>
      <translation>都市間OD表</translation>
    </message>
    <message>
      <source>Today's trips between the cities, and their cost.</source>
      <translation>都市間の現況のトリップ数と一般化費用です。</translation>
    </message>
    <message>
      <source>Intercity modes</source>
      <translation>交通モード表</translation>
    </message>
    <message>
      <source>Invented speeds, costs and ranges of air, rail and bus, from which services are proposed.</source>
      <translation>航空・鉄道・バスの架空の速度、費用、運行距離です。サービスの候補を作るのに使います。</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>速度（km/h）</translation>
    </message>
    <message>
      <source>Time at the ends (min)</source>
      <translation>両端での所要時間（分）</translation>
    </message>
    <message>
      <source>Fixed cost per km, direction and day</source>
      <translation>固定費用（片方向・1km・1日あたり）</translation>
    </message>
    <message>
      <source>Cost per passenger at the ends</source>
      <translation>両端での可変費用（1人あたり）</translation>
    </message>
    <message>
      <source>Cost per passenger and km</source>
      <translation>可変費用（1人・1kmあたり）</translation>
    </message>
    <message>
      <source>Shortest service (km)</source>
      <translation>最短の運行距離（km）</translation>
    </message>
    <message>
      <source>Longest service (km)</source>
      <translation>最長の運行距離（km）</translation>
    </message>
    <message>
      <source>Site cost (yen a month)</source>
      <translation>設置費用（円/月）</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>路線</translation>
    </message>
    <message>
      <source>Station id</source>
      <translation>駅ID</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>駅</translation>
    </message>
    <message>
      <source>The stations, with the rent of a shop at each.</source>
      <translation>駅と、各駅の店舗の賃料です。</translation>
    </message>
    <message>
      <source>Name in Japanese</source>
      <translation>日本語の名称</translation>
    </message>
    <message>
      <source>Express stop (1 = yes)</source>
      <translation>急行停車駅（1：該当）</translation>
    </message>
    <message>
      <source>Local stop</source>
      <translation>普通のみ停車</translation>
    </message>
    <message>
      <source>Express stop</source>
      <translation>急行停車駅</translation>
    </message>
    <message>
      <source>Roadside sites</source>
      <translation>沿道の候補地</translation>
    </message>
    <message>
      <source>Plots beside the main roads, with their rent, status and capacity.</source>
      <translation>幹線道路沿いの用地と、その賃料、区分、容量です。</translation>
    </message>
    <message>
      <source>Capacity (people)</source>
      <translation>容量（人）</translation>
    </message>
    <message>
      <source>Roadside site</source>
      <translation>沿道の候補地</translation>
    </message>
    <message>
      <source>Hospitals</source>
      <translation>病院</translation>
    </message>
    <message>
      <source>Destinations for journeys by the timetable.</source>
      <translation>時刻表による移動の目的地です。</translation>
    </message>
    <message>
      <source>Beds</source>
      <translation>病床数</translation>
    </message>
    <message>
      <source>Hospital</source>
      <translation>病院</translation>
    </message>
    <message>
      <source>Railway</source>
      <translation>鉄道</translation>
    </message>
    <message>
      <source>The track between each two stations of three lines.</source>
      <translation>3路線の駅間ごとの線路です。</translation>
    </message>
    <message>
      <source>Main line</source>
      <translation>本線</translation>
    </message>
    <message>
      <source>The longest line as one feature, as a corridor for station spacing.</source>
      <translation>最も長い路線を1本のラインにしたものです。駅間隔の検討の対象路線に使います。</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>道路</translation>
    </message>
    <message>
      <source>Streets with OpenStreetMap's fields, some of them one-way.</source>
      <translation>OpenStreetMapと同じフィールドを持つ道路です。一部は一方通行です。</translation>
    </message>
    <message>
      <source>Road class</source>
      <translation>道路種別</translation>
    </message>
    <message>
      <source>One-way</source>
      <translation>一方通行</translation>
    </message>
    <message>
      <source>Street</source>
      <translation>生活道路</translation>
    </message>
    <message>
      <source>Main road</source>
      <translation>幹線道路</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>地区</translation>
    </message>
    <message>
      <source>The zones of the road trips.</source>
      <translation>自動車OD表のゾーンです。</translation>
    </message>
    <message>
      <source>Zone id</source>
      <translation>ゾーンID</translation>
    </message>
    <message>
      <source>Residents in 250 m squares.</source>
      <translation>250mメッシュごとの人口です。</translation>
    </message>
    <message>
      <source>Cell id</source>
      <translation>メッシュID</translation>
    </message>
    <message>
      <source>Residents aged 65 or over</source>
      <translation>65歳以上人口</translation>
    </message>
    <message>
      <source>Under 100 residents</source>
      <translation>100人未満</translation>
    </message>
    <message>
      <source>100 to 299 residents</source>
      <translation>100～299人</translation>
    </message>
    <message>
      <source>300 or more residents</source>
      <translation>300人以上</translation>
    </message>
    <message>
      <source>Rail trips</source>
      <translation>鉄道OD表</translation>
    </message>
    <message>
      <source>Trips a day between the stations.</source>
      <translation>駅間の1日あたりのトリップ数です。</translation>
    </message>
    <message>
      <source>Road trips</source>
      <translation>自動車OD表</translation>
    </message>
    <message>
      <source>Car trips a day between the districts.</source>
      <translation>地区間の1日あたりの自動車トリップ数です。</translation>
    </message>
    <message>
      <source>Where the local and express trains of each line stop.</source>
      <translation>各路線の普通列車と急行列車の停車駅です。</translation>
    </message>
    <message>
      <source>Train type</source>
      <translation>列車種別</translation>
    </message>
    <message>
      <source>Trains a day</source>
      <translation>運行本数（本/日）</translation>
    </message>
    <message>
      <source>CSV files</source>
      <translation>CSVファイル</translation>
    </message>
    <message>
      <source>Census mesh table</source>
      <translation>メッシュ統計の表</translation>
    </message>
    <message>
      <source>The residents by 500 m mesh code.</source>
      <translation>500mメッシュのコードごとの人口です。</translation>
    </message>
    <message>
      <source>Railway timetable</source>
      <translation>鉄道の時刻表</translation>
    </message>
    <message>
      <source>The trains of the railway, as a GTFS feed.</source>
      <translation>鉄道の列車をGTFSデータにしたものです。</translation>
    </message>
    <message>
      <source>Rail and bus timetable</source>
      <translation>鉄道とバスの時刻表</translation>
    </message>
    <message>
      <source>The trains and the villages' buses, as a GTFS feed.</source>
      <translation>鉄道と集落のバスのGTFSフィードです。</translation>
    </message>
    <message>
      <source>Ridership sheet</source>
      <translation>利用実績表</translation>
    </message>
    <message>
      <source>The riders a day of each bus route.</source>
      <translation>バス路線ごとの1日の利用者数です。</translation>
    </message>
    <message>
      <source>Rail trips as a cross-table</source>
      <translation>鉄道のOD表（行列形式）</translation>
    </message>
    <message>
      <source>A row for each station of departure.</source>
      <translation>乗車駅ごとに1行です。</translation>
    </message>
    <message>
      <source>Duty</source>
      <translation>仕業</translation>
    </message>
    <message>
      <source>Starts at</source>
      <translation>開始時刻</translation>
    </message>
    <message>
      <source>Ends at</source>
      <translation>終了時刻</translation>
    </message>
    <message>
      <source>Trips with their buses and drivers</source>
      <translation>便ごとの車両と運転者</translation>
    </message>
    <message>
      <source>A row for each bus trip, bus by bus.</source>
      <translation>バスの便ごとに1行を、車両の順に並べます。</translation>
    </message>
    <message>
      <source>Sets the peak (1 = yes)</source>
      <translation>ピークを決める便（1 = はい）</translation>
    </message>
    <message>
      <source>Buses and their days</source>
      <translation>車両ごとの1日</translation>
    </message>
    <message>
      <source>A row for each bus.</source>
      <translation>車両ごとに1行です。</translation>
    </message>
    <message>
      <source>Depot</source>
      <translation>営業所</translation>
    </message>
    <message>
      <source>Duties</source>
      <translation>仕業一覧</translation>
    </message>
    <message>
      <source>A row for each driver's day.</source>
      <translation>運転者の1日ごとに1行です。</translation>
    </message>
    <message>
      <source>Hours on duty</source>
      <translation>拘束時間</translation>
    </message>
    <message>
      <source>Hours of driving</source>
      <translation>運転時間</translation>
    </message>
    <message>
      <source>Most buses under way at once</source>
      <translation>同時に走る最大の台数</translation>
    </message>
    <message>
      <source>Proven least number of drivers for these buses</source>
      <translation>この車両運用に必要な運転者数の下限（証明済み）</translation>
    </message>
    <message>
      <source>Drivers to employ, at least</source>
      <translation>雇用する運転者数の下限</translation>
    </message>
    <message>
      <source>The {trips} bus trips of “{name}” need {buses} buses and {drivers} drivers a day.</source>
      <translation>「{name}」のバス{trips}便には、1日に車両{buses}台と運転者{drivers}人が必要です。</translation>
    </message>
    <message>
      <source>It is proven that fewer buses cannot run them by these rules.</source>
      <translation>この条件では、これより少ない台数で運行できないことが証明されています。</translation>
    </message>
    <message>
      <source>Nor can fewer drivers drive these buses.</source>
      <translation>この車両運用では、運転者もこれより減らせません。</translation>
    </message>
    <message>
      <source>These buses need at least {count} drivers, so there may be duties for fewer.</source>
      <translation>この車両運用には少なくとも{count}人の運転者が必要です。より少ない人数の仕業が組める可能性があります。</translation>
    </message>
    <message>
      <source>{count} under way at once</source>
      <translation>同時に走るのは{count}台</translation>
    </message>
    <message>
      <source>For these duties, before days off and leave</source>
      <translation>この仕業の場合。公休・休暇の分は含みません</translation>
    </message>
    <message>
      <source>Each bus's day</source>
      <translation>各車両の1日</translation>
    </message>
    <message>
      <source>Each driver's day</source>
      <translation>各運転者の1日</translation>
    </message>
    <message>
      <source>Buses and drivers needed</source>
      <translation>必要な車両と運転者</translation>
    </message>
    <message>
      <source>These {count} trips set the number of buses, with their layovers and the ways between them. To save a bus, one of them must be moved or cut, and perhaps further trips too.</source>
      <translation>次の{count}便が、折り返し時間と回送を含めて必要台数を決めています。1台減らすには、このうち1便の時刻変更か減便が必要で、ほかの便の見直しも要ることがあります。</translation>
    </message>
    <message>
      <source>What sets the peak</source>
      <translation>ピークを決める便</translation>
    </message>
    <message>
      <source>Bus trip</source>
      <translation>運行中</translation>
    </message>
    <message>
      <source>Trip at the peak</source>
      <translation>ピークの便</translation>
    </message>
    <message>
      <source>Empty run</source>
      <translation>回送</translation>
    </message>
    <message>
      <source>The chart shows the first {count}. The tables have all.</source>
      <translation>図には最初の{count}件を示します。すべては表にあります。</translation>
    </message>
    <message>
      <source>Trains, trams and ferries are not scheduled: {routes}.</source>
      <translation>鉄道・路面電車・船には車両を割り当てません：{routes}。</translation>
    </message>
    <message>
      <source>With no depots, a bus's day starts and ends with its trips.</source>
      <translation>営業所の指定がないため、車両の1日は最初の便で始まり、最後の便で終わります。</translation>
    </message>
    <message>
      <source>Making the duties</source>
      <translation>仕業を作っています</translation>
    </message>
    <message>
      <source>Single trips of these routes break the rules for drivers, and need a second one: {routes}.</source>
      <translation>次の路線には、1便だけで運転者の基準を超え、交替の運転者が必要な便があります：{routes}。</translation>
    </message>
    <message>
      <source>An empty run is 1.3 times the straight line.</source>
      <translation>回送の距離は直線距離の1.3倍とします。</translation>
    </message>
    <message>
      <source>Terminals and depots</source>
      <translation>起終点と営業所</translation>
    </message>
    <message>
      <source>Where “{layer}” has no way between two terminals, an empty run is 1.3 times the straight line.</source>
      <translation>「{layer}」で起終点の間に経路がない場合、回送の距離は直線距離の1.3倍とします。</translation>
    </message>
    <message>
      <source>Minutes by the timetable</source>
      <translation>時刻表による所要時間</translation>
    </message>
    <message>
      <source>A row for each pair that can be travelled within the longest journey. It serves as a cost table for choosing sites.</source>
      <translation>最長の所要時間以内で移動できる組合せごとの行です。施設配置のコスト表として使えます。</translation>
    </message>
    <message>
      <source>Minutes, waiting included</source>
      <translation>所要時間（分、待ち時間を含む）</translation>
    </message>
    <message>
      <source>Pairs with a cost</source>
      <translation>移動コストを求めたペア数</translation>
    </message>
    <message>
      <source>Pairs without a journey</source>
      <translation>経路のない組合せ</translation>
    </message>
    <message>
      <source>No stop is within the longest walk of the origins, or of the destinations. Check their CRS.</source>
      <translation>出発地または目的地の徒歩圏に停留所がありません。CRSを確認してください。</translation>
    </message>
    <message>
      <source>It reaches no destination within the cutoff.</source>
      <translation>移動の上限内に目的地がありません。</translation>
    </message>
    <message>
      <source>Travel matrix by the timetable</source>
      <translation>時刻表による所要時間表</translation>
    </message>
    <message>
      <source>Pairs with no route have an empty cost: {count}.</source>
      <translation>経路のない{count}ペアは、移動コストが空欄です。</translation>
    </message>
    <message>
      <source>No route leads there.</source>
      <translation>到達できる経路がありません。</translation>
    </message>
    <message>
      <source>The destination was left out.</source>
      <translation>目的地が除外されています。</translation>
    </message>
    <message>
      <source>The origin was left out.</source>
      <translation>出発地が除外されています。</translation>
    </message>
    <message>
      <source>Travel matrix</source>
      <translation>距離・所要時間表</translation>
    </message>
    <message>
      <source>A row for each pair, with an empty cost and the reason where there is no way. With a cutoff or a number of nearest destinations, only the pairs within them, nearest first.</source>
      <translation>ペアごとに1行の表です。経路がないペアは移動コストが空欄になり、理由が入ります。移動の上限や目的地の数を指定すると、該当するペアだけを近い順に出力します。</translation>
    </message>
    <message>
      <source>Why there is no cost</source>
      <translation>移動コストがない理由</translation>
    </message>
    <message>
      <source>The way that each pair takes, from point to point.</source>
      <translation>各ペアの、出発地から目的地までの経路です。</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>経路</translation>
    </message>
    <message>
      <source>Rows without a cost</source>
      <translation>移動コストのない行数</translation>
    </message>
    <message>
      <source>Unit of the costs</source>
      <translation>移動コストの単位</translation>
    </message>
    <message>
      <source>The result would have about {rows} rows, and the limit is {limit}. Set a cutoff or a smaller one, keep only the nearest destinations, or select fewer points.</source>
      <translation>結果は約{rows}行となり、上限の{limit}行を超えます。移動の上限を設定するか小さくする、近い目的地だけを残す、地点を絞り込む、のいずれかを行ってください。</translation>
    </message>
    <message>
      <source>{origins} origins and {destinations} destinations are too many to search between. Split the area into parts, or select fewer points.</source>
      <translation>出発地{origins}か所と目的地{destinations}か所では、探索するには多すぎます。範囲を分割するか、地点を絞り込んでください。</translation>
    </message>
    <message>
      <source>Only pairs within {cutoff} {unit} are listed.</source>
      <translation>{cutoff}{unit}以内のペアだけを出力しました。</translation>
    </message>
    <message>
      <source>Only each origin's nearest destinations are listed: {count}.</source>
      <translation>出発地ごとに、近い順に{count}か所の目的地だけを出力しました。</translation>
    </message>
    <message>
      <source>It reaches no destination.</source>
      <translation>どの目的地にも到達できません。</translation>
    </message>
    <message>
      <source>The number of nearest destinations must be 1 or more. Clear it to get them all.</source>
      <translation>残す目的地の数は1以上にしてください。すべて出力するには未設定にしてください。</translation>
    </message>
    <message>
      <source>Feed “{feed}”: route “{route}” has {stops} stops and {points} shape points, which is too many. Simplify its shape, or remove shapes.txt.</source>
      <translation>GTFSデータ「{feed}」の路線「{route}」は、停留所が{stops}か所、経路形状の点が{points}個あり、多すぎます。経路形状を簡略化するか、shapes.txtを削除してください。</translation>
    </message>
    <message>
      <source>Field “{field}” is empty. Correct the feed.</source>
      <translation>フィールド「{field}」が空欄です。GTFSデータを修正してください。</translation>
    </message>
    <message>
      <source>“{value}” in field “{field}” is not valid there. Correct the feed.</source>
      <translation>フィールド「{field}」の値「{value}」は正しくありません。GTFSデータを修正してください。</translation>
    </message>
    <message>
      <source>Feed “{feed}”: {file}.txt is missing or empty. Ask its publisher for a whole feed.</source>
      <translation>GTFSデータ「{feed}」：{file}.txtがないか、空です。提供元から完全なデータを入手してください。</translation>
    </message>
    <message>
      <source>It cannot be read near line {line}. Look for an unclosed quotation mark.</source>
      <translation>{line}行目付近を読み込めません。閉じていない引用符がないか確認してください。</translation>
    </message>
    <message>
      <source>Line {line} is longer than {count} characters. Correct the feed.</source>
      <translation>{line}行目が{count}文字を超えています。GTFSデータを修正してください。</translation>
    </message>
    <message>
      <source>These fields are missing: {fields}. Correct the feed.</source>
      <translation>次のフィールドがありません：{fields}。GTFSデータを修正してください。</translation>
    </message>
    <message>
      <source>It has more than {count} rows. Use a smaller extract.</source>
      <translation>{count}行を超えています。範囲を絞ったデータを使ってください。</translation>
    </message>
    <message>
      <source>“{file}” is not a GTFS feed: it has no stop_times.txt. If it holds other zip files, unzip it and choose those.</source>
      <translation>「{file}」にはstop_times.txtがなく、GTFSデータではありません。中に別のzipファイルがある場合は、展開してそれを選んでください。</translation>
    </message>
    <message>
      <source>Ids start with the name of their feed. Stops of different feeds are not merged.</source>
      <translation>IDの先頭にはGTFSデータ名が付きます。別のデータの停留所どうしはまとめません。</translation>
    </message>
    <message>
      <source>The service in {files} is demand-responsive (GTFS-Flex): it has no timetable to import. Add a feed of fixed routes.</source>
      <translation>{files}はデマンド交通（GTFS-Flex）のため、取り込める時刻表がありません。定時定路線のフィードを追加してください。</translation>
    </message>
    <message>
      <source>No trip on {day} can be used. Correct {files}. Trips and stops were left out for these reasons: {reasons}</source>
      <translation>{day}に使える便がありません。{files}を修正してください。便と停留所を除外した理由は次のとおりです。{reasons}</translation>
    </message>
    <message>
      <source>The names in kana are left out.</source>
      <translation>読み仮名は除外します。</translation>
    </message>
    <message>
      <source>The last day of service must not be before the first, nor 100 years after it.</source>
      <translation>運行終了日は、運行開始日以降かつ100年以内の日付にしてください。</translation>
    </message>
    <message>
      <source>The buses would run on no day. Check the dates and the days of the week.</source>
      <translation>運行する日が1日もありません。日付と運行曜日を確認してください。</translation>
    </message>
    <message>
      <source>“{value}” is not a web address. Write it like https://www.example.jp/bus.</source>
      <translation>「{value}」はURLとして読めません。https://www.example.jp/bus のように入力してください。</translation>
    </message>
    <message>
      <source>“{value}” is not a time zone. Write it like Asia/Tokyo.</source>
      <translation>「{value}」はタイムゾーンとして読めません。Asia/Tokyoのように入力してください。</translation>
    </message>
    <message>
      <source>“{value}” is not a language code. Write it like ja or en.</source>
      <translation>「{value}」は言語コードとして読めません。jaやenのように入力してください。</translation>
    </message>
    <message>
      <source>“{value}” is not a currency code. Write it like JPY or EUR.</source>
      <translation>「{value}」は通貨コードとして読めません。JPYやEURのように入力してください。</translation>
    </message>
    <message>
      <source>“{value}” is not a corporate number. Check its 13 digits.</source>
      <translation>「{value}」は法人番号として正しくありません。13桁の数字を確認してください。</translation>
    </message>
    <message>
      <source>Its service is in no calendar.</source>
      <translation>運行日（service_id）がカレンダーにありません。</translation>
    </message>
    <message>
      <source>Its route is not in routes.txt.</source>
      <translation>路線がroutes.txtにありません。</translation>
    </message>
    <message>
      <source>Its trip id is empty or repeated.</source>
      <translation>便IDが空欄か、重複しています。</translation>
    </message>
    <message>
      <source>It is demand-responsive (GTFS-Flex), and has no timetable.</source>
      <translation>デマンド交通（GTFS-Flex）のため、時刻表がありません。</translation>
    </message>
    <message>
      <source>It calls at fewer than two stops.</source>
      <translation>停車する停留所が2か所未満です。</translation>
    </message>
    <message>
      <source>Its first or last stop has no time.</source>
      <translation>起点または終点の時刻がありません。</translation>
    </message>
    <message>
      <source>Feed “{feed}”: the times of these trips run backwards, so their running times may be wrong: {trips}.</source>
      <translation>GTFSデータ「{feed}」：次の便は時刻が逆戻りしているため、所要時間が正しくない可能性があります：{trips}。</translation>
    </message>
    <message>
      <source>Its trip is not in trips.txt.</source>
      <translation>便がtrips.txtにありません。</translation>
    </message>
    <message>
      <source>It is a demand-responsive call (GTFS-Flex), and has no time.</source>
      <translation>デマンド交通（GTFS-Flex）の乗降のため、時刻がありません。</translation>
    </message>
    <message>
      <source>Its stop is not in stops.txt, or has no position.</source>
      <translation>停留所がstops.txtにないか、位置がありません。</translation>
    </message>
    <message>
      <source>The headway must be at least 1 second.</source>
      <translation>運行間隔は1秒以上にしてください。</translation>
    </message>
    <message>
      <source>Its position is not in degrees, or has latitude and longitude swapped. Correct the feed.</source>
      <translation>位置が度単位でないか、緯度と経度が逆です。GTFSデータを修正してください。</translation>
    </message>
    <message>
      <source>Feed “{feed}”: neither calendar.txt nor calendar_dates.txt gives its trips a day. Correct the feed.</source>
      <translation>GTFSデータ「{feed}」：calendar.txtにもcalendar_dates.txtにも運行日がありません。GTFSデータを修正してください。</translation>
    </message>
    <message>
      <source>Feed “{feed}” has no trips on {day}. It runs from {first} to {last}.</source>
      <translation>GTFSデータ「{feed}」には{day}の便がありません。運行期間は{first}から{last}までです。</translation>
    </message>
    <message>
      <source>These routes run on other weekdays, but not on {day}: {routes}. To see them, choose another date.</source>
      <translation>次の路線はほかの平日には運行しますが、{day}には運行しません：{routes}。これらを見るには、別の日付を選んでください。</translation>
    </message>
    <message>
      <source>Choose another date, or leave the date empty.</source>
      <translation>別の日付を選ぶか、日付を空欄にしてください。</translation>
    </message>
    <message>
      <source>No date was chosen, so {day} stands for a typical day of service.</source>
      <translation>日付の指定がないため、標準的な運行日として{day}のダイヤを使いました。</translation>
    </message>
    <message>
      <source>Feed “{feed}” runs on no day at all. Correct its calendar.</source>
      <translation>GTFSデータ「{feed}」には運行日が1日もありません。運行日の設定を修正してください。</translation>
    </message>
    <message>
      <source>The feeds share no weekday, so “{feed}” was read for {day}.</source>
      <translation>各データに共通する平日がないため、「{feed}」は{day}のダイヤを読み込みました。</translation>
    </message>
    <message>
      <source>The bus speed, stop spacing and headway must be more than 0, and the hours of service 24 at most.</source>
      <translation>バスの速度、停留所間隔、運行間隔は0より大きく、運行時間は24以下にしてください。</translation>
    </message>
    <message>
      <source>Platforms are one stop if they share a parent station, or a name within {distance} m.</source>
      <translation>親停留所が同じのりばと、{distance}m以内にある同名ののりばは、1つの停留所とします。</translation>
    </message>
    <message>
      <source>Drawing the lines</source>
      <translation>路線を描いています</translation>
    </message>
    <message>
      <source>Trips without a direction were given one by the order of their stops.</source>
      <translation>方向の指定がない便は、停留所の順序から方向を判定しました。</translation>
    </message>
    <message>
      <source>Stops to be joined by road</source>
      <translation>道路で結ぶ停留所</translation>
    </message>
    <message>
      <source>These routes have no shape that fits their stops and are drawn straight, at least in part, so their vehicle-km are too low: {routes}. With a road layer, buses follow the roads.</source>
      <translation>次の路線は停留所に合う経路形状がなく、全部または一部を直線で描いたため、走行キロが実際より短くなります：{routes}。道路レイヤを指定すると、バス路線を道路に沿って描きます。</translation>
    </message>
    <message>
      <source>To leave out rare train types, choose the field with the number of trains.</source>
      <translation>本数の少ない列車種別を除くには、列車本数のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Choose the fields that name a pattern, its order and its station among: {fields}.</source>
      <translation>パターン名、順序、駅のフィールドを次の中から選んでください：{fields}。</translation>
    </message>
    <message>
      <source>Trains stop where field “{field}” says so.</source>
      <translation>停車・通過はフィールド「{field}」に従いました。</translation>
    </message>
    <message>
      <source>Every row of “{layer}” is a stop.</source>
      <translation>「{layer}」のすべての行を停車とみなしました。</translation>
    </message>
    <message>
      <source>To share riders by frequency, choose its field with the number of trains.</source>
      <translation>本数に応じて利用者を配分するには、列車本数のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>Its minutes are fewer than at the stop before. Count them from the first stop.</source>
      <translation>所要時間（分）が前の停車駅より小さくなっています。始発駅からの時間にしてください。</translation>
    </message>
    <message>
      <source>Fewer than {count} trains of this type stop here.</source>
      <translation>この種別の列車の停車が{count}本未満です。</translation>
    </message>
    <message>
      <source>Its station is not in layer “{layer}”, or not on the network.</source>
      <translation>駅がレイヤ「{layer}」にないか、ネットワーク上にありません。</translation>
    </message>
    <message>
      <source>Pattern “{name}” has the sequence number {number} twice. Choose all the fields that tell patterns apart, such as line, train type and direction.</source>
      <translation>パターン「{name}」に順序{number}が2回あります。路線、列車種別、方向など、パターンを区別するフィールドをすべて選んでください。</translation>
    </message>
    <message>
      <source>Its pattern has no second stop.</source>
      <translation>このパターンには停車駅が2つ以上ありません。</translation>
    </message>
    <message>
      <source>Its pattern has no trains.</source>
      <translation>この停車パターンには列車がありません。</translation>
    </message>
    <message>
      <source>No pattern has two stops at stations of layer “{layer}”. Check that field “{field}” holds that layer's ids, and that not every pattern is left out.</source>
      <translation>レイヤ「{layer}」の駅に2回以上停車するパターンがありません。フィールド「{field}」にそのレイヤのIDが入っているか、すべてのパターンを除外していないかを確認してください。</translation>
    </message>
    <message>
      <source>Stopping patterns used: {names}.</source>
      <translation>使用した停車パターン：{names}。</translation>
    </message>
    <message>
      <source>“{value}” in field “{field}” is unclear. Use 1 for a stop and 0 for passing.</source>
      <translation>フィールド「{field}」の「{value}」は判別できません。停車は1、通過は0にしてください。</translation>
    </message>
    <message>
      <source>In “{layer}”, “{other}” was taken for pattern “{name}”.</source>
      <translation>「{layer}」の「{other}」は、パターン「{name}」とみなしました。</translation>
    </message>
    <message>
      <source>No pattern is called “{name}”. Choose among: {choices}.</source>
      <translation>「{name}」というパターンはありません。次の中から選んでください：{choices}。</translation>
    </message>
    <message>
      <source>You asked to leave out “{name}”.</source>
      <translation>「{name}」を除外する指定があります。</translation>
    </message>
    <message>
      <source>The network has no way between these neighbouring stations, so no train runs there: {pairs}. Look for a gap or a one-way line.</source>
      <translation>次の隣接駅間はネットワーク上でつながっていないため、列車は走らないものとしました：{pairs}。ラインの途切れや一方通行がないか確認してください。</translation>
    </message>
    <message>
      <source>Layer “{layer}” was imported from GTFS. Choose the import's stops and stopping patterns too, so that its lines keep their own stops and times.</source>
      <translation>レイヤ「{layer}」はGTFSからインポートしたものです。元の停留所と所要時間を使うには、インポートした停留所と停車パターンも選んでください。</translation>
    </message>
    <message>
      <source>It is not a line. Choose a layer with a line for each route.</source>
      <translation>ラインではありません。路線ごとのラインを持つレイヤを選んでください。</translation>
    </message>
    <message>
      <source>Its parts do not join end to end. Redraw it as one line, without branches.</source>
      <translation>パートの端どうしがつながっていません。枝分かれのない1本のラインに描き直してください。</translation>
    </message>
    <message>
      <source>Its running time is more than a week. Enter it in minutes, and check its length.</source>
      <translation>所要時間が1週間を超えています。分単位で入力し、路線の長さも確認してください。</translation>
    </message>
    <message>
      <source>Its headway must be from a second to a week, and its last departure after its first. Correct them.</source>
      <translation>運行間隔は1秒以上1週間以下、終発は始発より後にしてください。</translation>
    </message>
    <message>
      <source>Its headway or its number of trips is 0. Enter more than 0, or delete the line.</source>
      <translation>運行間隔または運行本数が0です。0より大きい値を入力するか、ラインを削除してください。</translation>
    </message>
    <message>
      <source>“{value}” in field “{field}” is not a time. Write it like 07:30.</source>
      <translation>フィールド「{field}」の「{value}」は時刻ではありません。07:30のように入力してください。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: lines with no direction run both ways: {ids}.</source>
      <translation>レイヤ「{layer}」：方向の指定がないラインは往復するものとします：{ids}。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: lines with no headway run every {minutes} minutes: {ids}.</source>
      <translation>レイヤ「{layer}」：運行間隔の指定がないラインは{minutes}分間隔とします：{ids}。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: lines with no running time go at {speed} km/h and lose {dwell} seconds at each stop: {ids}.</source>
      <translation>レイヤ「{layer}」：所要時間の指定がないラインは{speed}km/hで走り、停車ごとに{dwell}秒かかるものとします：{ids}。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: lines that were redrawn keep their mean speed: {ids}.</source>
      <translation>レイヤ「{layer}」：描き直されたラインは、元の表定速度で走るものとします：{ids}。</translation>
    </message>
    <message>
      <source>Layer “{layer}”: where the number of trips does not fit the headway and the first and last departures, it was worked out from those: {ids}.</source>
      <translation>レイヤ「{layer}」：運行本数が運行間隔と始発・最終の時刻に合わないラインは、それらから本数を求めました：{ids}。</translation>
    </message>
    <message>
      <source>There are too many ways to change between these timetables. Shorten the longest walk, the window or the longest journey.</source>
      <translation>これらの時刻表では乗換えの組合せが多すぎます。徒歩の上限、時間幅、最長の所要時間のいずれかを短くしてください。</translation>
    </message>
    <message>
      <source>Lines deleted: {items}.</source>
      <translation>削除されたライン：{items}。</translation>
    </message>
    <message>
      <source>Lines added: {items}.</source>
      <translation>追加されたライン：{items}。</translation>
    </message>
    <message>
      <source>Lines redrawn, with their times changed in step with their length: {items}.</source>
      <translation>描き直されたライン（時刻は距離に応じて変更）：{items}。</translation>
    </message>
    <message>
      <source>Lines with a new headway or hours, whose trips are now evenly spaced: {items}.</source>
      <translation>運行間隔または運行時間帯が変わり、等間隔になったライン：{items}。</translation>
    </message>
    <message>
      <source>Lines with a new running time: {items}.</source>
      <translation>所要時間が変わったライン：{items}。</translation>
    </message>
    <message>
      <source>Trips deleted: {items}.</source>
      <translation>削除された便：{items}。</translation>
    </message>
    <message>
      <source>Trips added: {items}.</source>
      <translation>追加された便：{items}。</translation>
    </message>
    <message>
      <source>Trips with new times: {items}.</source>
      <translation>時刻が変わった便：{items}。</translation>
    </message>
    <message>
      <source>Stops deleted: {items}.</source>
      <translation>削除された停留所：{items}。</translation>
    </message>
    <message>
      <source>Stops moved, which keep their times: {items}.</source>
      <translation>移動された停留所（時刻は変更なし）：{items}。</translation>
    </message>
    <message>
      <source>Stops added, at times between those of their neighbours: {items}.</source>
      <translation>追加された停留所（時刻は前後の停留所から補間）：{items}。</translation>
    </message>
    <message>
      <source>Hubs added, changed or deleted: {items}.</source>
      <translation>追加・変更・削除された拠点：{items}。</translation>
    </message>
    <message>
      <source>Areas of demand-responsive transport added, changed or deleted: {items}.</source>
      <translation>追加・変更・削除されたデマンド交通の区域：{items}。</translation>
    </message>
    <message>
      <source>Renamed: {items}.</source>
      <translation>名称の変更：{items}。</translation>
    </message>
    <message>
      <source>Other fields or tables that were changed: {items}.</source>
      <translation>そのほかに変更されたフィールド・テーブル：{items}。</translation>
    </message>
    <message>
      <source>The layers of scenario “{name}” are as they were saved.</source>
      <translation>シナリオ「{name}」のレイヤは保存時のままです。</translation>
    </message>
    <message>
      <source>Scenario “{name}”: {change}</source>
      <translation>シナリオ「{name}」：{change}</translation>
    </message>
    <message>
      <source>Choose the roads to have these lines checked against them: {lines}.</source>
      <translation>道路を選ぶと、次のラインが道路上にあるかを確認できます：{lines}。</translation>
    </message>
    <message>
      <source>{line} leaves the roads for buses for about {length} m. Redraw it along “{layer}”.</source>
      <translation>{line}は、約{length}mにわたってバスが通れる道路から外れています。「{layer}」に沿って描き直してください。</translation>
    </message>
    <message>
      <source>These stops were moved off their line or past another stop, and are still called at: {stops}. Redraw the line, or delete the stop and add a new one.</source>
      <translation>次の停留所は、ラインから外れた位置か、別の停留所を越えた位置に移動されていますが、停車するものとしました：{stops}。ラインを描き直すか、停留所を削除して新しく追加してください。</translation>
    </message>
    <message>
      <source>These lines were edited, but the other direction of their route was not: {lines}. Check that the buses can get back.</source>
      <translation>次のラインは編集されていますが、同じ路線の反対方向は編集されていません：{lines}。バスが戻れるか確認してください。</translation>
    </message>
    <message>
      <source>On these trips the bus would leave before it has arrived: {trips}. Change the times, or allow for another bus.</source>
      <translation>次の便は、バスが到着する前に出発することになります：{trips}。時刻を変えるか、車両の追加を見込んでください。</translation>
    </message>
    <message>
      <source>It is a stop, so its field “location_type” must be 0 or empty.</source>
      <translation>停留所なので、フィールド「location_type」は 0 または空にしてください。</translation>
    </message>
    <message>
      <source>Its pattern id is that of no saved line. Copy it from another trip of its line.</source>
      <translation>パターンIDが、保存されたどの系統のものでもありません。同じ系統の他の便からコピーしてください。</translation>
    </message>
    <message>
      <source>Its stop times need at least two stops, all in the layer of stops. Correct them.</source>
      <translation>通過時刻には、停留所レイヤにある停留所が2つ以上必要です。修正してください。</translation>
    </message>
    <message>
      <source>Its running time must be more than 0 minutes.</source>
      <translation>所要時間は0分より大きくしてください。</translation>
    </message>
    <message>
      <source>{line} now runs past midnight, until {time}. Check its last departure.</source>
      <translation>{line} は午前0時を過ぎて {time} まで運行することになります。終発時刻を確認してください。</translation>
    </message>
    <message>
      <source>No line that it could belong to passes within {reach} m.</source>
      <translation>対応するラインが{reach}m以内を通っていません。</translation>
    </message>
    <message>
      <source>“{file}” is not a scenario, or is damaged ({reason}). Choose the scenario of “Import GTFS timetables” or “Hubs and bus routes” as it was saved, or a GTFS zip file.</source>
      <translation>「{file}」はシナリオではないか、壊れています（{reason}）。「GTFS時刻表のインポート」または「拠点とバス路線の計画」で保存したシナリオか、GTFSのzipファイルを選んでください。</translation>
    </message>
    <message>
      <source>“{file}” was made by a newer Transit Planner. Update the plugin.</source>
      <translation>「{file}」は新しいバージョンのTransit Plannerで作られています。プラグインを更新してください。</translation>
    </message>
    <message>
      <source>Name in kana</source>
      <translation>よみがな</translation>
    </message>
    <message>
      <source>Boarding (0 yes, 1 no, 2 by phone, 3 ask the driver)</source>
      <translation>乗車（0 可、1 不可、2 要電話、3 運転手に申し出）</translation>
    </message>
    <message>
      <source>Alighting (0 yes, 1 no, 2 by phone, 3 ask the driver)</source>
      <translation>降車（0 可、1 不可、2 要電話、3 運転手に申し出）</translation>
    </message>
    <message>
      <source>Newly drawn route</source>
      <translation>新しく描いた路線</translation>
    </message>
    <message>
      <source>For a new stop: id of the only route that calls</source>
      <translation>新しい停留所：停車する路線を限る場合の路線ID</translation>
    </message>
    <message>
      <source>Bound for</source>
      <translation>行先</translation>
    </message>
    <message>
      <source>Block: the trips of one vehicle</source>
      <translation>仕業（1台の車両が走る便のまとまり）</translation>
    </message>
    <message>
      <source>One GeoPackage with every trip and the settings that made it. Edit its routes, stops and trips on the map, and give it to other tools in place of separate layers.</source>
      <translation>すべての便と、作成時の設定を収めた1つのGeoPackageです。路線、停留所、便を地図上で編集でき、個別のレイヤの代わりにほかのツールに渡せます。</translation>
    </message>
    <message>
      <source>GeoPackage</source>
      <translation>GeoPackage</translation>
    </message>
    <message>
      <source>Field “{field}” must be a whole number from 0 to {most}.</source>
      <translation>フィールド「{field}」は0から{most}までの整数にしてください。</translation>
    </message>
    <message>
      <source>The period must end after it starts, and its headway be at least 1 second.</source>
      <translation>時間帯の終了は開始より後にし、運行間隔は1秒以上にしてください。</translation>
    </message>
    <message>
      <source>Its stop is not in the layer of stops.</source>
      <translation>この行の停留所が、停留所のレイヤにありません。</translation>
    </message>
    <message>
      <source>Stops added to the lines of “{layer}”, at their ends and where they had none: {count}.</source>
      <translation>「{layer}」のラインの端と、停留所のない区間に、停留所を{count}か所追加しました。</translation>
    </message>
    <message>
      <source>accessibility,hospital,timetable,GTFS,journey,round trip,isochrone,elderly,アクセシビリティ</source>
      <translation>アクセシビリティ,病院,通院,時刻表,GTFS,経路,往復,到達圏,高齢者,accessibility</translation>
    </message>
    <message>
      <source>For who can really make a journey by the timetable. To see only whether a stop is near, use {coverage}.</source>
      <translation>時刻表どおりに本当に行けるかを調べるときに使います。停留所が近いかだけなら{coverage}を使います。</translation>
    </message>
    <message>
      <source>Finds who can get to a hospital, shop or school by bus and train, how long it takes, and whether they can get home again.</source>
      <translation>バスと鉄道で病院、商店、学校へ行ける人、その所要時間、家に帰れるかどうかを求めます。</translation>
    </message>
    <message>
      <source>Choose a scenario or a GTFS zip file, the residents with their population field, and the destinations. For those who cannot go, the map says why.</source>
      <translation>シナリオまたはGTFSのzipファイル、住民と人口フィールド、目的地を選びます。行けない人については、その理由を地図に示します。</translation>
    </message>
    <message>
      <source>Add a baseline, such as today's timetable, to map who gains and who loses. Districts and population groups, such as 75 and over, are under the advanced parameters.</source>
      <translation>現況の時刻表などの比較対象を加えると、便利になる人と不便になる人を地図に示します。地区と、75歳以上などの属性別人口は、詳細パラメータにあります。</translation>
    </message>
    <message>
      <source>Where people live, as points or polygons such as a census mesh.</source>
      <translation>人が住んでいる場所です。地域メッシュなどのポリゴンか、ポイントを指定します。</translation>
    </message>
    <message>
      <source>Such as hospitals, shops or schools.</source>
      <translation>病院、商店、学校などです。</translation>
    </message>
    <message>
      <source>Streets to walk on</source>
      <translation>歩く道路</translation>
    </message>
    <message>
      <source>Without them, people walk 1.3 times the straight line.</source>
      <translation>指定しない場合は、直線距離の1.3倍を歩くものとします。</translation>
    </message>
    <message>
      <source>Polygons for which results are added up.</source>
      <translation>結果を集計する単位のポリゴンです。</translation>
    </message>
    <message>
      <source>Barriers, such as a flood zone</source>
      <translation>バリア（浸水想定区域など）</translation>
    </message>
    <message>
      <source>Points, lines or polygons that close the roads they touch. Places inside one are left out.</source>
      <translation>接する道路を通行止めにするポイント、ライン、ポリゴンです。中にある地点は除外します。</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>調べること</translation>
    </message>
    <message>
      <source>There and back: people arrive by a time, stay, and must be home by another.</source>
      <translation>往復では、ある時刻までに着き、滞在し、別の時刻までに帰宅するものとします。</translation>
    </message>
    <message>
      <source>Minutes to the nearest destination</source>
      <translation>最寄りの目的地までの時間</translation>
    </message>
    <message>
      <source>Destinations within the longest journey</source>
      <translation>最長の所要時間以内の目的地の数</translation>
    </message>
    <message>
      <source>There and back</source>
      <translation>往復</translation>
    </message>
    <message>
      <source>Residents: id field</source>
      <translation>住民：IDフィールド</translation>
    </message>
    <message>
      <source>By default the feature id.</source>
      <translation>省略するとデータ番号を使います。</translation>
    </message>
    <message>
      <source>How many people each feature has. Without it, features are counted and not people.</source>
      <translation>データごとの人数です。省略すると、人数ではなく件数を数えます。</translation>
    </message>
    <message>
      <source>Population groups, such as 65 and over</source>
      <translation>人口区分（65歳以上など）</translation>
    </message>
    <message>
      <source>Further fields of the residents that count people. Each gets its own figures.</source>
      <translation>住民のうち、人数を表すその他のフィールドです。それぞれ別に集計します。</translation>
    </message>
    <message>
      <source>Destination id field</source>
      <translation>目的地のIDフィールド</translation>
    </message>
    <message>
      <source>Destination weight field</source>
      <translation>目的地の重みフィールド</translation>
    </message>
    <message>
      <source>Such as jobs or beds, to be added up in place of the destinations.</source>
      <translation>従業者数や病床数など、目的地の数の代わりに合計する値です。</translation>
    </message>
    <message>
      <source>Leave at (such as 08:00)</source>
      <translation>出発時刻（例：08:00）</translation>
    </message>
    <message>
      <source>With no time at all, people leave at 08:00.</source>
      <translation>どの時刻も入力しなければ、08:00 に出発します。</translation>
    </message>
    <message>
      <source>Or arrive by (such as 09:30)</source>
      <translation>または到着期限（例：09:30）</translation>
    </message>
    <message>
      <source>Waiting after an early arrival counts. For there and back, by default 09:30.</source>
      <translation>早く着いた後の待ち時間も含めます。往復では、既定で 09:30 です。</translation>
    </message>
    <message>
      <source>Window (minutes)</source>
      <translation>時間幅（分）</translation>
    </message>
    <message>
      <source>Each of so many minutes is tried, from the time of leaving or up to that of arriving. 0 is that one minute.</source>
      <translation>出発時刻から、または到着期限まで、この分数の毎分を調べます。0ならその時刻だけです。</translation>
    </message>
    <message>
      <source>Percentile of the window</source>
      <translation>時間幅のパーセンタイル</translation>
    </message>
    <message>
      <source>With 50, half of the window's minutes give this time or less.</source>
      <translation>50なら、時間幅の半分の時刻で、この所要時間以内になります。</translation>
    </message>
    <message>
      <source>There and back: stay (minutes)</source>
      <translation>往復：滞在時間（分）</translation>
    </message>
    <message>
      <source>Counted from the time to arrive by, as for an appointment.</source>
      <translation>予約の場合と同じく、到着期限から数えます。</translation>
    </message>
    <message>
      <source>There and back: home by</source>
      <translation>往復：帰宅時刻</translation>
    </message>
    <message>
      <source>A time of day, such as 07:00.</source>
      <translation>07:00のように時刻を入力します。</translation>
    </message>
    <message>
      <source>Longest journey (minutes)</source>
      <translation>最長の所要時間（分）</translation>
    </message>
    <message>
      <source>Waiting included. By default 180 to the nearest, and 60 for counting destinations.</source>
      <translation>待ち時間を含みます。既定では、最寄りまでは180、目的地を数える場合は60です。</translation>
    </message>
    <message>
      <source>Limits of the bands</source>
      <translation>到達圏の区切り</translation>
    </message>
    <message>
      <source>Up to five numbers in the unit of travel, such as 5, 10, 20. By default round ones.</source>
      <translation>5, 10, 20 のように、移動の単位で5個までの数値を入力します。既定では切りのよい値です。</translation>
    </message>
    <message>
      <source>District name field</source>
      <translation>地区名フィールド</translation>
    </message>
    <message>
      <source>By default a field such as “name” or “名称”, else the id.</source>
      <translation>省略すると「name」「名称」などのフィールドを使い、なければIDを使います。</translation>
    </message>
    <message>
      <source>Longest walk (m)</source>
      <translation>徒歩距離の上限（m）</translation>
    </message>
    <message>
      <source>Each walk: to a stop, between two, from the last, or all the way.</source>
      <translation>停留所まで、乗換え、降車後、全行程の徒歩のそれぞれに適用します。</translation>
    </message>
    <message>
      <source>Most rides in a journey</source>
      <translation>1回の移動の最多乗車回数</translation>
    </message>
    <message>
      <source>With 3, people change at most twice.</source>
      <translation>3なら、乗換えは2回までです。</translation>
    </message>
    <message>
      <source>Time at the stop before boarding (seconds)</source>
      <translation>乗車前に停留所で待つ時間（秒）</translation>
    </message>
    <message>
      <source>People must be there this early.</source>
      <translation>この時間だけ早く着く必要があります。</translation>
    </message>
    <message>
      <source>Demand-responsive transport: wait (minutes)</source>
      <translation>デマンド交通：待ち時間（分）</translation>
    </message>
    <message>
      <source>From the time at which someone would like to leave.</source>
      <translation>出発したい時刻から乗車までの時間です。</translation>
    </message>
    <message>
      <source>Demand-responsive transport: speed (km/h)</source>
      <translation>デマンド交通：速度（km/h）</translation>
    </message>
    <message>
      <source>Over 1.4 times the straight line.</source>
      <translation>直線距離の1.4倍を走るものとします。</translation>
    </message>
    <message>
      <source>Demand-responsive transport: from</source>
      <translation>デマンド交通：開始時刻</translation>
    </message>
    <message>
      <source>Demand-responsive transport: until</source>
      <translation>デマンド交通：終了時刻</translation>
    </message>
    <message>
      <source>Every ride has ended by then.</source>
      <translation>すべての乗車がこの時刻までに終わります。</translation>
    </message>
    <message>
      <source>Scenario or GTFS zip file</source>
      <translation>シナリオまたはGTFSのzipファイル</translation>
    </message>
    <message>
      <source>Any layer of a scenario, its GeoPackage, or a GTFS zip file. Save your edits first.</source>
      <translation>シナリオのいずれかのレイヤ、そのGeoPackage、またはGTFSのzipファイルです。編集は先に保存してください。</translation>
    </message>
    <message>
      <source>Scenario: date, if it is a GTFS zip file</source>
      <translation>シナリオ：日付（GTFSのzipファイルの場合）</translation>
    </message>
    <message>
      <source>By default a weekday on which the most routes run.</source>
      <translation>省略すると、運行する路線が最も多い平日になります。</translation>
    </message>
    <message>
      <source>Scenario: use its settings where these are unchanged</source>
      <translation>シナリオ：変更していない設定はシナリオの値を使う</translation>
    </message>
    <message>
      <source>Untick this to go back to a default that the scenario was not made with.</source>
      <translation>シナリオの作成時と異なる既定値に戻すには、チェックを外します。</translation>
    </message>
    <message>
      <source>Baseline: scenario</source>
      <translation>比較対象：シナリオ</translation>
    </message>
    <message>
      <source>The scenario or GTFS zip file to compare with, such as today's.</source>
      <translation>現況など、比較するシナリオまたはGTFSのzipファイルです。</translation>
    </message>
    <message>
      <source>Way of travel</source>
      <translation>移動手段</translation>
    </message>
    <message>
      <source>Which of the streets people may walk on.</source>
      <translation>どの道路を歩けるかを決めます。</translation>
    </message>
    <message>
      <source>Every line as it is</source>
      <translation>すべてのラインをそのまま使う</translation>
    </message>
    <message>
      <source>Network: road class field</source>
      <translation>ネットワーク：道路種別フィールド</translation>
    </message>
    <message>
      <source>For roads that are not OpenStreetMap's. It may hold its classes, or words such as 国道, 市道 and 徒歩道.</source>
      <translation>OpenStreetMap以外の道路用です。OpenStreetMapの種別のほか、国道、市道、徒歩道などの語も使えます。</translation>
    </message>
    <message>
      <source>Network: road width field (m)</source>
      <translation>ネットワーク：幅員フィールド（m）</translation>
    </message>
    <message>
      <source>A car needs 2 m and a bus 4 m. A range such as “3m-5.5m未満” counts at its middle.</source>
      <translation>自動車には2 m、バスには4 mが必要です。「3m-5.5m未満」のような範囲は中央の値とします。</translation>
    </message>
    <message>
      <source>Network: bridge gaps of up to (m)</source>
      <translation>ネットワーク：接続するすき間の許容距離（m）</translation>
    </message>
    <message>
      <source>Lines that come this close are joined. It is in metres whatever the CRS.</source>
      <translation>この距離まで近づくラインどうしを接続します。CRSにかかわらずメートル単位です。</translation>
    </message>
    <message>
      <source>Network: join lines where they cross</source>
      <translation>ネットワーク：交差するラインを接続する</translation>
    </message>
    <message>
      <source>Also joins lines that cross with no shared vertex, if they are on the same level.</source>
      <translation>頂点を共有せずに交差するラインも、同じ階層であれば接続します。</translation>
    </message>
    <message>
      <source>Network: level field</source>
      <translation>ネットワーク：階層のフィールド</translation>
    </message>
    <message>
      <source>Lines with different values pass over each other. By default the fields layer, bridge and tunnel are used, if there are any.</source>
      <translation>値が異なるラインは立体交差として扱います。省略すると、フィールドlayer、bridge、tunnelがあればそれを使います。</translation>
    </message>
    <message>
      <source>Network: greatest distance of a point from it (m)</source>
      <translation>ネットワーク：地点からネットワークまでの最大距離（m）</translation>
    </message>
    <message>
      <source>Places further from the streets walk 1.3 times the straight line.</source>
      <translation>道路からこれより離れた地点は、直線距離の1.3倍を歩きます。</translation>
    </message>
    <message>
      <source>On foot: slopes slow people down</source>
      <translation>徒歩：坂道を考慮する</translation>
    </message>
    <message>
      <source>The lines need heights: run QGIS's “Drape (set Z value from raster)” on them first.</source>
      <translation>ラインに標高が必要です。先にQGISの「ドレープ（ラスタ値をZ値に代入）」を実行してください。</translation>
    </message>
    <message>
      <source>On foot: older walkers</source>
      <translation>徒歩：高齢の歩行者</translation>
    </message>
    <message>
      <source>They walk at three quarters of the speed, and are as slow down a slope as up it.</source>
      <translation>歩く速さは4分の3で、下り坂も上り坂と同じだけ遅くなります。</translation>
    </message>
    <message>
      <source>On foot: walking speed (km/h)</source>
      <translation>徒歩：歩行速度（km/h）</translation>
    </message>
    <message>
      <source>On the level.</source>
      <translation>平地での速さです。</translation>
    </message>
    <message>
      <source>Barriers: slow by this factor</source>
      <translation>バリア：所要時間の倍率</translation>
    </message>
    <message>
      <source>With 2, travel takes twice as long there. Leave it empty for barriers that close.</source>
      <translation>2なら、そこでは2倍の時間がかかります。通行止めにする場合は空欄にします。</translation>
    </message>
    <message>
      <source>Barriers: factor field</source>
      <translation>バリア：倍率フィールド</translation>
    </message>
    <message>
      <source>Each barrier's own factor. With 0 it closes.</source>
      <translation>バリアごとの倍率です。0は通行止めです。</translation>
    </message>
    <message>
      <source>Each resident's journey to the best destination, and back if that is asked, leg by leg.</source>
      <translation>住民ごとの、最も便利な目的地までの行程です。往復を調べる場合は帰りも含み、区間ごとに示します。</translation>
    </message>
    <message>
      <source>cut,budget,driver shortage,timetable,drop trips,add trips,short turn,demand-responsive,減便,増便</source>
      <translation>減便,増便,予算,運転者不足,ダイヤ,途中折り返し,デマンド交通,cut,budget</translation>
    </message>
    <message>
      <source>For saving or adding some of today's trips. To draw new routes, use {designroutes}.</source>
      <translation>現行の便を減らす・増やすときに使います。路線を新しく描くなら{designroutes}を使います。</translation>
    </message>
    <message>
      <source>Finds which trips to drop, add, move or turn short when there is less or more money, or fewer buses or drivers.</source>
      <translation>予算の増減や車両・運転者の減少に合わせて、どの便を減便・増便・時刻変更・短縮すべきかを求めます。</translation>
    </message>
    <message>
      <source>Choose today's scenario, the residents and the riders that you have counted. Without counts by route, the tool can only guess which routes are used. Then enter the change, and name any routes or trips that must stay.</source>
      <translation>現況のシナリオ、住民、利用実績を選びます。路線別の実績がないと、どの路線が使われているかは推測になります。次に増減を入力し、残すべき路線や便があれば指定します。</translation>
    </message>
    <message>
      <source>You get a list of changes, with what each saves and whom it hurts, and the plan beside today as “Compare scenarios” values it. Save the scenario to edit or publish it.</source>
      <translation>変更ごとの削減額と影響を受ける人の一覧と、「シナリオの比較評価」と同じ計算による現況との比較が得られます。編集や公開をするには、シナリオを保存してください。</translation>
    </message>
    <message>
      <source>Where people live, as points or polygons such as a census mesh. An OD table with its zones can stand in.</source>
      <translation>住民のいる場所で、国勢調査メッシュなどのポイントまたはポリゴンです。OD表とそのゾーンでも代用できます。</translation>
    </message>
    <message>
      <source>Such as stations, hospitals, shops and schools. Without them, people go to where others live.</source>
      <translation>駅、病院、商業施設、学校などです。指定しない場合、住民は他の住民の居住地へ向かいます。</translation>
    </message>
    <message>
      <source>Trips (OD table)</source>
      <translation>トリップ（OD表）</translation>
    </message>
    <message>
      <source>A table with a row for each origin and destination, and the trips between them.</source>
      <translation>出発地と目的地の組ごとに1行で、その間のトリップ数を持つ表です。</translation>
    </message>
    <message>
      <source>Zones of the OD table</source>
      <translation>OD表のゾーン</translation>
    </message>
    <message>
      <source>Points or polygons.</source>
      <translation>ポイントまたはポリゴンです。</translation>
    </message>
    <message>
      <source>Riders today, by route</source>
      <translation>現況の路線別利用実績</translation>
    </message>
    <message>
      <source>A table with a route's id or name, and its boardings.</source>
      <translation>路線のIDまたは名前と、乗車人数の表です。</translation>
    </message>
    <message>
      <source>Riders today, by stop</source>
      <translation>現況の停留所別利用実績</translation>
    </message>
    <message>
      <source>A table with the fields “stop”, an id or name, and “riders”, those who board there.</source>
      <translation>フィールド「停留所」（IDまたは名前）と「乗車人数」のある表です。</translation>
    </message>
    <message>
      <source>Riders today, from stop to stop</source>
      <translation>現況の停留所間の利用実績</translation>
    </message>
    <message>
      <source>A table with the fields “origin”, “destination” and “riders”.</source>
      <translation>フィールド「origin」「destination」「riders」のある表です。</translation>
    </message>
    <message>
      <source>Of today's cost: −10 saves a tenth, and 0 spends the same money better. Clear it to go by buses or drivers alone.</source>
      <translation>現況の経費に対する割合です。−10で1割削減、0で同じ予算のまま改善します。車両数や運転者数だけで決めるには空欄にします。</translation>
    </message>
    <message>
      <source>Change in buses</source>
      <translation>車両数の増減（台）</translation>
    </message>
    <message>
      <source>With −1, the timetable needs one bus fewer.</source>
      <translation>−1なら、必要な車両が1台少ないダイヤにします。</translation>
    </message>
    <message>
      <source>Change in drivers</source>
      <translation>運転者数の増減（人）</translation>
    </message>
    <message>
      <source>With −2, a day needs two duties fewer.</source>
      <translation>−2なら、1日の仕業が2つ少ないダイヤにします。</translation>
    </message>
    <message>
      <source>Routes to leave as they are</source>
      <translation>変更しない路線</translation>
    </message>
    <message>
      <source>Their names or ids, with commas between.</source>
      <translation>名前またはIDをカンマで区切ります。</translation>
    </message>
    <message>
      <source>Trips to leave as they are</source>
      <translation>変更しない便</translation>
    </message>
    <message>
      <source>Their ids, such as those of school buses.</source>
      <translation>通学便などの便IDです。</translation>
    </message>
    <message>
      <source>Leave the first and last buses as they are</source>
      <translation>始発と最終便を変更しない</translation>
    </message>
    <message>
      <source>From each stop to the next.</source>
      <translation>隣り合う停留所の区間ごとに判定します。</translation>
    </message>
    <message>
      <source>Leave routes that run beyond the residents as they are</source>
      <translation>住民データの範囲外を走る路線を変更しない</translation>
    </message>
    <message>
      <source>The model misses their riders, so cutting them would look free.</source>
      <translation>モデルがその利用者を捉えないため、減便しても影響がないように見えてしまいます。</translation>
    </message>
    <message>
      <source>Least buses a day</source>
      <translation>1日の最低便数</translation>
    </message>
    <message>
      <source>From each stop to the next, all routes together. Where fewer run today, they all stay.</source>
      <translation>隣り合う停留所の区間ごとの、全路線の合計です。現況がこれより少ない区間は、すべての便を残します。</translation>
    </message>
    <message>
      <source>Most changes</source>
      <translation>変更の数の上限</translation>
    </message>
    <message>
      <source>A change is to one round trip, or hands over one route.</source>
      <translation>1往復の変更、または1路線の転換を1件と数えます。</translation>
    </message>
    <message>
      <source>Round trips may be moved</source>
      <translation>往復の時刻変更を認める</translation>
    </message>
    <message>
      <source>By up to an hour, to even out a gap.</source>
      <translation>間隔をならすため、最大1時間ずらします。</translation>
    </message>
    <message>
      <source>Round trips may turn short</source>
      <translation>途中での折り返しを認める</translation>
    </message>
    <message>
      <source>They leave out about the last quarter or half.</source>
      <translation>終点側のおよそ4分の1または半分を省きます。</translation>
    </message>
    <message>
      <source>Thin routes may become demand-responsive</source>
      <translation>利用の少ない路線のデマンド交通への転換を認める</translation>
    </message>
    <message>
      <source>Where that is cheaper, which only counts of riders can tell.</source>
      <translation>そのほうが安い場合に限ります。判断には利用実績が必要です。</translation>
    </message>
    <message>
      <source>How many people each draws, such as its jobs or visitors. Without it, all draw alike.</source>
      <translation>従業者数や来訪者数など、各地点の集客力です。指定しない場合はすべて同じとします。</translation>
    </message>
    <message>
      <source>Origin field</source>
      <translation>出発地のフィールド</translation>
    </message>
    <message>
      <source>The id of the site or zone where the trips start. By default a field such as “origin”.</source>
      <translation>トリップが始まる地点またはゾーンのIDです。省略すると「origin」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Destination field</source>
      <translation>目的地のフィールド</translation>
    </message>
    <message>
      <source>The id of the site or zone where the trips end. By default a field such as “destination”.</source>
      <translation>トリップが終わる地点またはゾーンのIDです。省略すると「destination」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Number of trips field</source>
      <translation>トリップ数のフィールド</translation>
    </message>
    <message>
      <source>By default a field such as “flow” or “trips”; if there is none, each row is one trip.</source>
      <translation>省略すると「flow」「trips」などのフィールドを使い、なければ各行を1トリップとして数えます。</translation>
    </message>
    <message>
      <source>Zone id field</source>
      <translation>ゾーンのIDフィールド</translation>
    </message>
    <message>
      <source>Riders today (boardings a day)</source>
      <translation>現況の利用者数（1日の乗車人数）</translation>
    </message>
    <message>
      <source>On all of today's routes together. Counts by route are far better.</source>
      <translation>現況の全路線の合計です。路線別の実績があれば、精度は大きく上がります。</translation>
    </message>
    <message>
      <source>The tables of riders count</source>
      <translation>利用実績の表の集計期間</translation>
    </message>
    <message>
      <source>A field whose name tells, such as “annual_riders” or “年間利用者数”, is read as that.</source>
      <translation>「annual_riders」や「年間利用者数」のように名前で期間がわかるフィールドは、その期間として読みます。</translation>
    </message>
    <message>
      <source>One day</source>
      <translation>1日</translation>
    </message>
    <message>
      <source>One year</source>
      <translation>1年</translation>
    </message>
    <message>
      <source>People with a stop of any operator in reach today (%)</source>
      <translation>全事業者を合わせた現況の人口カバー率（%）</translation>
    </message>
    <message>
      <source>If today's scenario reaches fewer, other operators serve the rest, and a new route wins fewer riders. The default is Japan's mean. Enter 0 if the scenario has every operator.</source>
      <translation>現況のシナリオのカバー率がこれより低い場合、残りは他の事業者が担っているとみなし、新しい路線の利用者を少なく見積もります。既定値は全国平均です。すべての事業者を含むシナリオでは0にしてください。</translation>
    </message>
    <message>
      <source>Riders by route: route field</source>
      <translation>路線別利用実績：路線のフィールド</translation>
    </message>
    <message>
      <source>By default a field such as “route” or “路線名”.</source>
      <translation>既定では「route」や「路線名」などのフィールドです。</translation>
    </message>
    <message>
      <source>Riders by route: riders field</source>
      <translation>路線別利用実績：利用者数のフィールド</translation>
    </message>
    <message>
      <source>By default a field such as “riders” or “利用者数”.</source>
      <translation>既定では「riders」や「利用者数」などのフィールドです。</translation>
    </message>
    <message>
      <source>Cost of a bus per km</source>
      <translation>バスの走行費用（円/km）</translation>
    </message>
    <message>
      <source>In service. The default is a full cost in yen, with the driver and the vehicle.</source>
      <translation>実車キロあたりです。既定値は、運転者と車両を含む総原価（円）です。</translation>
    </message>
    <message>
      <source>Cost of a bus per hour</source>
      <translation>バスの時間あたり経費（円/時）</translation>
    </message>
    <message>
      <source>In service, on top of its km.</source>
      <translation>実車時間あたりで、キロあたりの経費に加算します。</translation>
    </message>
    <message>
      <source>Cost of a bus per day</source>
      <translation>バス1台の固定費（円/日）</translation>
    </message>
    <message>
      <source>For each vehicle, on top of its km. Enter 0 if your cost per km includes the vehicle and the driver.</source>
      <translation>走行費用とは別に、車両ごとにかかる費用です。1kmあたりの費用に車両費と人件費を含めた場合は、0にしてください。</translation>
    </message>
    <message>
      <source>Cost of a driver per day</source>
      <translation>運転者1人の経費（円/日）</translation>
    </message>
    <message>
      <source>For each duty, on top of the rest.</source>
      <translation>1仕業あたりで、他の経費に加算します。</translation>
    </message>
    <message>
      <source>What today's buses cost in a year</source>
      <translation>現況のバスの年間経費（円）</translation>
    </message>
    <message>
      <source>If you know it, the other costs of the buses are scaled so that today meets it.</source>
      <translation>入力すると、現況がこの額になるようにバスの各単価を調整します。</translation>
    </message>
    <message>
      <source>Demand-responsive transport: cost per trip</source>
      <translation>デマンド交通：1トリップの費用（円）</translation>
    </message>
    <message>
      <source>What the town pays to carry one person one way.</source>
      <translation>1人を片道運ぶために自治体が負担する費用です。</translation>
    </message>
    <message>
      <source>Fare per ride</source>
      <translation>運賃（円/回）</translation>
    </message>
    <message>
      <source>The mean that is paid today, with passes and discounts. It gives the revenue.</source>
      <translation>定期券や割引を含めた、現況の平均支払額です。収入の計算に使います。</translation>
    </message>
    <message>
      <source>Fare per ride after the change</source>
      <translation>変更後の運賃（円/回）</translation>
    </message>
    <message>
      <source>By default today's.</source>
      <translation>既定では現況と同じです。</translation>
    </message>
    <message>
      <source>Value of time per hour</source>
      <translation>時間価値（円/時）</translation>
    </message>
    <message>
      <source>What an hour of one person's travel is worth, in the same money as the costs.</source>
      <translation>1人の移動1時間の価値です。費用と同じ通貨で入力します。</translation>
    </message>
    <message>
      <source>Days like this one in a year</source>
      <translation>1年の運行日数（この日に換算）</translation>
    </message>
    <message>
      <source>Count a quieter day as a part of one. It links the figures of a day to those of a year.</source>
      <translation>便の少ない日は1日未満に換算します。1日の数値と1年の数値の換算に使います。</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>通貨</translation>
    </message>
    <message>
      <source>Its sign or code, such as € or EUR, for the report. In Japan it is the yen by default.</source>
      <translation>レポートに表示する通貨の記号かコード（€、EURなど）です。省略すると円になります。</translation>
    </message>
    <message>
      <source>Places on a bus</source>
      <translation>バスの定員（人）</translation>
    </message>
    <message>
      <source>Seated and standing.</source>
      <translation>座席と立席の合計です。</translation>
    </message>
    <message>
      <source>CO₂ of a bus (kg per km)</source>
      <translation>バスのCO₂排出量（kg/km）</translation>
    </message>
    <message>
      <source>The default is for diesel.</source>
      <translation>既定値はディーゼル車のものです。</translation>
    </message>
    <message>
      <source>Layover (minutes)</source>
      <translation>折り返し時間（分）</translation>
    </message>
    <message>
      <source>The least rest after each run.</source>
      <translation>1便ごとに終点で確保する最低限の時間です。</translation>
    </message>
    <message>
      <source>Buses may run empty between terminals</source>
      <translation>起終点の間の回送を認める</translation>
    </message>
    <message>
      <source>Between stops of one name they always may, in no time.</source>
      <translation>同じ名前の停留所の間は、常に時間をかけずに移れます。</translation>
    </message>
    <message>
      <source>Speed of empty runs (km/h)</source>
      <translation>回送の速度（km/h）</translation>
    </message>
    <message>
      <source>On the roads if they are given, and else over 1.3 times the straight line.</source>
      <translation>道路があれば道路上を、なければ直線距離の1.3倍を走ります。</translation>
    </message>
    <message>
      <source>Each operator keeps its own buses and drivers</source>
      <translation>車両と運転者を事業者ごとに分ける</translation>
    </message>
    <message>
      <source>Otherwise any bus may run any trip.</source>
      <translation>チェックしない場合、どの車両もどの便にも使えます。</translation>
    </message>
    <message>
      <source>Drivers: longest duty (hours)</source>
      <translation>運転者：1日の拘束時間の上限（時間）</translation>
    </message>
    <message>
      <source>From signing on to signing off. 13 leaves 11 hours of rest.</source>
      <translation>始業から終業までです。13時間なら休息期間は11時間です。</translation>
    </message>
    <message>
      <source>Drivers: most driving a day (hours)</source>
      <translation>運転者：1日の運転時間の上限（時間）</translation>
    </message>
    <message>
      <source>Empty runs included.</source>
      <translation>回送を含みます。</translation>
    </message>
    <message>
      <source>Drivers: most driving between rests (hours)</source>
      <translation>運転者：連続運転時間の上限（時間）</translation>
    </message>
    <message>
      <source>A rest may be made up of several breaks.</source>
      <translation>休憩は何回かに分けられます。</translation>
    </message>
    <message>
      <source>Drivers: rest (minutes)</source>
      <translation>運転者：休憩の合計（分）</translation>
    </message>
    <message>
      <source>Once the breaks add up to this, the driving counts anew.</source>
      <translation>休憩の合計がこの長さに達すると、連続運転時間を数え直します。</translation>
    </message>
    <message>
      <source>Drivers: shortest break (minutes)</source>
      <translation>運転者：1回の休憩の最短（分）</translation>
    </message>
    <message>
      <source>A shorter wait is no break.</source>
      <translation>これより短い待ち時間は休憩に数えません。</translation>
    </message>
    <message>
      <source>Drivers: signing on and off (minutes)</source>
      <translation>運転者：始業・終業の点呼など（分）</translation>
    </message>
    <message>
      <source>Both together, with the checks of the bus.</source>
      <translation>車両の点検を含む、始業と終業の合計です。</translation>
    </message>
    <message>
      <source>Drivers: most hours on duty a year</source>
      <translation>運転者：1年の拘束時間の上限（時間）</translation>
    </message>
    <message>
      <source>It decides how many must be employed.</source>
      <translation>雇用が必要な人数を決めます。</translation>
    </message>
    <message>
      <source>Today: scenario or GTFS zip file</source>
      <translation>現況：シナリオまたはGTFSのzipファイル</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>乱数シード</translation>
    </message>
    <message>
      <source>Another seed draws another sample of the residents' journeys.</source>
      <translation>シードを変えると、住民の移動の標本が変わります。</translation>
    </message>
    <message>
      <source>Name of the scenario</source>
      <translation>シナリオ名</translation>
    </message>
    <message>
      <source>As reports are to call it, such as “Plan A”. If empty, the name of its file.</source>
      <translation>「案A」など、レポートに表示する名前です。空欄ならファイル名を使います。</translation>
    </message>
    <message>
      <source>Check and repair a network</source>
      <translation>ネットワークの点検と修復</translation>
    </message>
    <message>
      <source>network,roads,OpenStreetMap,topology,islands,gaps,one-way,repair,clean</source>
      <translation>ネットワーク,道路,トポロジ,孤立,すき間,一方通行,修復,点検,network,roads,OpenStreetMap,topology,islands,gaps,one-way,repair,clean</translation>
    </message>
    <message>
      <source>For roads on which a tool found no way, or a long way round. For distances, use {travelmatrix}.</source>
      <translation>経路が見つからない、または大きく迂回するときに使います。距離を求めるなら{travelmatrix}を使います。</translation>
    </message>
    <message>
      <source>Maps the islands, near misses, crossings without a junction and one-way traps of a network, and writes a repaired copy.</source>
      <translation>ネットワークの孤立部分、接続漏れ、ノードのない交差、一方通行の袋小路を地図に示し、修復したコピーを出力します。</translation>
    </message>
    <message>
      <source>Bridges and tunnels are never joined to the roads that they pass. For OpenStreetMap roads, a way of travel keeps those that are open to it.</source>
      <translation>橋とトンネルは、立体交差する道路には接続しません。OpenStreetMapの道路では、移動手段を選ぶと通行できる道路だけを残します。</translation>
    </message>
    <message>
      <source>Network (roads or railways)</source>
      <translation>ネットワーク（道路・鉄道）</translation>
    </message>
    <message>
      <source>Roads or railways as lines, in any CRS. They are joined wherever they share a vertex.</source>
      <translation>道路や鉄道のラインです。CRSは問いません。頂点を共有する箇所で接続されます。</translation>
    </message>
    <message>
      <source>Lines to keep</source>
      <translation>残すライン</translation>
    </message>
    <message>
      <source>The same as a way of travel, which goes first.</source>
      <translation>移動手段と同じ働きをします。移動手段が優先されます。</translation>
    </message>
    <message>
      <source>All lines</source>
      <translation>すべてのライン</translation>
    </message>
    <message>
      <source>OpenStreetMap roads for walking</source>
      <translation>OpenStreetMapの歩行者が通れる道路</translation>
    </message>
    <message>
      <source>OpenStreetMap roads for buses</source>
      <translation>OpenStreetMapのバスが通れる道路</translation>
    </message>
    <message>
      <source>A near miss is within (m)</source>
      <translation>接続漏れとみなす距離（m）</translation>
    </message>
    <message>
      <source>How close to another line a dead end must be.</source>
      <translation>行き止まりの端点から別のラインまでの距離が、これ以下のものを接続漏れとします。</translation>
    </message>
    <message>
      <source>Join the near misses</source>
      <translation>接続漏れをつなぐ</translation>
    </message>
    <message>
      <source>A short link is added across each gap.</source>
      <translation>すき間ごとに短いリンクを追加します。</translation>
    </message>
    <message>
      <source>Remove the islands</source>
      <translation>孤立部分を削除する</translation>
    </message>
    <message>
      <source>Keeps only the longest connected piece.</source>
      <translation>つながっている部分のうち、延長が最大のものだけを残します。</translation>
    </message>
    <message>
      <source>Remove the one-way traps</source>
      <translation>一方通行の袋小路を削除する</translation>
    </message>
    <message>
      <source>Removes lines that cannot be both reached and left.</source>
      <translation>入れない、または出られないラインを削除します。</translation>
    </message>
    <message>
      <source>It sets which roads are open, their one-way rules and their speeds, from the tags of OpenStreetMap or Overture. For other roads, choose the class or width field.</source>
      <translation>OpenStreetMapやOvertureのタグから、通行できる道路、一方通行、速度を決めます。その他の道路では、種別または幅員のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>By car</source>
      <translation>自動車</translation>
    </message>
    <message>
      <source>By bus</source>
      <translation>バス</translation>
    </message>
    <message>
      <source>Network: one-way field</source>
      <translation>ネットワーク：一方通行のフィールド</translation>
    </message>
    <message>
      <source>The field that marks one-way lines, such as OpenStreetMap's “oneway”.</source>
      <translation>OpenStreetMapの「oneway」など、一方通行を表すフィールドです。</translation>
    </message>
    <message>
      <source>Network: value for one-way as drawn</source>
      <translation>ネットワーク：順方向の一方通行を表す値</translation>
    </message>
    <message>
      <source>Leave all three values empty for OpenStreetMap's codes (yes, -1, no; or F, T, B).</source>
      <translation>OpenStreetMapのコード（yes、-1、no、またはF、T、B）であれば、3つとも空欄のままにします。</translation>
    </message>
    <message>
      <source>Network: value for one-way against the drawing</source>
      <translation>ネットワーク：逆方向の一方通行を表す値</translation>
    </message>
    <message>
      <source>Network: value for both ways</source>
      <translation>ネットワーク：両方向を表す値</translation>
    </message>
    <message>
      <source>Network: default direction</source>
      <translation>ネットワーク：既定の通行方向</translation>
    </message>
    <message>
      <source>For lines with no one-way value, or an unknown one.</source>
      <translation>一方通行の値がないか、値が不明なラインに使います。</translation>
    </message>
    <message>
      <source>One-way as drawn</source>
      <translation>順方向（ラインの向き）のみ</translation>
    </message>
    <message>
      <source>One-way against the drawing</source>
      <translation>逆方向のみ</translation>
    </message>
    <message>
      <source>Both ways</source>
      <translation>両方向</translation>
    </message>
    <message>
      <source>Join the crossings</source>
      <translation>ノードのない交差をつなぐ</translation>
    </message>
    <message>
      <source>Makes a junction where lines cross on the same level. Look at them on the map first.</source>
      <translation>同じ階層でラインが交差する箇所を交差点にします。先に地図で確認してください。</translation>
    </message>
    <message>
      <source>compare,scenario,ridership,riders,cost recovery,subsidy,benefit,timetable,GTFS,収支率</source>
      <translation>比較,シナリオ,利用者数,収支率,補助,公的負担,便益,ダイヤ,GTFS,compare</translation>
    </message>
    <message>
      <source>For the figures that go to a council. To find the change in the first place, use {adjustservice}.</source>
      <translation>議会や協議会に出す数値を求めるときに使います。見直し案そのものを作るなら{adjustservice}を使います。</translation>
    </message>
    <message>
      <source>Sets today's timetable beside its alternatives: riders, buses, drivers, cost, revenue and subsidy, and who gains and who loses.</source>
      <translation>現況のダイヤと代替案を並べ、利用者数、車両、運転者、経費、収入、公的負担、便利になる人と不便になる人を示します。</translation>
    </message>
    <message>
      <source>Choose today's scenario, the residents, and the riders that you have counted, by route if you can. The model is fitted to those, and each alternative is a change from them. Without counts you get only service and access.</source>
      <translation>現況のシナリオ、住民、利用実績（できれば路線別）を選びます。モデルを実績に合わせ、各代替案はそこからの変化として計算します。実績がない場合は、サービス水準とアクセスのみを示します。</translation>
    </message>
    <message>
      <source>The default costs are in yen. Enter what the buses cost last year, or your own cost per km. The figures of a change that a model can use are those of the first alternative.</source>
      <translation>経費の既定値は円単位です。昨年度のバスの経費か、1kmあたりの走行費用を入力してください。モデルで使える増減の数値は、最初の代替案のものです。</translation>
    </message>
    <message>
      <source>Alternatives</source>
      <translation>代替案</translation>
    </message>
    <message>
      <source>Scenarios or GTFS zip files. With none, you see today alone.</source>
      <translation>シナリオまたはGTFSのzipファイルです。指定しない場合は現況のみを示します。</translation>
    </message>
    <message>
      <source>station,stop,spacing,corridor,railway,bus,BRT,tram,consolidation,OD,loop</source>
      <translation>駅配置,駅間隔,停留所,バス停,統廃合,鉄道,バス,路面電車,循環,コミュニティバス,station,stop,spacing,corridor,railway,bus,BRT,tram,consolidation,OD,loop</translation>
    </message>
    <message>
      <source>For moving or thinning the stops of one line. To change its trips, use {adjustservice}.</source>
      <translation>1つの路線の停留所を移す・減らすときに使います。便数を見直すなら{adjustservice}を使います。</translation>
    </message>
    <message>
      <source>Finds where a railway or bus route should stop.</source>
      <translation>鉄道やバスの路線のどこに駅・停留所を置くべきかを求めます。</translation>
    </message>
    <message>
      <source>More stations shorten the way to the line, but cost money and delay everyone who rides through. The tool finds the layout with the greatest net benefit, and compares it with today's stations.</source>
      <translation>駅を増やすと駅までは近くなりますが、費用がかかり、通過する乗客の所要時間も延びます。純便益が最大となる駅配置を求め、現況の駅と比較します。</translation>
    </message>
    <message>
      <source>Choose a scenario or a GTFS zip file and name its route, or choose a line and today's stations. For the riders, give an OD table with its zones, or residents, or counts at the stops.</source>
      <translation>シナリオまたはGTFSのzipファイルを選んで路線名を入力するか、路線のラインと現況の駅を選びます。利用者のデータには、OD表とゾーン、住民、停留所別乗降人数のいずれかを指定します。</translation>
    </message>
    <message>
      <source>For a bus, the report gives the running time before and after, whether a whole bus is saved, and who walks further. Save the scenario to get the changed timetable. For a loop drawn as a line, choose the bus settings, and tick “The route runs one way only” if it does.</source>
      <translation>バスの場合、変更前後の所要時間、車両を1台減らせるかどうか、停留所が遠くなる人をレポートに示します。シナリオを保存すると、変更後のダイヤが得られます。ラインで描いた循環路線ではバスの設定を選び、片回りであれば「片方向のみ運行する」にチェックを入れてください。</translation>
    </message>
    <message>
      <source>Always enter your own station cost. Speeds, the value of time (by default in yen), the transfer penalty, fixed stations, stretches without stations, spacing limits and choosing only among today's are under Advanced Parameters.</source>
      <translation>駅の費用は必ず実情に合わせて入力してください。速度、時間価値（既定値は円）、乗り換え費用、固定駅、駅を置けない区間、駅間隔の条件、現況の駅だけから選ぶ設定は「詳細パラメータ」にあります。</translation>
    </message>
    <message>
      <source>Or the route as a line</source>
      <translation>または路線のライン</translation>
    </message>
    <message>
      <source>One route without branches. If the layer has several, select the features of one and tick “Selected features only”. Chainage follows the direction of the first.</source>
      <translation>分岐のない1路線です。レイヤに複数の路線がある場合は、1路線分を選択し、選択したものだけを使う設定にしてください。キロ程は最初のラインの向きに測ります。</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>ゾーン</translation>
    </message>
    <message>
      <source>The places that the OD table's ids refer to: points or polygons. With a scenario, by default its stops.</source>
      <translation>OD表のIDが指す場所（ポイントまたはポリゴン）です。シナリオを使う場合、既定ではその停留所です。</translation>
    </message>
    <message>
      <source>They are valued too, and each is marked as kept, moved or removed.</source>
      <translation>現況の駅配置も評価し、駅ごとに存続・移設・廃止を示します。</translation>
    </message>
    <message>
      <source>Fixed stations</source>
      <translation>固定駅</translation>
    </message>
    <message>
      <source>Interchanges and others that every layout has. The line's ends are always stations.</source>
      <translation>乗換駅など、どの配置にも必ず含める駅です。路線の起終点は常に駅になります。</translation>
    </message>
    <message>
      <source>Stretches where no station may stand</source>
      <translation>駅を置けない区間</translation>
    </message>
    <message>
      <source>Polygons over the line, or lines drawn along it.</source>
      <translation>路線に重なるポリゴンか、路線に沿って描いたラインです。</translation>
    </message>
    <message>
      <source>Stretches with their own station cost</source>
      <translation>駅の費用が異なる区間</translation>
    </message>
    <message>
      <source>Residents, in place of an OD table</source>
      <translation>住民（OD表の代わり）</translation>
    </message>
    <message>
      <source>Where people live, as points or polygons such as a census mesh. They also show who walks further.</source>
      <translation>国勢調査のメッシュなど、人の住む場所を表すポイントまたはポリゴンです。停留所が遠くなる人の集計にも使います。</translation>
    </message>
    <message>
      <source>Counts at today's stops, in place of an OD table</source>
      <translation>停留所別乗降人数（OD表の代わり）</translation>
    </message>
    <message>
      <source>A table with each stop's id or name, its boardings a day on this route and, if known, its alightings.</source>
      <translation>各停留所のIDまたは名称、この路線の1日の乗車人数、分かれば降車人数を記した表です。</translation>
    </message>
    <message>
      <source>Bus or rail settings</source>
      <translation>バス・鉄道の設定</translation>
    </message>
    <message>
      <source>For a bus, the settings that you leave unchanged become: walking at 4.8 km/h and counted twice, running at 20 km/h, 20 seconds a stop, 1,000 a day for a new stop and 30 for a kept one, steps of 200 m and a reach of 500 m.</source>
      <translation>バスでは、変更していない設定が次の値になります：徒歩4.8km/h（時間は2倍に換算）、走行20km/h、1停車20秒、停留所の費用は新設1日1,000・存続1日30、候補の間隔200m、沿線の範囲500m。</translation>
    </message>
    <message>
      <source>Automatic: bus for a scenario's bus or tram, or a one-way route</source>
      <translation>自動（シナリオのバス・路面電車と片方向の路線はバス）</translation>
    </message>
    <message>
      <source>Bus, reached on foot</source>
      <translation>バス（徒歩でアクセス）</translation>
    </message>
    <message>
      <source>Railway, or exactly the advanced parameters</source>
      <translation>鉄道、または詳細パラメータのとおり</translation>
    </message>
    <message>
      <source>Route of the scenario</source>
      <translation>シナリオの路線</translation>
    </message>
    <message>
      <source>Its name, a part of that, or its id. If each direction is a route of its own, enter both with a comma between.</source>
      <translation>路線の名称、その一部、またはIDです。上りと下りが別の路線になっている場合は、コンマで区切って両方を入力します。</translation>
    </message>
    <message>
      <source>The route runs one way only</source>
      <translation>片方向のみ運行する</translation>
    </message>
    <message>
      <source>In the direction in which its line is drawn, as round a loop. A scenario's route needs no tick.</source>
      <translation>片回りの循環路線のように、ラインの向きにだけ運行します。シナリオの路線ではチェックは不要です。</translation>
    </message>
    <message>
      <source>Today's riders a day on this route</source>
      <translation>この路線の現況の利用者数（人/日）</translation>
    </message>
    <message>
      <source>For use with residents. By default 2 for every 100 residents within reach, and at most 10 a trip.</source>
      <translation>住民のレイヤと併せて使います。既定では沿線住民100人あたり2人で、1便あたり10人を上限とします。</translation>
    </message>
    <message>
      <source>Counts: stop field</source>
      <translation>乗降人数：停留所のフィールド</translation>
    </message>
    <message>
      <source>A stop's id or name. By default a field such as “stop”.</source>
      <translation>停留所のIDまたは名称です。既定では「停留所名」などのフィールドです。</translation>
    </message>
    <message>
      <source>Counts: boardings field</source>
      <translation>乗降人数：乗車人数のフィールド</translation>
    </message>
    <message>
      <source>By default a field such as “boardings”.</source>
      <translation>既定では「乗車人数」などのフィールドです。</translation>
    </message>
    <message>
      <source>Counts: alightings field</source>
      <translation>乗降人数：降車人数のフィールド</translation>
    </message>
    <message>
      <source>By default a field such as “alightings”, if there is one.</source>
      <translation>既定では、あれば「降車人数」などのフィールドです。</translation>
    </message>
    <message>
      <source>Weight of a minute off the vehicle</source>
      <translation>車外の時間の重み</translation>
    </message>
    <message>
      <source>For a bus route or a scenario's route: how many minutes on board are as bad as one of walking. By default 2 with the bus settings, and otherwise 1.</source>
      <translation>バス路線またはシナリオの路線で、徒歩の1分が乗車の何分に相当するかを表します。省略すると、バスの設定では2、それ以外では1です。</translation>
    </message>
    <message>
      <source>The bus stands at every stop</source>
      <translation>バスはすべての停留所に停車する</translation>
    </message>
    <message>
      <source>Otherwise a scenario's bus passes a stop where nobody gets on or off, so removing a quiet one saves little.</source>
      <translation>チェックしない場合、シナリオのバスは乗降のない停留所を通過するため、利用の少ない停留所を廃止しても時間はあまり縮まりません。</translation>
    </message>
    <message>
      <source>The least rest after each trip, for counting buses. By default 5, or less if today's timetable leaves less.</source>
      <translation>車両数の計算に使う、各便の後の最小の待機時間です。既定では5分で、現況のダイヤの折り返しがそれより短ければその時間です。</translation>
    </message>
    <message>
      <source>Speed of getting to a station (km/h)</source>
      <translation>駅までのアクセス速度（km/h）</translation>
    </message>
    <message>
      <source>How fast people travel beside the line, to a station or all the way: 15 by bus, or 4.8 on foot.</source>
      <translation>駅や目的地まで、この路線を使わずに移動する速度です。バスなら15、徒歩なら4.8が目安です。</translation>
    </message>
    <message>
      <source>Speed of the train or bus (km/h)</source>
      <translation>列車・バスの走行速度（km/h）</translation>
    </message>
    <message>
      <source>The running speed between stops.</source>
      <translation>駅と駅の間を走るときの速度です。</translation>
    </message>
    <message>
      <source>Time lost at each stop (seconds)</source>
      <translation>1回の停車による損失時間（秒）</translation>
    </message>
    <message>
      <source>Standing, braking and speeding up again.</source>
      <translation>停車時間と、加減速による時間損失の合計です。</translation>
    </message>
    <message>
      <source>Waiting, changing and any extra fare, once for each trip. People ride only if they save more.</source>
      <translation>待ち時間、乗り換え時間、追加の運賃を時間に換算した値で、1トリップに1回かかります。これより多く時間を短縮できる人だけが乗車します。</translation>
    </message>
    <message>
      <source>Value of travellers' time (money an hour)</source>
      <translation>旅行者の時間価値（円/時）</translation>
    </message>
    <message>
      <source>What an hour of a traveller's time is worth, in the same money as the costs.</source>
      <translation>旅行者の1時間を金額に換算した値です。単位は費用とそろえてください。</translation>
    </message>
    <message>
      <source>Cost of a station (money a day)</source>
      <translation>1駅の費用（円/日）</translation>
    </message>
    <message>
      <source>Building and running one station, in the same money as the value of time; the defaults are in yen. The ends and fixed stations cost nothing. With the bus settings, an unchanged 100,000 becomes 1,000.</source>
      <translation>1駅の建設・運営費用です。金額の単位は時間価値とそろえてください。起終点と固定駅の費用は計上しません。バスの設定では、100,000のままなら1,000として計算します。</translation>
    </message>
    <message>
      <source>Cost of keeping one of today's stations (money a day)</source>
      <translation>現況の駅を存続させる費用（円/日）</translation>
    </message>
    <message>
      <source>By default the same as a new station in its place. Enter less if it is already paid for.</source>
      <translation>省略すると、同じ場所に新設する場合と同額です。建設費を支払い済みなら、低い値を入力してください。</translation>
    </message>
    <message>
      <source>Cost of the whole line (money a day)</source>
      <translation>路線全体の費用（円/日）</translation>
    </message>
    <message>
      <source>Track and vehicles. It lowers the net benefit of every layout alike.</source>
      <translation>線路や車両の費用です。どの配置の純便益からも同じ額を差し引きます。</translation>
    </message>
    <message>
      <source>Station cost field of those stretches</source>
      <translation>その区間の駅の費用のフィールド（円/日）</translation>
    </message>
    <message>
      <source>Per day. It replaces the usual station cost there.</source>
      <translation>1日あたりの費用です。その区間では、通常の駅の費用の代わりに使います。</translation>
    </message>
    <message>
      <source>The approximation is the paper's formula: instant, but without a proof. The report shows both.</source>
      <translation>連続体近似は論文の式による解法で、すぐに求まりますが最適性の保証はありません。レポートには両方を載せます。</translation>
    </message>
    <message>
      <source>Step between possible stations (m)</source>
      <translation>駅の候補位置の刻み幅（m）</translation>
    </message>
    <message>
      <source>Stations stand at multiples of this chainage, or where one is today.</source>
      <translation>キロ程がこの値の倍数になる位置と、現況の駅の位置が候補になります。</translation>
    </message>
    <message>
      <source>Number of stations, besides the ends and fixed ones</source>
      <translation>駅数（起終点と固定駅を除く）</translation>
    </message>
    <message>
      <source>Exactly this many, kept ones included. By default, as many as give the greatest net benefit.</source>
      <translation>存続する駅を含めて、ちょうどこの数にします。省略すると、純便益が最大となる数にします。</translation>
    </message>
    <message>
      <source>Least spacing (m)</source>
      <translation>最小駅間隔（m）</translation>
    </message>
    <message>
      <source>It does not apply between two fixed stations.</source>
      <translation>固定駅どうしの間には適用しません。</translation>
    </message>
    <message>
      <source>Greatest spacing (m)</source>
      <translation>最大駅間隔（m）</translation>
    </message>
    <message>
      <source>By default there is no limit.</source>
      <translation>省略すると制限しません。</translation>
    </message>
    <message>
      <source>Choose only among today's stations</source>
      <translation>現況の駅の中からのみ選ぶ</translation>
    </message>
    <message>
      <source>To thin out the stops of a bus route.</source>
      <translation>バス停の統廃合を検討するときに使います。</translation>
    </message>
    <message>
      <source>Name field of today's stations</source>
      <translation>現況の駅の名称フィールド</translation>
    </message>
    <message>
      <source>For the labels and the report. By default a field such as “name” or “名称”, else the id.</source>
      <translation>ラベルとレポートに使います。省略すると「name」「名称」などのフィールドを使い、なければIDを使います。</translation>
    </message>
    <message>
      <source>Join line ends within (m)</source>
      <translation>端点をつなぐ許容距離（m）</translation>
    </message>
    <message>
      <source>Closes small gaps between the parts of the line.</source>
      <translation>路線のラインの間にある小さなすき間をつなぎます。</translation>
    </message>
    <message>
      <source>Greatest distance of a zone from the route (m)</source>
      <translation>路線からゾーンまでの許容距離（m）</translation>
    </message>
    <message>
      <source>Zones further from the line are left out with their trips, and listed.</source>
      <translation>路線からこれより遠いゾーンは、そのトリップとともに除外し、一覧に示します。</translation>
    </message>
    <message>
      <source>Greatest distance of a station from the route (m)</source>
      <translation>路線から駅までの許容距離（m）</translation>
    </message>
    <message>
      <source>Today's stations, fixed stations and stretches drawn as lines count only this near the line.</source>
      <translation>現況の駅、固定駅、ラインで描いた区間は、路線からこの距離以内のものだけを使います。</translation>
    </message>
    <message>
      <source>Stations are the same within (m)</source>
      <translation>同じ駅とみなす距離（m）</translation>
    </message>
    <message>
      <source>Along the line. It joins the two poles of a bus stop, and tells a kept station from a moved one.</source>
      <translation>路線に沿った距離です。上下線のバス停を1つにまとめるときと、存続か移設かの判定に使います。</translation>
    </message>
    <message>
      <source>Time limit for solving (seconds)</source>
      <translation>計算の制限時間（秒）</translation>
    </message>
    <message>
      <source>When it runs out you get the best plan so far, and how far from the optimum it can be.</source>
      <translation>時間切れになると、その時点で最良の計画案と、最適解との差の上限を返します。</translation>
    </message>
    <message>
      <source>Stop at a proven gap of (%)</source>
      <translation>探索を終える最適性ギャップ（%）</translation>
    </message>
    <message>
      <source>The search ends once no plan can be better by more than this.</source>
      <translation>この割合を超えて良い案がないと証明できた時点で、探索を終えます。</translation>
    </message>
    <message>
      <source>The same seed gives the same plan, unless the time limit ends the search.</source>
      <translation>制限時間で打ち切られない限り、同じシードからは同じ計画案が得られます。</translation>
    </message>
    <message>
      <source>coverage,gaps,transit desert,公共交通空白地域,catchment,walking,bus stop,station,population</source>
      <translation>カバー率,交通空白地域,公共交通空白地域,徒歩圏,バス停,駅勢圏,人口,coverage,gaps,transit desert,catchment,walking,bus stop,station,population</translation>
    </message>
    <message>
      <source>For a first map of who has no stop nearby. To see whether the buses are of use, use {accessibility}.</source>
      <translation>近くに停留所がない地域をまず地図にするときに使います。バスが実際に使えるかを調べるなら{accessibility}を使います。</translation>
    </message>
    <message>
      <source>Finds who lives within reach of a stop or a station, and ranks the gaps by their population.</source>
      <translation>停留所や駅の徒歩圏に住む人口を求め、交通空白地域を人口の多い順に示します。</translation>
    </message>
    <message>
      <source>Choose the residents with their population field, and the stops, the stations or both. The stops of a bus plan, or from “Import GTFS timetables”, can be used as they are. Those served by rail count as stations.</source>
      <translation>住民のレイヤと人口フィールドを選び、停留所と駅の一方または両方を選んでください。バス路線の計画や「GTFS時刻表のインポート」の停留所はそのまま使えます。鉄道が停まるものは駅として扱います。</translation>
    </message>
    <message>
      <source>Distances are straight lines, or walked if you choose a road network. Add districts for a table of each. Population groups, such as the elderly, are under the advanced parameters.</source>
      <translation>距離は直線距離です。道路を選ぶと道のりで測ります。地区を選ぶと地区別に集計します。高齢者などの人口区分は、詳細パラメータで指定できます。</translation>
    </message>
    <message>
      <source>Bus and tram stops</source>
      <translation>バス・路面電車の停留所</translation>
    </message>
    <message>
      <source>Choose stops, stations or both. Lines and polygons count at their centre.</source>
      <translation>停留所と駅の一方または両方を選んでください。ラインやポリゴンは中心で測ります。</translation>
    </message>
    <message>
      <source>Railway stations</source>
      <translation>鉄道駅</translation>
    </message>
    <message>
      <source>Roads, for walked distances</source>
      <translation>道路（道のりで測る場合）</translation>
    </message>
    <message>
      <source>Without them, distances are straight. OpenStreetMap's motorways and closed roads are not walked.</source>
      <translation>省略すると直線距離で測ります。OpenStreetMapの自動車専用道路と通行できない道路は歩きません。</translation>
    </message>
    <message>
      <source>Reach of a stop (m)</source>
      <translation>停留所の徒歩圏（m）</translation>
    </message>
    <message>
      <source>People who live this close are within reach. In true metres, whatever the CRS.</source>
      <translation>この距離以内に住む人を圏内とします。座標参照系（CRS）によらず実際のメートルで測ります。</translation>
    </message>
    <message>
      <source>Stops: departures field</source>
      <translation>停留所：運行本数フィールド</translation>
    </message>
    <message>
      <source>By default a field such as “departures” or “運行本数”.</source>
      <translation>省略すると「departures」「運行本数」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Reach of a station (m)</source>
      <translation>駅の徒歩圏（m）</translation>
    </message>
    <message>
      <source>Stations: departures field</source>
      <translation>駅：運行本数フィールド</translation>
    </message>
    <message>
      <source>Ignore stops with fewer departures than (a day)</source>
      <translation>対象とする停留所の最低運行本数（本/日）</translation>
    </message>
    <message>
      <source>It applies to stations too. Imported timetables count both directions together.</source>
      <translation>駅にも適用します。インポートした時刻表の本数は、両方向の合計です。</translation>
    </message>
    <message>
      <source>Spread people evenly over their polygons</source>
      <translation>人口をポリゴン内に均等に分布させる</translation>
    </message>
    <message>
      <source>A polygon can then be partly within reach. By default its people live at its centre.</source>
      <translation>ポリゴンの一部だけを圏内とすることができます。通常は、全員が中心に住むものとします。</translation>
    </message>
    <message>
      <source>Resident points form one gap within (m)</source>
      <translation>住民のポイントを1つの空白地域にまとめる距離（m）</translation>
    </message>
    <message>
      <source>Each point is drawn as a square of this width. Polygons form one gap where they adjoin.</source>
      <translation>各ポイントをこの幅の正方形として描きます。ポリゴンは、隣接するものを1つの空白地域にまとめます。</translation>
    </message>
    <message>
      <source>Scenario, in place of separate layers</source>
      <translation>シナリオ（個別のレイヤの代わり）</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <source>Points further from the network are left out and listed.</source>
      <translation>ネットワークからこれより離れた地点は除外し、一覧に示します。</translation>
    </message>
    <message>
      <source>They are as slow down a slope as up it.</source>
      <translation>下り坂も上り坂と同じだけ遅くなります。</translation>
    </message>
    <message>
      <source>depot,spare parts,failure,maintenance,toll gate,ETC,signal,dynamic,facility,location</source>
      <translation>予備部品,備蓄拠点,デポ,補修部品,故障,維持管理,料金所,信号機,動的施設配置,depot,spare parts,failure,maintenance,toll gate,ETC,signal,dynamic,facility,location</translation>
    </message>
    <message>
      <source>For depots whose crews repair equipment. For facilities that people visit, use {locationallocation}.</source>
      <translation>作業員が設備の修理に向かう拠点を決めるときに使います。住民が訪れる施設なら{locationallocation}を使います。</translation>
    </message>
    <message>
      <source>Chooses where and when to open spare-part depots for equipment whose failure makes traffic queue.</source>
      <translation>故障すると渋滞や行列が生じる設備について、予備部品の備蓄拠点をいつ、どこに開設するかを求めます。</translation>
    </message>
    <message>
      <source>Use it for toll gates, ticket gates or signals. It weighs the time lost in queues until a crew comes against building and running depots, and says how close to the best possible plan the result is. Each depot gets the stock of parts that it needs.</source>
      <translation>料金所、改札機、信号機などに使えます。作業班が着くまでの渋滞による利用者損失と、備蓄拠点の新設・維持管理費用の合計を最小にし、結果が最適解にどれだけ近いかも示します。各拠点に必要な部品の在庫数も求めます。</translation>
    </message>
    <message>
      <source>Choose the assets and their inflow, and enter your own capacities and costs; the defaults are for Japanese toll gates, in yen. The output of “Estimate failure rates from an asset register” brings each asset's age and failure model with it.</source>
      <translation>設備と流入量を選び、容量と費用を入力します。既定値は高速道路のETC施設を想定しています。「設備台帳から故障率を推定」の出力を選ぶと、設備ごとの経過年数と故障モデルをそのまま使えます。</translation>
    </message>
    <message>
      <source>The value of time, the crews' speed, the start date and the field that marks existing depots are under Advanced Parameters.</source>
      <translation>時間価値、作業班の速度、計画の開始日、既存の備蓄拠点を示す区分のフィールドは「詳細パラメータ」にあります。</translation>
    </message>
    <message>
      <source>To watch the depots open, switch on View, Panels, Temporal Controller.</source>
      <translation>備蓄拠点が順に開設される様子は、「ビュー」→「パネル」→「時系列コントローラ」で再生できます。</translation>
    </message>
    <message>
      <source>Assets</source>
      <translation>設備</translation>
    </message>
    <message>
      <source>The equipment that may fail, or the result of “Estimate failure rates from an asset register”.</source>
      <translation>故障する可能性のある設備、または「設備台帳から故障率を推定」の出力です。</translation>
    </message>
    <message>
      <source>Possible sites</source>
      <translation>候補地</translation>
    </message>
    <message>
      <source>Where a depot stands or could stand. Without them, a grid is laid over the assets.</source>
      <translation>備蓄拠点がある場所、または置ける場所です。省略すると、設備のある範囲に格子状の候補地を作ります。</translation>
    </message>
    <message>
      <source>Assets: id field</source>
      <translation>設備：IDフィールド</translation>
    </message>
    <message>
      <source>By default field “asset_id”, else the feature id.</source>
      <translation>省略するとフィールド「asset_id」を使い、それもなければデータ番号を使います。</translation>
    </message>
    <message>
      <source>Inflow field (vehicles or people an hour)</source>
      <translation>流入量のフィールド（台/時または人/時）</translation>
    </message>
    <message>
      <source>The vehicles or people that arrive in an hour. By default a field such as “inflow” or “流入量”.</source>
      <translation>1時間に到着する車両数または人数です。省略すると「inflow」「流入量」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>How many can pass an asset that works. It must be more than the inflow.</source>
      <translation>正常な設備を通過できる量です。流入量より大きい値にしてください。</translation>
    </message>
    <message>
      <source>Whatever inflow is above this queues until the repair.</source>
      <translation>流入量のうちこの値を超える分が、復旧まで滞留します。</translation>
    </message>
    <message>
      <source>Assets: normal capacity field</source>
      <translation>設備：平常時容量のフィールド</translation>
    </message>
    <message>
      <source>It replaces the constant wherever it is not empty.</source>
      <translation>値が入っているデータでは、一律の値の代わりに使います。</translation>
    </message>
    <message>
      <source>Assets: capacity during a failure field</source>
      <translation>設備：故障時容量のフィールド</translation>
    </message>
    <message>
      <source>Failures: shape a</source>
      <translation>故障：加速度パラメータa</translation>
    </message>
    <message>
      <source>An asset lasts s years with probability exp(−b·ε·s^(a·ρ)). By default field “weibull_a” or “weibull_b”, else the paper's value for toll gates.</source>
      <translation>設備がs年間故障しない確率はexp(−b·ε·s^(a·ρ))です。省略するとフィールド「weibull_a」「weibull_b」を使い、それもなければ論文のETC施設の値を使います。</translation>
    </message>
    <message>
      <source>Failures: rate b</source>
      <translation>故障：速度パラメータb</translation>
    </message>
    <message>
      <source>Failures: shape factor ρ field</source>
      <translation>故障：加速度の異質性ρのフィールド</translation>
    </message>
    <message>
      <source>By default field “shape_factor”, else 1.</source>
      <translation>省略するとフィールド「shape_factor」を使い、それもなければ1とします。</translation>
    </message>
    <message>
      <source>Failures: rate factor ε field</source>
      <translation>故障：速度の異質性εのフィールド</translation>
    </message>
    <message>
      <source>By default field “scale_factor”, else 1.</source>
      <translation>省略するとフィールド「scale_factor」を使い、それもなければ1とします。</translation>
    </message>
    <message>
      <source>Failures: age field (years)</source>
      <translation>故障：経過年数のフィールド（年）</translation>
    </message>
    <message>
      <source>By default field “age_years”, else 0.</source>
      <translation>省略するとフィールド「age_years」を使い、それもなければ0とします。</translation>
    </message>
    <message>
      <source>Site id field</source>
      <translation>候補地のIDフィールド</translation>
    </message>
    <message>
      <source>Site name field</source>
      <translation>候補地の名称のフィールド</translation>
    </message>
    <message>
      <source>Site building cost field (money)</source>
      <translation>候補地の新設費用のフィールド（円）</translation>
    </message>
    <message>
      <source>It replaces the cost of building a depot.</source>
      <translation>一律の新設費用の代わりに使います。</translation>
    </message>
    <message>
      <source>Site status field</source>
      <translation>候補地の区分のフィールド</translation>
    </message>
    <message>
      <source>candidate, required, existing, closable or excluded (or 候補, 必須, 既存, 廃止可, 除外). Empty means candidate.</source>
      <translation>値は、候補、必須、既存、廃止可、除外（またはcandidate、required、existing、closable、excluded）です。空欄は候補として扱います。</translation>
    </message>
    <message>
      <source>Grid: sites along each side</source>
      <translation>格子：1辺あたりの候補地数</translation>
    </message>
    <message>
      <source>Used if no sites are given.</source>
      <translation>候補地を指定しない場合に使います。</translation>
    </message>
    <message>
      <source>Years to plan for</source>
      <translation>計画期間（年）</translation>
    </message>
    <message>
      <source>Costs and losses are added up over this time, rounded to whole periods.</source>
      <translation>この期間の費用と損失を合計します。端数は期の単位に丸めます。</translation>
    </message>
    <message>
      <source>Periods a year</source>
      <translation>1年あたりの期数</translation>
    </message>
    <message>
      <source>Depots open at the start of a period, and an asset fails at most once in each.</source>
      <translation>備蓄拠点は期首に開設します。設備の故障は1期につき1回までとします。</translation>
    </message>
    <message>
      <source>Like 2030-04-01; by default today. It only dates the periods.</source>
      <translation>2030-04-01のように入力します。省略すると今日です。各期の日付を決めるためだけに使います。</translation>
    </message>
    <message>
      <source>Discount rate (% a year)</source>
      <translation>割引率（%/年）</translation>
    </message>
    <message>
      <source>For all costs and losses.</source>
      <translation>すべての費用と損失に適用します。</translation>
    </message>
    <message>
      <source>Growth of costs (% a year)</source>
      <translation>費用の上昇率（%/年）</translation>
    </message>
    <message>
      <source>For building and upkeep. Below 0 if they fall.</source>
      <translation>新設費用と維持管理費用に適用します。下がる場合は負の値にします。</translation>
    </message>
    <message>
      <source>Paid when it opens, in the same money as the value of time; the defaults are in yen.</source>
      <translation>開設時にかかる費用です。金額の単位は時間価値とそろえてください。</translation>
    </message>
    <message>
      <source>Existing depots pay it too.</source>
      <translation>既存の備蓄拠点にもかかります。</translation>
    </message>
    <message>
      <source>Site upkeep field (money a year)</source>
      <translation>候補地の維持管理費用のフィールド（円/年）</translation>
    </message>
    <message>
      <source>Value of time in the queue (money an hour)</source>
      <translation>渋滞中の時間価値（円/時）</translation>
    </message>
    <message>
      <source>What an hour in the queue costs one vehicle or person.</source>
      <translation>1台または1人が1時間待たされることによる損失です。</translation>
    </message>
    <message>
      <source>Crew's speed (km/h)</source>
      <translation>作業班の移動速度（km/h）</translation>
    </message>
    <message>
      <source>In a straight line, or on the shortest route. The fastest route uses the network's speeds.</source>
      <translation>直線または最短距離の経路で移動するときの速度です。最短時間の経路では、ネットワークの速度を使います。</translation>
    </message>
    <message>
      <source>Repair time (min)</source>
      <translation>修理時間（分）</translation>
    </message>
    <message>
      <source>From the crew's arrival.</source>
      <translation>作業班が到着してから復旧するまでの時間です。</translation>
    </message>
    <message>
      <source>Lead time of a spare part (days)</source>
      <translation>予備部品の調達期間（日）</translation>
    </message>
    <message>
      <source>From using a part until its replacement is on the shelf. It sets each depot's stock, and not its place.</source>
      <translation>部品を使ってから補充されるまでの日数です。各拠点の在庫数を決めるもので、配置には影響しません。</translation>
    </message>
    <message>
      <source>Service level (% of failures with a part in stock)</source>
      <translation>サービス率（在庫の部品で対応できる故障の割合、%）</translation>
    </message>
    <message>
      <source>Each depot holds enough parts to meet it in its busiest year.</source>
      <translation>各拠点は、故障が最も多い年にもこの割合を満たす数の部品を持ちます。</translation>
    </message>
    <message>
      <source>Greatest number of new depots</source>
      <translation>新設する備蓄拠点数の上限</translation>
    </message>
    <message>
      <source>By default, as many as pay for themselves. Required ones count; existing ones do not.</source>
      <translation>省略すると、費用に見合う数だけ新設します。必須の備蓄拠点は数に含め、既存の備蓄拠点は含めません。</translation>
    </message>
    <message>
      <source>Limit on the response time (min)</source>
      <translation>復旧時間の上限（分）</translation>
    </message>
    <message>
      <source>Travel and repair together. It holds for every asset from the start.</source>
      <translation>故障から復旧までの時間（故障継続時間）で、移動時間と修理時間の合計です。計画の開始時から、すべての設備に適用します。</translation>
    </message>
    <message>
      <source>Which plan goes on the map. The report compares all three.</source>
      <translation>地図に出力する計画案の解法です。レポートでは3つを比較します。</translation>
    </message>
    <message>
      <source>Network: route choice</source>
      <translation>ネットワーク：経路の選び方</translation>
    </message>
    <message>
      <source>Shortest goes by distance. Fastest goes by time, at the network's speeds.</source>
      <translation>最短距離では距離が、最短時間ではネットワークの速度による所要時間が最小の経路を使います。</translation>
    </message>
    <message>
      <source>Shortest</source>
      <translation>最短距離</translation>
    </message>
    <message>
      <source>Fastest</source>
      <translation>最短時間</translation>
    </message>
    <message>
      <source>Network: speed field (km/h)</source>
      <translation>ネットワーク：速度のフィールド（km/h）</translation>
    </message>
    <message>
      <source>Used for the fastest route. Lines with no speed take the default.</source>
      <translation>最短時間の経路に使います。速度のないラインは既定の速度になります。</translation>
    </message>
    <message>
      <source>Network: default speed (km/h)</source>
      <translation>ネットワーク：既定の速度（km/h）</translation>
    </message>
    <message>
      <source>The speed on lines that have none, and between a point and the network.</source>
      <translation>速度のないラインと、各地点からネットワークまでの移動に使います。</translation>
    </message>
    <message>
      <source>Network: cost field</source>
      <translation>ネットワーク：コストのフィールド</translation>
    </message>
    <message>
      <source>The time or cost of each whole line, in any unit. It replaces the route choice and the speeds.</source>
      <translation>ライン1本全体の所要時間または費用です。単位は問いません。経路の選び方と速度の代わりに使います。</translation>
    </message>
    <message>
      <source>Network: from-node field</source>
      <translation>ネットワーク：始点ノードのフィールド</translation>
    </message>
    <message>
      <source>With both node fields, lines are joined by these ids and not by their geometry.</source>
      <translation>始点と終点の両方を指定すると、ジオメトリではなく、このIDでラインを接続します。</translation>
    </message>
    <message>
      <source>Network: to-node field</source>
      <translation>ネットワーク：終点ノードのフィールド</translation>
    </message>
    <message>
      <source>Solver</source>
      <translation>ソルバー</translation>
    </message>
    <message>
      <source>The built-in solver needs nothing installed. The others need PuLP and that solver.</source>
      <translation>内蔵ソルバーはインストール不要です。それ以外には、PuLPとそのソルバーが必要です。</translation>
    </message>
    <message>
      <source>Built in</source>
      <translation>内蔵</translation>
    </message>
    <message>
      <source>CBC</source>
      <translation>CBC</translation>
    </message>
    <message>
      <source>Gurobi</source>
      <translation>Gurobi</translation>
    </message>
    <message>
      <source>CPLEX</source>
      <translation>CPLEX</translation>
    </message>
    <message>
      <source>SCIP</source>
      <translation>SCIP</translation>
    </message>
    <message>
      <source>GLPK</source>
      <translation>GLPK</translation>
    </message>
    <message>
      <source>Xpress</source>
      <translation>Xpress</translation>
    </message>
    <message>
      <source>MOSEK</source>
      <translation>MOSEK</translation>
    </message>
    <message>
      <source>COPT</source>
      <translation>COPT</translation>
    </message>
    <message>
      <source>bus,route,network design,OD,transfer,headway,fleet,redesign,TNDP,路線再編</source>
      <translation>バス,路線,路線網,OD,乗り継ぎ,運行間隔,車両数,再編,TNDP,路線再編</translation>
    </message>
    <message>
      <source>For drawing a town's routes anew. To keep today's routes and change their trips, use {adjustservice}.</source>
      <translation>路線網を描き直すときに使います。現行の路線のまま便を見直すなら{adjustservice}を使います。</translation>
    </message>
    <message>
      <source>Designs bus routes that work as a network: people walk, wait and change between them. Each runs on real streets at a clock-face headway, and is timed so that the busiest changes connect.</source>
      <translation>徒歩、待ち時間、乗り継ぎを考慮して、ネットワークとして機能するバス路線を設計します。各路線は実際の道路をパターンダイヤで走り、利用の多い乗り継ぎが接続するよう発車時刻を決めます。</translation>
    </message>
    <message>
      <source>Choose the roads, and an OD table with its zones, or the residents and their destinations. Add today's scenario and its riders if you can. The plan then keeps those of today's routes that are worth keeping, stays within today's buses and cost unless you set a limit, and is valued as in “Compare scenarios”. Without a scenario, enter the most buses or a budget.</source>
      <translation>道路と、OD表とそのゾーン、または住民とその目的地を選びます。できれば現況のシナリオと利用者数も指定してください。残す価値のある現況の路線は存続させ、上限の指定がなければ現況の車両数と費用の範囲で計画し、「シナリオの比較評価」と同じ方法で評価します。シナリオがない場合は、車両数の上限か予算を入力します。</translation>
    </message>
    <message>
      <source>The two goals with given stops are those of the research benchmarks. They need an OD table, its zones as the stops, and the number of routes.</source>
      <translation>停留所を指定する2つの目的は、研究用ベンチマークと同じものです。OD表、停留所とするそのゾーン、路線数が必要です。</translation>
    </message>
    <message>
      <source>Lines in any CRS, joined wherever they share a vertex. Filter out those where nobody may walk.</source>
      <translation>ラインのレイヤです。CRSは問いません。頂点を共有する箇所で接続します。歩けない道路はフィルタで除いてください。</translation>
    </message>
    <message>
      <source>Points or polygons. For the goals with given stops, the stops.</source>
      <translation>ポイントまたはポリゴンです。停留所を指定する目的では、これが停留所になります。</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>目標</translation>
    </message>
    <message>
      <source>The first plans a town's buses. For the other two the zones are the stops, everybody rides, and nobody waits.</source>
      <translation>1つ目は地域のバスを計画します。ほかの2つでは、ゾーンを停留所とし、全員が乗車し、待ち時間はないものとします。</translation>
    </message>
    <message>
      <source>Most net benefit</source>
      <translation>純便益の最大化</translation>
    </message>
    <message>
      <source>Given stops: least mean travel time</source>
      <translation>停留所指定：平均所要時間の最小化</translation>
    </message>
    <message>
      <source>Given stops: least route time</source>
      <translation>停留所指定：総路線時間の最小化</translation>
    </message>
    <message>
      <source>Number of new routes</source>
      <translation>新設する路線数</translation>
    </message>
    <message>
      <source>Between given stops there are exactly so many. For the most net benefit it is a limit, and may be empty.</source>
      <translation>停留所指定では、ちょうどこの数になります。純便益の最大化では上限で、空欄でもかまいません。</translation>
    </message>
    <message>
      <source>The most that all buses may cost.</source>
      <translation>すべてのバスの費用の上限です。</translation>
    </message>
    <message>
      <source>Shortest headway (minutes)</source>
      <translation>最短の運行間隔（分）</translation>
    </message>
    <message>
      <source>Buses come no more often than this.</source>
      <translation>これより短い間隔では運行しません。</translation>
    </message>
    <message>
      <source>Longest headway (minutes)</source>
      <translation>最長の運行間隔（分）</translation>
    </message>
    <message>
      <source>Buses come at least this often, if at all.</source>
      <translation>運行する場合は、これ以下の間隔にします。</translation>
    </message>
    <message>
      <source>Shortest route (km)</source>
      <translation>路線長の下限（km）</translation>
    </message>
    <message>
      <source>One way, or once round a loop.</source>
      <translation>片道、または循環路線の1周の長さです。</translation>
    </message>
    <message>
      <source>Longest route (km)</source>
      <translation>路線長の上限（km）</translation>
    </message>
    <message>
      <source>Time lost at each corner (seconds)</source>
      <translation>右左折1回の損失時間（秒）</translation>
    </message>
    <message>
      <source>More makes the routes straighter.</source>
      <translation>大きくすると、路線がまっすぐになります。</translation>
    </message>
    <message>
      <source>Allow one-way loops</source>
      <translation>片回りの循環路線を認める</translation>
    </message>
    <message>
      <source>Otherwise every route goes out and back.</source>
      <translation>チェックを外すと、すべて往復の路線になります。</translation>
    </message>
    <message>
      <source>Most buses</source>
      <translation>車両数の上限（台）</translation>
    </message>
    <message>
      <source>Of all routes together. With neither this nor a budget, today's are the limits.</source>
      <translation>全路線の合計です。これも予算も空欄なら、現況の値が上限になります。</translation>
    </message>
    <message>
      <source>Most of today's routes that may go</source>
      <translation>廃止できる現況の路線数の上限</translation>
    </message>
    <message>
      <source>With 0, routes are only added. Leave it empty for no limit.</source>
      <translation>0なら路線の追加だけを行います。空欄なら上限はありません。</translation>
    </message>
    <message>
      <source>With today's riders: people who keep a service (%)</source>
      <translation>利用実績がある場合：サービスを残す人の割合（%）</translation>
    </message>
    <message>
      <source>Of those who have a stop in reach today. With 0, the buses go wherever they do most good.</source>
      <translation>現況で徒歩圏に停留所がある人に対する割合です。0にすると、効果が最も大きい場所へバスを回します。</translation>
    </message>
    <message>
      <source>Given stops: fewest on a route</source>
      <translation>停留所指定：1路線の最少停留所数</translation>
    </message>
    <message>
      <source>Both ends count.</source>
      <translation>起点と終点を含みます。</translation>
    </message>
    <message>
      <source>Given stops: most on a route</source>
      <translation>停留所指定：1路線の最多停留所数</translation>
    </message>
    <message>
      <source>Given stops: time for a change (minutes)</source>
      <translation>停留所指定：乗り継ぎ時間（分）</translation>
    </message>
    <message>
      <source>It stands for the wait too.</source>
      <translation>待ち時間も含めた値です。</translation>
    </message>
    <message>
      <source>Given stops: running time field (minutes)</source>
      <translation>停留所指定：所要時間のフィールド（分）</translation>
    </message>
    <message>
      <source>For each whole line of the roads. By default its length at the bus speed.</source>
      <translation>道路の各ライン全体の所要時間です。既定では、長さとバスの速度から求めます。</translation>
    </message>
    <message>
      <source>Bus speed between stops (km/h)</source>
      <translation>バスの走行速度（km/h）</translation>
    </message>
    <message>
      <source>Without the time lost at stops.</source>
      <translation>停車による損失時間を含まない速度です。</translation>
    </message>
    <message>
      <source>Hours of bus service a day</source>
      <translation>バスの運行時間（時間/日）</translation>
    </message>
    <message>
      <source>From first bus to last.</source>
      <translation>始発から最終便までの時間です。</translation>
    </message>
    <message>
      <source>Drawn lines: speed between stops (km/h)</source>
      <translation>描いたライン：停留所間の速度（km/h）</translation>
    </message>
    <message>
      <source>For lines with no running time in the field run_min.</source>
      <translation>フィールドrun_minに所要時間がないラインに使います。</translation>
    </message>
    <message>
      <source>Braking, boarding and starting.</source>
      <translation>減速、乗降、発進にかかる時間です。</translation>
    </message>
    <message>
      <source>Stop spacing (m)</source>
      <translation>停留所間隔（m）</translation>
    </message>
    <message>
      <source>The usual distance between the stops that the tool places.</source>
      <translation>ツールが停留所を置くときの標準の間隔です。</translation>
    </message>
    <message>
      <source>Given stops: headway (minutes)</source>
      <translation>停留所指定：運行間隔（分）</translation>
    </message>
    <message>
      <source>Of every route in the scenario.</source>
      <translation>シナリオのすべての路線に使います。</translation>
    </message>
    <message>
      <source>A time of day, such as 07:00. Each new route starts within a headway of it.</source>
      <translation>07:00のような時刻です。新しい各路線の始発は、この時刻から運行間隔1回分の間になります。</translation>
    </message>
    <message>
      <source>Drawn lines: hours of service a day</source>
      <translation>描いたライン：1日の運行時間（時間）</translation>
    </message>
    <message>
      <source>For lines with no last_time.</source>
      <translation>last_timeがないラインに使います。</translation>
    </message>
    <message>
      <source>Field that marks roads without buses</source>
      <translation>バスが通れない道路を示すフィールド</translation>
    </message>
    <message>
      <source>People may still walk there. For OpenStreetMap, choose “highway” to keep buses off paths.</source>
      <translation>その道路も徒歩では通れます。OpenStreetMapでは「highway」を選ぶと、歩道などをバスの経路から除けます。</translation>
    </message>
    <message>
      <source>Values that mark roads without buses</source>
      <translation>バスが通れない道路を示す値</translation>
    </message>
    <message>
      <source>Separated by commas. By default 1, yes and true, and OpenStreetMap's paths, steps and tracks.</source>
      <translation>カンマで区切ります。省略すると、1、yes、trueと、OpenStreetMapの歩道・階段・農道などです。</translation>
    </message>
    <message>
      <source>On all routes together. Without today's scenario, the plan is taken to carry as many.</source>
      <translation>全路線の合計です。現況のシナリオがなければ、計画の利用者数をこの値とみなします。</translation>
    </message>
    <message>
      <source>Each of its bus routes may stay or go. Its railways stay, and its stops are used.</source>
      <translation>各バス路線は存続または廃止になります。鉄道は存続し、停留所は引き続き使います。</translation>
    </message>
    <message>
      <source>Search effort (1 = usual)</source>
      <translation>探索量（1が標準）</translation>
    </message>
    <message>
      <source>2 searches twice as long, and may find a slightly better plan. Raise the time limit with it.</source>
      <translation>2にすると2倍の時間をかけて探索し、少し良い計画が見つかることがあります。制限時間も合わせて延ばしてください。</translation>
    </message>
    <message>
      <source>People keep to the ways for walking, and buses to the roads for buses. Choose “By car” for minibuses, which may use every road that a car may.</source>
      <translation>住民は歩ける道を、バスはバスが通れる道路を使います。自動車が通れる道路をすべて走れる小型車両の場合は「自動車」を選んでください。</translation>
    </message>
    <message>
      <source>They are as slow down a slope as up it. Enter their walking speed too.</source>
      <translation>下り坂も上り坂と同じだけ遅くなります。歩行速度も入力してください。</translation>
    </message>
    <message>
      <source>When it runs out you get the best plan so far.</source>
      <translation>時間切れになると、それまでで最良の計画を返します。</translation>
    </message>
    <message>
      <source>A line for each direction of each route, with its service and its riders. Between given stops, one line stands for both directions.</source>
      <translation>各路線の方向別の線で、運行内容と利用者数を持ちます。停留所を指定する目的では、1本の線が両方向を表します。</translation>
    </message>
    <message>
      <source>With today's scenario: a point for each place of residence that has service.</source>
      <translation>現況シナリオがある場合：公共交通を利用できる居住地ごとの点です。</translation>
    </message>
    <message>
      <source>For the most net benefit: today, if given, and the plan.</source>
      <translation>純便益を最大にする場合：現況（指定した場合）と計画案です。</translation>
    </message>
    <message>
      <source>Estimate an OD table</source>
      <translation>OD表の推計</translation>
    </message>
    <message>
      <source>OD,gravity model,trip distribution,boarding,alighting,population,estimate</source>
      <translation>OD表,重力モデル,分布交通量,乗車,降車,人口,推計,OD,gravity model,trip distribution,boarding,alighting,population,estimate</translation>
    </message>
    <message>
      <source>For a town that has no survey of trips. If you have one, use {importod}.</source>
      <translation>移動の調査結果がないときに使います。調査結果があれば{importod}を使います。</translation>
    </message>
    <message>
      <source>Estimates the trips between zones or stops from their population, or from boarding and alighting counts.</source>
      <translation>人口または乗降人数から、ゾーン間や停留所間のトリップ数を推計します。</translation>
    </message>
    <message>
      <source>A gravity model shares out the trips so that each zone's totals and the mean trip length are met. Use it where no OD survey exists; the result is marked as an estimate.</source>
      <translation>各ゾーンの発生・集中量と平均トリップ長に合うように、重力モデルでトリップを配分します。OD調査がない場合に使ってください。結果には推計値であることが記録されます。</translation>
    </message>
    <message>
      <source>Choose the zones and their population field, or the stops and a table of counts.</source>
      <translation>ゾーンと人口のフィールド、または停留所と乗降人数の表を選んでください。</translation>
    </message>
    <message>
      <source>Zones or stops</source>
      <translation>ゾーンまたは停留所</translation>
    </message>
    <message>
      <source>Where trips start and end: points or polygons.</source>
      <translation>トリップの発着地です。ポイントかポリゴンを指定します。</translation>
    </message>
    <message>
      <source>Boarding and alighting counts, in place of population</source>
      <translation>乗降人数の表（人口の代わりに使用）</translation>
    </message>
    <message>
      <source>A table with the zones' ids, or the layer of zones itself.</source>
      <translation>ゾーンのIDを持つ表か、ゾーンのレイヤそのものを指定します。</translation>
    </message>
    <message>
      <source>Distances are measured along it. Without it they are straight.</source>
      <translation>これに沿って距離を測ります。省略すると直線距離になります。</translation>
    </message>
    <message>
      <source>Trips start in proportion to it. By default a field “population”, else 1.</source>
      <translation>トリップはこの値に比例して発生します。省略するとフィールド「population」を使い、なければ1とします。</translation>
    </message>
    <message>
      <source>Attraction field</source>
      <translation>集中量（行き先としての規模）のフィールド</translation>
    </message>
    <message>
      <source>Trips end in proportion to it, such as jobs. By default the population.</source>
      <translation>トリップは、従業者数などのこの値に比例して集中します。省略すると人口を使います。</translation>
    </message>
    <message>
      <source>Trips per person</source>
      <translation>1人あたりのトリップ数</translation>
    </message>
    <message>
      <source>In the period that the table is to cover, such as a day.</source>
      <translation>1日など、OD表が対象とする期間あたりの値です。</translation>
    </message>
    <message>
      <source>Counts: id field</source>
      <translation>乗降人数：IDフィールド</translation>
    </message>
    <message>
      <source>By default the field named like the zone id field.</source>
      <translation>省略すると、ゾーンのIDフィールドと同じ名前のフィールドを使います。</translation>
    </message>
    <message>
      <source>By default a field such as “boardings” or “乗車人数”.</source>
      <translation>省略すると「boardings」「乗車人数」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>By default a field such as “alightings” or “降車人数”, else the boardings.</source>
      <translation>省略すると「alightings」「降車人数」などのフィールドを使い、なければ乗車人数と同じとします。</translation>
    </message>
    <message>
      <source>From a survey, or passenger-km divided by passengers. Without it a mild decay is assumed.</source>
      <translation>調査の値か、輸送人キロを輸送人員で割った値をメートルで入力します。省略すると、緩やかな距離減衰を仮定します。</translation>
    </message>
    <message>
      <source>Allow trips within a zone</source>
      <translation>ゾーン内々のトリップを認める</translation>
    </message>
    <message>
      <source>Tick this for large zones, but not for stops.</source>
      <translation>大きなゾーンではチェックを入れ、停留所では外してください。</translation>
    </message>
    <message>
      <source>Fewest trips for a row</source>
      <translation>出力する最小のトリップ数</translation>
    </message>
    <message>
      <source>Smaller pairs are not written, which keeps a table of many zones small.</source>
      <translation>これより少ないペアは出力しません。ゾーンが多いときに表を小さくできます。</translation>
    </message>
    <message>
      <source>Evaluate a bus plan</source>
      <translation>バス計画の評価</translation>
    </message>
    <message>
      <source>bus,route,evaluate,compare,baseline,scenario,fare,cost recovery,district,social cost</source>
      <translation>バス,路線,評価,比較,現況,シナリオ,運賃,収支率,地区,社会的費用,bus,route,evaluate,compare,baseline,scenario,fare,cost recovery,district,social cost</translation>
    </message>
    <message>
      <source>For a plan of hubs that you have edited. For riders and money beside today's, use {comparescenarios}.</source>
      <translation>手直しした拠点の計画案を評価するときに使います。利用者数や収支を現況と比べるなら{comparescenarios}を使います。</translation>
    </message>
    <message>
      <source>Works out what a plan of hubs and bus routes costs, how long each resident takes to reach a hub, and each route's riders, buses and accounts.</source>
      <translation>拠点とバス路線の計画について、費用、住民ごとの拠点までの所要時間、路線ごとの利用者数・必要車両数・収支を求めます。</translation>
    </message>
    <message>
      <source>Choose a scenario, edited or not. Settings that you leave unchanged come from it, so with the same roads and residents a plan gets the figures that it was made with. Separate layers of hubs, routes and stops will do too.</source>
      <translation>シナリオを選びます。編集したものでもかまいません。変更しなかった設定はシナリオから引き継ぐので、同じ道路と住民を使えば、計画時と同じ数値になります。拠点、路線、停留所の個別のレイヤも使えます。</translation>
    </message>
    <message>
      <source>Add a baseline, such as today's routes, to map the minutes that each resident gains or loses. Add districts for a table of each.</source>
      <translation>現況の路線などを比較対象に選ぶと、住民ごとの所要時間の増減を地図に示します。地区を選ぶと、地区別の表も作ります。</translation>
    </message>
    <message>
      <source>People walk along them. Without them they walk in straight lines, which flatters a plan.</source>
      <translation>住民はこの道路を歩きます。省略すると直線で歩くものとするため、実際より良い評価になります。</translation>
    </message>
    <message>
      <source>The places to which people travel, such as a plan's hubs, stations or clinics.</source>
      <translation>住民の行き先です。計画の拠点、駅、診療所などを選びます。</translation>
    </message>
    <message>
      <source>A line for each route. One with no field “direction” runs both ways, unless it is a loop.</source>
      <translation>路線ごとのラインです。フィールド「direction」がないラインは、循環路線でなければ往復するものとします。</translation>
    </message>
    <message>
      <source>Points on or beside the lines. A line that has none gets stops at the usual spacing.</source>
      <translation>ライン上またはその脇のポイントです。停留所のないラインには、標準の間隔で停留所を置きます。</translation>
    </message>
    <message>
      <source>The table that the GTFS import makes. With it, imported lines keep their own stops and times.</source>
      <translation>GTFSのインポートで作られる表です。これを選ぶと、インポートしたラインの停留所と所要時間をそのまま使います。</translation>
    </message>
    <message>
      <source>Baseline: hubs</source>
      <translation>比較対象：拠点</translation>
    </message>
    <message>
      <source>By default the plan's own hubs.</source>
      <translation>省略すると、計画と同じ拠点を使います。</translation>
    </message>
    <message>
      <source>Baseline: bus routes</source>
      <translation>比較対象：バス路線</translation>
    </message>
    <message>
      <source>The routes to compare with, such as today's.</source>
      <translation>現況の路線など、比べる相手の路線です。</translation>
    </message>
    <message>
      <source>Baseline: bus stops</source>
      <translation>比較対象：バス停</translation>
    </message>
    <message>
      <source>Baseline: stopping patterns</source>
      <translation>比較対象：停車パターン</translation>
    </message>
    <message>
      <source>Trips to a hub per person and day</source>
      <translation>拠点へのトリップ数（回/人・日）</translation>
    </message>
    <message>
      <source>Of those who go by bus or on foot. 0.03 suits a town where most people drive; the paper has 0.29.</source>
      <translation>バスまたは徒歩による移動の回数です。車での移動が中心の地域では0.03程度です。論文の値は0.29です。</translation>
    </message>
    <message>
      <source>Groups with their own value of time</source>
      <translation>時間価値を別にする人口区分</translation>
    </message>
    <message>
      <source>Fields that each count a separate part of the population, such as those aged 65 or over.</source>
      <translation>65歳以上など、人口の一部を数えたフィールドです。区分どうしが重ならないようにしてください。</translation>
    </message>
    <message>
      <source>Groups: value of time per hour</source>
      <translation>人口区分ごとの時間価値（円/時）</translation>
    </message>
    <message>
      <source>One for each group field, in the same order, separated by semicolons: 1000; 300.</source>
      <translation>区分のフィールドと同じ順に、セミコロンで区切って入力します。例：1000; 300</translation>
    </message>
    <message>
      <source>Walking speed (km/h)</source>
      <translation>歩行速度（km/h）</translation>
    </message>
    <message>
      <source>2 is a slow walk.</source>
      <translation>ゆっくり歩く場合は2です。</translation>
    </message>
    <message>
      <source>To a hub or a stop, and from a stop to the hub.</source>
      <translation>自宅から拠点や停留所まで、また停留所から拠点までの距離です。</translation>
    </message>
    <message>
      <source>What one bus costs to run 1 km.</source>
      <translation>バス1台が1km走るのにかかる費用です。</translation>
    </message>
    <message>
      <source>Trips in the busiest hour (% of the day's)</source>
      <translation>ピーク率（1日のトリップに占める%）</translation>
    </message>
    <message>
      <source>The buses of that hour must hold them.</source>
      <translation>最も混む1時間のトリップの割合です。その時間の利用者が定員に収まるようにします。</translation>
    </message>
    <message>
      <source>Offer demand-responsive transport</source>
      <translation>デマンド交通を導入する</translation>
    </message>
    <message>
      <source>A shared taxi to the nearest hub, for those for whom it costs less than anything else.</source>
      <translation>最寄りの拠点までの乗合タクシーです。ほかの手段より費用が小さい住民に充てます。</translation>
    </message>
    <message>
      <source>Penalty for a trip that is not served</source>
      <translation>移動手段のないトリップに見込む費用（円）</translation>
    </message>
    <message>
      <source>It is added to the social cost. Nobody makes a trip that would cost more than this.</source>
      <translation>社会的費用に加算します。費用がこれを上回るトリップは行われないものとします。</translation>
    </message>
    <message>
      <source>Demand-responsive transport gets only what hubs and buses leave of it.</source>
      <translation>デマンド交通には、拠点とバスに使った残りの予算だけを充てます。</translation>
    </message>
    <message>
      <source>Headway of lines that have none (minutes)</source>
      <translation>指定のないラインの運行間隔（分）</translation>
    </message>
    <message>
      <source>For a given line that has neither a field “headway_min” nor a field “trips”.</source>
      <translation>フィールド「headway_min」も「trips」もないラインに使います。</translation>
    </message>
    <message>
      <source>Cost of a hub per day</source>
      <translation>1拠点の費用（円/日）</translation>
    </message>
    <message>
      <source>A plan's own hubs keep their field “cost”. Hubs whose “status” is “existing” cost nothing.</source>
      <translation>計画ツールが出力した拠点は、フィールド「cost」の値を使います。「status」が「existing」の拠点には費用がかかりません。</translation>
    </message>
    <message>
      <source>With a fare, each route shows its revenue, cost recovery and subsidy per rider.</source>
      <translation>運賃を入力すると、路線ごとの収入、収支率、利用者1人あたりの補助額を示します。</translation>
    </message>
    <message>
      <source>Export a plan as GTFS</source>
      <translation>計画のGTFSエクスポート</translation>
    </message>
    <message>
      <source>GTFS,GTFS-JP,timetable,bus,feed,open data,journey planner,export</source>
      <translation>時刻表,バス,オープンデータ,経路検索,エクスポート,標準的なバス情報フォーマット,GTFS,GTFS-JP,timetable,bus,feed,open data,journey planner,export</translation>
    </message>
    <message>
      <source>For handing a timetable to an operator or a journey planner. For a council, use {planlayout}.</source>
      <translation>時刻表を交通事業者や経路検索サービスに渡すときに使います。会議資料なら{planlayout}を使います。</translation>
    </message>
    <message>
      <source>Writes bus routes as a GTFS or GTFS-JP feed, with a timetable and the shapes of the routes.</source>
      <translation>バス路線を、時刻表と経路形状を含むGTFS・GTFS-JPのデータとして書き出します。</translation>
    </message>
    <message>
      <source>Choose a scenario, whose trips keep their own times. Or choose the routes and stops of a plan, or lines that you have drawn.</source>
      <translation>シナリオを選ぶと、各便の時刻がそのまま出力されます。計画案の路線と停留所や、自分で描いたラインも選べます。</translation>
    </message>
    <message>
      <source>A drawn line may have the fields name, headway_min, first_time, last_time and run_min. What it lacks is taken from the advanced parameters.</source>
      <translation>自分で描いたラインには、フィールドname（路線名）、headway_min（運行間隔）、first_time（始発）、last_time（最終便）、run_min（所要時間）を付けられます。ない項目には詳細パラメータの値を使います。</translation>
    </message>
    <message>
      <source>A line with no direction field runs both ways, unless it is a loop.</source>
      <translation>フィールドdirectionのないラインは、循環路線を除き往復運行とします。</translation>
    </message>
    <message>
      <source>A drawn line calls at those within 50 m of it. Without any, it gets evenly spaced stops.</source>
      <translation>描いたラインは、50m以内にある停留所に停車します。停留所がなければ等間隔に設けます。</translation>
    </message>
    <message>
      <source>For imported lines: the table that says where each calls, and when.</source>
      <translation>インポートした路線について、停車する停留所と時刻を示すテーブルです。</translation>
    </message>
    <message>
      <source>Scenario: roads</source>
      <translation>シナリオ：道路</translation>
    </message>
    <message>
      <source>Lines that you drew in the scenario are checked against them.</source>
      <translation>シナリオに描いたラインが、この道路上にあるかを確認します。</translation>
    </message>
    <message>
      <source>First day of service</source>
      <translation>運行開始日</translation>
    </message>
    <message>
      <source>By default today.</source>
      <translation>省略すると今日になります。</translation>
    </message>
    <message>
      <source>Last day of service</source>
      <translation>運行終了日</translation>
    </message>
    <message>
      <source>By default the service runs for one year.</source>
      <translation>省略すると、運行期間は1年間になります。</translation>
    </message>
    <message>
      <source>Days of the week</source>
      <translation>運行曜日</translation>
    </message>
    <message>
      <source>The timetable is the same on all of them.</source>
      <translation>選んだ曜日はすべて同じダイヤになります。</translation>
    </message>
    <message>
      <source>Such as holidays: 2027-01-01, 2027-01-02.</source>
      <translation>祝日や年末年始などです。2027-01-01、2027-01-02のように並べます。</translation>
    </message>
    <message>
      <source>Operator's name</source>
      <translation>事業者名</translation>
    </message>
    <message>
      <source>As passengers know it. Needed for publishing.</source>
      <translation>利用者に案内する名称です。公開する場合は必須です。</translation>
    </message>
    <message>
      <source>Operator's web address</source>
      <translation>事業者のURL</translation>
    </message>
    <message>
      <source>A page about the buses. Needed for publishing.</source>
      <translation>バスの案内ページです。公開する場合は必須です。</translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>タイムゾーン</translation>
    </message>
    <message>
      <source>Such as Europe/Paris. In Japan it is Asia/Tokyo by default.</source>
      <translation>Europe/Parisのように入力します。日本国内では、省略するとAsia/Tokyoになります。</translation>
    </message>
    <message>
      <source>Language of the names</source>
      <translation>名称の言語</translation>
    </message>
    <message>
      <source>A code. By default ja in Japan, and en elsewhere.</source>
      <translation>言語コードです。省略すると、日本国内ではja、国外ではenになります。</translation>
    </message>
    <message>
      <source>Operator's corporate number</source>
      <translation>事業者の法人番号</translation>
    </message>
    <message>
      <source>Japan's 13 digits. It is the operator's id.</source>
      <translation>13桁の番号です。事業者ID（agency_id）になります。</translation>
    </message>
    <message>
      <source>Operator's name in kana</source>
      <translation>事業者名のよみがな</translation>
    </message>
    <message>
      <source>For GTFS-JP.</source>
      <translation>GTFS-JPで使います。</translation>
    </message>
    <message>
      <source>Flat fare (per ride)</source>
      <translation>均一運賃（1乗車あたり）</translation>
    </message>
    <message>
      <source>0 for free buses. If empty, the feed has no fare.</source>
      <translation>無料の場合は0です。空欄なら運賃を出力しません。</translation>
    </message>
    <message>
      <source>Currency of the fare</source>
      <translation>運賃の通貨</translation>
    </message>
    <message>
      <source>Such as EUR. In Japan it is JPY by default.</source>
      <translation>EURのように入力します。日本国内では、省略するとJPYになります。</translation>
    </message>
    <message>
      <source>Add the files and fields of GTFS-JP</source>
      <translation>GTFS-JPのファイルとフィールドを追加する</translation>
    </message>
    <message>
      <source>Japan's standard. It also asks for a fare, a corporate number and names in kana.</source>
      <translation>標準的なバス情報フォーマットです。運賃、法人番号、名称のよみがなも必要になります。</translation>
    </message>
    <message>
      <source>Round times to whole minutes</source>
      <translation>時刻を分単位に丸める</translation>
    </message>
    <message>
      <source>As on a printed timetable. Without it, times keep their seconds and give the plan's own figures.</source>
      <translation>掲示する時刻表と同じ分単位にします。丸めない場合は秒まで出力し、計画と同じ数値を再現できます。</translation>
    </message>
    <message>
      <source>Work out the blocks of the fewest buses</source>
      <translation>最少台数の車両運用を求めて書き出す</translation>
    </message>
    <message>
      <source>By the usual rules of “Buses and drivers needed”. Otherwise a scenario's own blocks are written.</source>
      <translation>「必要な車両と運転者」の既定の条件によります。チェックしない場合は、シナリオの車両運用をそのまま書き出します。</translation>
    </message>
    <message>
      <source>Drawn lines: time lost at a stop (seconds)</source>
      <translation>描いたライン：1停車あたりの損失時間（秒）</translation>
    </message>
    <message>
      <source>Drawn lines: stop spacing (m)</source>
      <translation>描いたライン：停留所間隔（m）</translation>
    </message>
    <message>
      <source>For lines that pass no stops.</source>
      <translation>停留所を1つも通らないラインに使います。</translation>
    </message>
    <message>
      <source>Drawn lines: headway (minutes)</source>
      <translation>描いたライン：運行間隔（分）</translation>
    </message>
    <message>
      <source>For lines with neither headway_min nor trips.</source>
      <translation>headway_minもtripsもないラインに使います。</translation>
    </message>
    <message>
      <source>Drawn lines: first departure</source>
      <translation>描いたライン：始発時刻</translation>
    </message>
    <message>
      <source>For lines with no first_time.</source>
      <translation>first_timeがないラインに使います。</translation>
    </message>
    <message>
      <source>Estimate failure rates from an asset register</source>
      <translation>設備台帳から故障率を推定</translation>
    </message>
    <message>
      <source>failure,Weibull,survival,Kaplan-Meier,asset,register,equipment,ageing,depot</source>
      <translation>故障,ワイブル,ハザードモデル,生存時間,設備,台帳,劣化,備蓄拠点,デポ,failure,Weibull,survival,Kaplan-Meier,asset,register,equipment,ageing,depot</translation>
    </message>
    <message>
      <source>For learning from a register how often equipment fails. To place depots for it, go on to {depotplan}.</source>
      <translation>台帳から設備の故障の頻度を求めるときに使います。備蓄拠点を決めるには、続けて{depotplan}を使います。</translation>
    </message>
    <message>
      <source>Estimates how equipment fails as it ages, from its installation and failure dates.</source>
      <translation>設置日と故障日から、経年とともに設備がどのように故障するかを推定します。</translation>
    </message>
    <message>
      <source>Include the units that have not failed yet, with an empty failure date. An asset may have several rows with one id. Dates may be written like 2020/4/1, 20200401, 令和2年4月1日 or R2.4.1.</source>
      <translation>まだ故障していない機器も、故障日を空欄にして含めてください。1つの設備に同じIDの行が複数あってもかまいません。日付は2020/4/1、20200401、令和2年4月1日、R2.4.1などの形式で書けます。</translation>
    </message>
    <message>
      <source>If failures were not recorded from the beginning, enter the start of the records.</source>
      <translation>故障を最初から記録していない場合は、記録の開始日を入力してください。</translation>
    </message>
    <message>
      <source>The result is ready for “Spare-part depots over time”. If the register is a table with no geometry, also choose the layer that shows the assets on the map.</source>
      <translation>結果はそのまま「予備部品の備蓄拠点の配置計画」に使えます。台帳がジオメトリのない表の場合は、設備の位置を示すレイヤも選んでください。</translation>
    </message>
    <message>
      <source>Asset register</source>
      <translation>設備台帳</translation>
    </message>
    <message>
      <source>A table or layer with a row for each unit installed, or for each failure.</source>
      <translation>設置した機器ごと、または故障ごとに1行ある表かレイヤです。</translation>
    </message>
    <message>
      <source>Assets on the map, if the register has no geometry</source>
      <translation>設備の位置（台帳にジオメトリがない場合）</translation>
    </message>
    <message>
      <source>The results are joined to these features by their id.</source>
      <translation>推定結果をIDでこのレイヤのデータに結合します。</translation>
    </message>
    <message>
      <source>Asset id field</source>
      <translation>設備のIDフィールド</translation>
    </message>
    <message>
      <source>Rows with one id are one asset. By default a field such as “asset_id” or “管理番号”, if any.</source>
      <translation>同じIDの行を1つの設備とみなします。省略すると「asset_id」「管理番号」などのフィールドがあれば使います。</translation>
    </message>
    <message>
      <source>Installation date field</source>
      <translation>設置日のフィールド</translation>
    </message>
    <message>
      <source>By default a field such as “installed” or “設置年月日”.</source>
      <translation>省略すると「installed」「設置年月日」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Failure date fields</source>
      <translation>故障日のフィールド（複数可）</translation>
    </message>
    <message>
      <source>Empty for a unit that has not failed. By default fields such as “failed” or “故障日”.</source>
      <translation>故障していない機器は空欄にします。省略すると「failed」「故障日」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Removal date field</source>
      <translation>撤去日のフィールド</translation>
    </message>
    <message>
      <source>When a unit was taken out of service. By default a field such as “removed” or “撤去日”, if any.</source>
      <translation>機器の使用をやめた日です。省略すると「removed」「撤去日」などのフィールドがあれば使います。</translation>
    </message>
    <message>
      <source>Start of the records, if later than the first installation</source>
      <translation>記録の開始日（最初の設置より後の場合）</translation>
    </message>
    <message>
      <source>The day from which every failure is on record, such as 2015-04-01. By default, each unit's installation.</source>
      <translation>この日以降の故障はすべて記録されている、という日付です（例：2015-04-01）。既定では各機器の設置日です。</translation>
    </message>
    <message>
      <source>End of the records (such as 2025-03-31)</source>
      <translation>記録の最終日（例：2025-03-31）</translation>
    </message>
    <message>
      <source>The day until which failures are known. By default the register's latest date.</source>
      <translation>故障の有無がわかっている最後の日です。省略すると、台帳の最も新しい日付を使います。</translation>
    </message>
    <message>
      <source>After a failure</source>
      <translation>故障後の扱い</translation>
    </message>
    <message>
      <source>This decides whether the time since a unit's last failure counts as time without one.</source>
      <translation>最後の故障より後の期間を、無故障の期間として数えるかどうかを決めます。</translation>
    </message>
    <message>
      <source>Judge by the register</source>
      <translation>台帳から判断する</translation>
    </message>
    <message>
      <source>The unit's record ends; a replacement has its own row</source>
      <translation>その機器の記録は終わる（交換後の機器は別の行）</translation>
    </message>
    <message>
      <source>The unit is renewed and stays on record</source>
      <translation>更新して、同じ行で記録を続ける</translation>
    </message>
    <message>
      <source>Id field of the assets on the map</source>
      <translation>設備の位置のIDフィールド</translation>
    </message>
    <message>
      <source>By default the same as in the register.</source>
      <translation>省略すると台帳と同じ名前のフィールドを使います。</translation>
    </message>
    <message>
      <source>flow capture,facility,location,station,railway,road,OD,advertising</source>
      <translation>フロー捕捉,施設配置,立地,駅,鉄道,道路,OD表,広告,flow capture,facility,location,station,railway,road,OD,advertising</translation>
    </message>
    <message>
      <source>For a service that people use on their way. If they set out from home for it, use {locationallocation}.</source>
      <translation>移動の途中で立ち寄る施設に使います。自宅から出かける施設なら{locationallocation}を使います。</translation>
    </message>
    <message>
      <source>Chooses the stations or roadside sites that the most travellers meet on their way.</source>
      <translation>移動の途中で最も多くの人が通る、駅や沿道の地点の組み合わせを選びます。</translation>
    </message>
    <message>
      <source>Use it for shops, nurseries, service counters or advertisements. A trip counts once, however many sites it meets. The report says how close to the best possible plan the result is proven to be.</source>
      <translation>店舗、保育所、行政窓口、広告などの配置に使えます。1つのトリップは、施設を何か所通っても1回だけ数えます。レポートには、結果が最適解にどれだけ近いと証明されたかを示します。</translation>
    </message>
    <message>
      <source>Choose the sites with their id field, the network and the OD table. Then enter a number of sites, a budget, or both. If the OD table's fields have unusual names, choose them under Advanced Parameters.</source>
      <translation>候補地とそのIDフィールド、ネットワーク、OD表を選び、施設数か予算、またはその両方を入力してください。OD表のフィールド名が一般的でない場合は、詳細パラメータで指定します。</translation>
    </message>
    <message>
      <source>Today's sites, and a number of them to close, are there too.</source>
      <translation>現在の施設と、そのうち廃止する数も、詳細パラメータで指定します。</translation>
    </message>
    <message>
      <source>For express trains, add stopping patterns. For roadside sites, add zones and a capture distance under Advanced Parameters. To try it out, run “Make a sample region” first.</source>
      <translation>急行などを考慮するには、停車パターンを指定します。沿道の候補地では、詳細パラメータでゾーンと捕捉距離を指定します。試すには、先に「サンプル地域を作成」を実行してください。</translation>
    </message>
    <message>
      <source>Stations or other places where a facility could stand: points, lines or polygons.</source>
      <translation>駅など、施設を置ける場所です。ポイント、ライン、ポリゴンのいずれも使えます。</translation>
    </message>
    <message>
      <source>Zones, if trips do not start at the sites</source>
      <translation>ゾーン（トリップの発着地が候補地でない場合）</translation>
    </message>
    <message>
      <source>The places that the OD table's ids refer to: points or polygons.</source>
      <translation>OD表のIDが指す場所です。ポイントかポリゴンを指定します。</translation>
    </message>
    <message>
      <source>Observed routes, in place of the OD table</source>
      <translation>観測された経路（OD表の代わりに使用）</translation>
    </message>
    <message>
      <source>A line for each route that is travelled. No network is needed.</source>
      <translation>実際に通った経路ごとのラインです。ネットワークは不要です。</translation>
    </message>
    <message>
      <source>A table with a row for each station of each train type. With it, trips keep to these lines. Imported or sample patterns need no further settings.</source>
      <translation>列車種別ごとに、1駅1行で並べた表です。指定すると、トリップはこの路線に沿って移動します。本プラグインで読み込んだパターンやサンプルでは、ほかの設定は不要です。</translation>
    </message>
    <message>
      <source>Patterns: stations</source>
      <translation>停車パターン：駅のレイヤ</translation>
    </message>
    <message>
      <source>Needed only if the patterns' stations are neither the sites nor the zones.</source>
      <translation>停車パターンの駅が、候補地ともゾーンとも異なる場合にだけ必要です。</translation>
    </message>
    <message>
      <source>Today's sites</source>
      <translation>現在の施設</translation>
    </message>
    <message>
      <source>The sites that are open now, unless a status field of the possible sites marks them.</source>
      <translation>いま開いている施設です。候補地の区分のフィールドで示してある場合は不要です。</translation>
    </message>
    <message>
      <source>The id that the tables refer to; by default the feature id. Nearby features with one id are one site, like the platforms of an interchange.</source>
      <translation>表から参照されるIDです。省略するとデータ番号を使います。IDが同じで近くにあるデータは、乗換駅のホームのように1つの候補地として扱います。</translation>
    </message>
    <message>
      <source>Site cost field</source>
      <translation>設置費用のフィールド</translation>
    </message>
    <message>
      <source>What each site costs. Needed for a budget.</source>
      <translation>候補地ごとの費用です。予算を指定する場合に必要です。</translation>
    </message>
    <message>
      <source>Number of new sites</source>
      <translation>新規施設の数</translation>
    </message>
    <message>
      <source>Exactly this many, required ones included. With a budget too, at most this many.</source>
      <translation>必須の地点を含めて、ちょうどこの数を選びます。予算も指定した場合は、この数が上限になります。</translation>
    </message>
    <message>
      <source>Budget for new sites</source>
      <translation>新規施設の予算</translation>
    </message>
    <message>
      <source>In the same money as the site costs. Existing sites cost nothing.</source>
      <translation>設置費用と同じ通貨単位で入力します。既存施設には費用がかかりません。</translation>
    </message>
    <message>
      <source>Patterns: fields that name a pattern</source>
      <translation>停車パターン：パターンを区別するフィールド</translation>
    </message>
    <message>
      <source>For example the line and the train type.</source>
      <translation>例えば、路線と列車種別です。</translation>
    </message>
    <message>
      <source>Patterns: order field</source>
      <translation>停車パターン：順序のフィールド</translation>
    </message>
    <message>
      <source>A number that rises along the line.</source>
      <translation>路線に沿って増える番号です。</translation>
    </message>
    <message>
      <source>Patterns: station id field</source>
      <translation>停車パターン：駅IDのフィールド</translation>
    </message>
    <message>
      <source>The id of the station in this row.</source>
      <translation>その行の駅のIDです。</translation>
    </message>
    <message>
      <source>Patterns: stop-or-pass field</source>
      <translation>停車パターン：停車・通過のフィールド</translation>
    </message>
    <message>
      <source>1 where the train stops and 0 where it passes. Without it, every row is a stop.</source>
      <translation>停車は1、通過は0です。省略すると、すべての行を停車とみなします。</translation>
    </message>
    <message>
      <source>Patterns: each runs one way only</source>
      <translation>停車パターン：各パターンは片方向のみ運行</translation>
    </message>
    <message>
      <source>Tick this if the table lists each direction as a pattern of its own.</source>
      <translation>上りと下りを別々のパターンとして記載した表では、チェックを入れてください。</translation>
    </message>
    <message>
      <source>Patterns: train types to leave out</source>
      <translation>停車パターン：除外する列車種別</translation>
    </message>
    <message>
      <source>Names from the fields that name a pattern, separated by commas.</source>
      <translation>パターンを区別するフィールドの値を、カンマ区切りで入力します。</translation>
    </message>
    <message>
      <source>Patterns: number of trains field</source>
      <translation>停車パターン：列車本数のフィールド</translation>
    </message>
    <message>
      <source>How many trains of this type call at the station. Imported patterns have it as “trips”.</source>
      <translation>その駅に停車する、この種別の列車の本数です。取り込んだ停車パターンでは「trips」に入っています。</translation>
    </message>
    <message>
      <source>Patterns: fewest trains that count</source>
      <translation>停車パターン：考慮する最小の列車本数</translation>
    </message>
    <message>
      <source>A stop with fewer trains is ignored, since travellers do not wait for rare trains.</source>
      <translation>利用者は本数の少ない列車を待たないため、これより本数の少ない停車は無視します。</translation>
    </message>
    <message>
      <source>Patterns: id field of the stations</source>
      <translation>停車パターン：駅のレイヤのIDフィールド</translation>
    </message>
    <message>
      <source>A site captures trips that</source>
      <translation>捕捉するトリップ</translation>
    </message>
    <message>
      <source>Capture at stops needs the stopping patterns below.</source>
      <translation>停車するトリップだけを捕捉するには、下の停車パターンが必要です。</translation>
    </message>
    <message>
      <source>Pass it, even without stopping</source>
      <translation>施設のある地点を通るトリップ（通過を含む）</translation>
    </message>
    <message>
      <source>Stop there</source>
      <translation>施設のある駅に停車するトリップのみ</translation>
    </message>
    <message>
      <source>Capture distance (m)</source>
      <translation>捕捉距離（m）</translation>
    </message>
    <message>
      <source>A site captures trips that come this close in a straight line. With 0, it captures those that pass the nearest spot of the network.</source>
      <translation>施設から直線でこの距離以内を通るトリップを捕捉します。0では、ネットワーク上の最寄りの位置を通るトリップを捕捉します。</translation>
    </message>
    <message>
      <source>Capture at a trip's start or end (%)</source>
      <translation>出発地・目的地での捕捉率（%）</translation>
    </message>
    <message>
      <source>The share of a trip that a site there captures. A trip counts at the best level that it meets.</source>
      <translation>その位置にある施設がトリップを捕捉する割合です。各トリップは、通る施設のうち最も高い割合で数えます。</translation>
    </message>
    <message>
      <source>Capture at a change of trains (%)</source>
      <translation>乗換駅での捕捉率（%）</translation>
    </message>
    <message>
      <source>Capture elsewhere on the way (%)</source>
      <translation>その他の途中地点での捕捉率（%）</translation>
    </message>
    <message>
      <source>Observed routes: number of trips field</source>
      <translation>観測された経路：トリップ数のフィールド</translation>
    </message>
    <message>
      <source>By default the same as for the OD table.</source>
      <translation>省略するとOD表の場合と同じです。</translation>
    </message>
    <message>
      <source>Patterns: how riders choose a train</source>
      <translation>停車パターン：列車の選び方</translation>
    </message>
    <message>
      <source>Automatic is by frequency and time if the numbers of trains are known and none is set as the fewest that count; else it is the paper's rule.</source>
      <translation>自動では、列車本数が分かり、最少本数の指定がなければ、本数と所要時間で配分します。それ以外は論文の規則を使います。</translation>
    </message>
    <message>
      <source>By frequency and time</source>
      <translation>本数と所要時間で配分</translation>
    </message>
    <message>
      <source>The paper's rule: fewest stops, however rare the train</source>
      <translation>論文の規則：本数によらず停車回数が最少の列車</translation>
    </message>
    <message>
      <source>Patterns: hours in which the trains were counted</source>
      <translation>停車パターン：本数を数えた時間帯の長さ（時間）</translation>
    </message>
    <message>
      <source>It turns numbers of trains into waits.</source>
      <translation>列車本数を待ち時間に換算するのに使います。</translation>
    </message>
    <message>
      <source>Number of sites to close</source>
      <translation>廃止する施設数</translation>
    </message>
    <message>
      <source>Exactly this many of today's sites, or of those marked as closable. New sites are then optional.</source>
      <translation>現在の施設、または廃止可の施設のうち、ちょうどこの数を廃止します。新設はなくてもかまいません。</translation>
    </message>
    <message>
      <source>Saving to make</source>
      <translation>削減目標額</translation>
    </message>
    <message>
      <source>The costs of the sites that close, less those of the new ones, reach at least this.</source>
      <translation>廃止する施設の費用から新設の費用を引いた額を、この額以上にします。</translation>
    </message>
    <message>
      <source>Least distance between sites (m)</source>
      <translation>施設間の最小距離（m）</translation>
    </message>
    <message>
      <source>In a straight line, from each new site to every other open one.</source>
      <translation>新設する施設から他の各施設までの直線距離です。</translation>
    </message>
    <message>
      <source>Today's sites: id field</source>
      <translation>現在の施設：IDのフィールド</translation>
    </message>
    <message>
      <source>By default the field of the same name as for the possible sites.</source>
      <translation>省略すると、候補地と同じ名前のフィールドを使います。</translation>
    </message>
    <message>
      <source>Today's sites: status field</source>
      <translation>現在の施設：区分のフィールド</translation>
    </message>
    <message>
      <source>closable (or 廃止可) marks those that may close. Without such a field, any may.</source>
      <translation>廃止可（またはclosable）の施設だけを廃止できます。このフィールドがなければ、どの施設も廃止できます。</translation>
    </message>
    <message>
      <source>Today's sites: field of the cost that closing saves</source>
      <translation>現在の施設：廃止で削減できる費用のフィールド</translation>
    </message>
    <message>
      <source>Next best plans: how many</source>
      <translation>次善案：案の数</translation>
    </message>
    <message>
      <source>Used if you ask for that output.</source>
      <translation>次善案を出力する場合に使います。</translation>
    </message>
    <message>
      <source>Next best plans: sites that must differ</source>
      <translation>次善案：異なるべき施設の数</translation>
    </message>
    <message>
      <source>From each plan before. By default a third of the sites that open or close.</source>
      <translation>先行する各案との違いです。省略すると、新設・廃止する施設数の3分の1です。</translation>
    </message>
    <message>
      <source>Next best plans: distance within which a site is the same (m)</source>
      <translation>次善案：同じ施設とみなす距離（m）</translation>
    </message>
    <message>
      <source>By default a third of the usual distance between the plan's sites.</source>
      <translation>省略すると、この案の標準的な施設間距離の3分の1です。</translation>
    </message>
    <message>
      <source>Network: on foot, so ignore one-way rules</source>
      <translation>ネットワーク：徒歩（一方通行を無視する）</translation>
    </message>
    <message>
      <source>Every line can be used both ways. Set the speed yourself.</source>
      <translation>すべてのラインを両方向に通行できます。速度は別に設定してください。</translation>
    </message>
    <message>
      <source>Network: no routes through the nodes of zones</source>
      <translation>ネットワーク：ゾーンのノードを通り抜けない</translation>
    </message>
    <message>
      <source>For traffic models whose zones hang on connectors that are not real roads.</source>
      <translation>実在の道路ではないダミーリンクでゾーンをつないだ交通モデルに使います。</translation>
    </message>
    <message>
      <source>hub,bus,link,headway,social cost,compact city,facility,location</source>
      <translation>拠点,バス,運行区間,運行間隔,社会的費用,コンパクトシティ,施設配置,hub,bus,link,headway,social cost,compact city,facility,location</translation>
    </message>
    <message>
      <source>For a first sketch of hubs, and of the roads that deserve a bus. For routes to run, use {hubsandroutes}.</source>
      <translation>拠点とバスを走らせる道路の大枠を考えるときに使います。運行する路線まで決めるなら{hubsandroutes}を使います。</translation>
    </message>
    <message>
      <source>Finds how many service hubs a town needs, where, which roads get a bus, and how often it runs.</source>
      <translation>生活拠点の数と場所、バスを走らせる道路、運行間隔を求めます。</translation>
    </message>
    <message>
      <source>The plan has the least social cost: what hubs and buses cost per day, plus the worth of the time that residents spend walking, riding and waiting. The report says how close to the best possible plan it is proven to be.</source>
      <translation>拠点とバスの1日あたりの費用に、住民の徒歩・乗車・待ち時間の価値を加えた社会的費用を最小にします。最適解にどれだけ近いと証明できたかは、レポートに示します。</translation>
    </message>
    <message>
      <source>Choose the roads, and the residents with their population field. The rest is optional. The default costs are in yen, from Enomoto, Eom and Suzuki: replace them with your own. Today's sites, and a number of them to close, are under Advanced Parameters.</source>
      <translation>道路と住民のレイヤ、人口フィールドを選んでください。ほかは省略できます。費用の既定値は榎本・嚴・鈴木の論文の値（円）です。地域の値に置き換えてください。現在の施設と、そのうち廃止する数は、詳細パラメータで指定します。</translation>
    </message>
    <message>
      <source>The links are a sketch of where buses pay, not routes: they ignore one-way streets, changes and return runs. To try it out, run “Make a sample region” first.</source>
      <translation>運行区間は、バスが費用に見合う場所の目安であり、路線ではありません。一方通行、乗り換え、復路は考慮しません。試すときは、先に「サンプル地域を作成」を実行してください。</translation>
    </message>
    <message>
      <source>Possible hubs</source>
      <translation>拠点の候補地</translation>
    </message>
    <message>
      <source>Places where a hub could stand. Without them, every feature of the residents' layer is one.</source>
      <translation>拠点を置ける場所です。省略すると、住民のレイヤのすべての地点を候補地とします。</translation>
    </message>
    <message>
      <source>What a hub costs per day at each site.</source>
      <translation>各候補地に拠点を置いたときの1日あたりの費用です。</translation>
    </message>
    <message>
      <source>Bus speed (km/h)</source>
      <translation>バスの速度（km/h）</translation>
    </message>
    <message>
      <source>The mean speed, stops included.</source>
      <translation>停車時間を含む表定速度です。</translation>
    </message>
    <message>
      <source>For each new hub, unless the possible hubs have a cost field. Existing hubs cost nothing.</source>
      <translation>新設する拠点1か所あたりの費用です。候補地の費用フィールドを選ぶと、そちらを使います。既存の拠点には費用がかかりません。</translation>
    </message>
    <message>
      <source>Number of new hubs</source>
      <translation>新設する拠点数</translation>
    </message>
    <message>
      <source>Leave it empty to find the best number. With a budget too, it is the most that may be built.</source>
      <translation>省略すると、最適な数を求めます。予算も入力した場合は、新設数の上限になります。</translation>
    </message>
    <message>
      <source>The most that new hubs and buses may cost together.</source>
      <translation>新設する拠点とバスの費用の合計の上限です。</translation>
    </message>
    <message>
      <source>The paper's heuristic is for comparison on small networks. It proves nothing.</source>
      <translation>論文の発見的解法は、小さなネットワークでの比較用です。最適性は証明しません。</translation>
    </message>
    <message>
      <source>Best: local search with a proven bound</source>
      <translation>推奨：局所探索と下界の証明</translation>
    </message>
    <message>
      <source>The paper's: p-median and link swaps in turn</source>
      <translation>論文の方法：p-メディアンと区間の入れ替えを交互に実行</translation>
    </message>
    <message>
      <source>Exactly this many of today's sites, or of those marked as closable, with no new hubs. By default the closable ones close that are not worth their cost.</source>
      <translation>現在の施設、または廃止可の施設のうち、ちょうどこの数を廃止し、拠点の新設はしません。省略すると、廃止可のうち費用に見合わないものを廃止します。</translation>
    </message>
    <message>
      <source>Those whose trip takes at least a minute longer than with today's hubs. Costs are in minutes.</source>
      <translation>現在の拠点の場合より移動時間が1分以上長くなる住民です。単位は分です。</translation>
    </message>
    <message>
      <source>hub,bus,route,stop,headway,fleet,fare,demand-responsive,social cost,network design</source>
      <translation>拠点,バス,路線,停留所,運行間隔,車両,運賃,デマンド交通,社会的費用,路線再編,hub,bus,route,stop,headway,fleet,fare,demand-responsive,social cost,network design</translation>
    </message>
    <message>
      <source>For new routes that bring residents to hubs. For trips to any place, with changes, use {designroutes}.</source>
      <translation>住民を拠点へ運ぶ路線を描くときに使います。乗換えを含む任意の地点間の移動なら{designroutes}を使います。</translation>
    </message>
    <message>
      <source>Chooses service hubs and the bus routes that lead to them: lines on real streets, each with stops, a clock-face headway and whole buses. Demand-responsive transport serves those for whom it is cheaper.</source>
      <translation>生活拠点と、そこへ向かうバス路線を求めます。路線は実際の道路を通り、停留所、パターンダイヤの運行間隔、必要車両数も決めます。デマンド交通のほうが安い住民には、デマンド交通を充てます。</translation>
    </message>
    <message>
      <source>The search looks for the least social cost: what hubs and transport cost per day, plus the worth of the time that residents spend getting to a hub and back.</source>
      <translation>拠点と交通の1日あたりの費用に、住民が拠点との行き来に使う時間の価値を加えた社会的費用が、最も小さい計画を探します。</translation>
    </message>
    <message>
      <source>Choose the roads, and the residents with their population field. The rest is optional. With OpenStreetMap's roads, buses obey one-way streets and prefer main roads. The default costs are in yen: replace them with your own.</source>
      <translation>道路と住民のレイヤ、人口フィールドを選んでください。ほかは省略できます。OpenStreetMapの道路では、バスは一方通行を守り、幹線道路を優先します。費用の既定値は円単位です。地域の値に置き換えてください。</translation>
    </message>
    <message>
      <source>For figures that a town can use, add today's scenario and the riders that you have counted. The plan then keeps to today's buses and cost unless you set a limit, and is valued against today as in “Compare scenarios”. Without counts, riders and revenue rest on the trip rate.</source>
      <translation>実務に使える数値を得るには、現況のシナリオと利用実績を指定してください。上限を指定しなければ現況のバス台数と費用の範囲で計画し、「シナリオの比較評価」と同じ方法で現況と比べます。利用実績がない場合、利用者数と収入はトリップ数の仮定によるものになります。</translation>
    </message>
    <message>
      <source>Save the scenario to edit the routes on the map, and compare them with today's in “Evaluate a bus plan”. To try it out, run “Make a sample region” first.</source>
      <translation>シナリオを保存すると、路線を地図上で編集し、「バス計画の評価」で現況と比較できます。試すには、先に「サンプル地域を作成」を実行してください。</translation>
    </message>
    <message>
      <source>Routes to keep</source>
      <translation>存続させる路線</translation>
    </message>
    <message>
      <source>Imported, planned or drawn lines that run as they are. They count towards the budget and the buses.</source>
      <translation>そのまま運行する路線です。インポートしたもの、計画したもの、描いたものを使えます。予算と車両数に含めます。</translation>
    </message>
    <message>
      <source>Routes to keep: stops</source>
      <translation>存続させる路線：停留所</translation>
    </message>
    <message>
      <source>Routes to keep: stopping patterns</source>
      <translation>存続させる路線：停車パターン</translation>
    </message>
    <message>
      <source>Stops that must be served</source>
      <translation>必ず停車する停留所</translation>
    </message>
    <message>
      <source>Points at each of which some route must call, such as a hospital or today's stops.</source>
      <translation>病院や現況の停留所など、いずれかの路線が必ず停車する地点です。</translation>
    </message>
    <message>
      <source>Where riders go, such as stations, hospitals, shops and schools. By default the possible hubs.</source>
      <translation>駅、病院、商店、学校など、利用者の行き先です。既定では拠点の候補地を使います。</translation>
    </message>
    <message>
      <source>The most that new hubs, buses and demand-responsive transport may cost together.</source>
      <translation>新設する拠点、バス、デマンド交通の費用の合計の上限です。</translation>
    </message>
    <message>
      <source>Of all routes together. Leave it empty for no limit.</source>
      <translation>全路線の合計です。省略すると、上限はありません。</translation>
    </message>
    <message>
      <source>Least coverage (%)</source>
      <translation>カバー率の下限（%）</translation>
    </message>
    <message>
      <source>The share of people who must be able to reach a hub on foot or by bus.</source>
      <translation>徒歩またはバスで拠点に行ける人口の割合を、これ以上にします。</translation>
    </message>
    <message>
      <source>What to sweep</source>
      <translation>感度分析で変える値</translation>
    </message>
    <message>
      <source>Used only if you ask for the table of social cost by number of hubs or budget.</source>
      <translation>「拠点数・予算別の社会的費用」の表を出力するときだけ使います。</translation>
    </message>
    <message>
      <source>Site weight field</source>
      <translation>候補地の重みのフィールド</translation>
    </message>
    <message>
      <source>How many people each hub draws, such as its visitors. People go 14 minutes further for one of twice the weight.</source>
      <translation>来訪者数など、各拠点の集客力です。重みが2倍の拠点へは、14分遠くても行くものとします。</translation>
    </message>
    <message>
      <source>Its railways and trams stay, its stations cost nothing as hubs, and its stops keep their names.</source>
      <translation>鉄道と路面電車はそのまま残し、駅は費用なしで拠点になり、停留所の名前を引き継ぎます。</translation>
    </message>
    <message>
      <source>With today's riders: use the costs of “Compare scenarios” where these are unchanged</source>
      <translation>利用実績がある場合：未変更の費用は「シナリオの比較評価」の値を使う</translation>
    </message>
    <message>
      <source>The walking speed and the value of time too. Untick this to use them just as they stand here.</source>
      <translation>歩行速度と時間価値も同様です。この画面の値をそのまま使うには、チェックを外してください。</translation>
    </message>
    <message>
      <source>With today's riders: a point for each place of residence that has service.</source>
      <translation>現況の利用者数がある場合：公共交通を利用できる居住地ごとの点です。</translation>
    </message>
    <message>
      <source>With today's riders: a row for today, and one for the plan.</source>
      <translation>現況の利用者数がある場合：現況と計画案がそれぞれ1行です。</translation>
    </message>
    <message>
      <source>Import GTFS timetables</source>
      <translation>GTFS時刻表のインポート</translation>
    </message>
    <message>
      <source>GTFS,GTFS-JP,timetable,bus,railway,stops,frequency,import</source>
      <translation>時刻表,バス,鉄道,停留所,運行本数,インポート,標準的なバス情報フォーマット,GTFS,GTFS-JP,timetable,bus,railway,stops,frequency,import</translation>
    </message>
    <message>
      <source>For the timetable that runs today: start here. To write a timetable, use {exportgtfs}.</source>
      <translation>現行の時刻表を読み込むときに、最初に使います。時刻表を書き出すなら{exportgtfs}を使います。</translation>
    </message>
    <message>
      <source>Turns GTFS or GTFS-JP feeds into stops with their departures, lines with their frequency, and stopping patterns.</source>
      <translation>GTFS・GTFS-JPのデータから、運行本数付きの停留所と路線、停車パターンを作成します。</translation>
    </message>
    <message>
      <source>Choose the zip files as you downloaded them. Without a date, a typical weekday of the feeds is read.</source>
      <translation>ダウンロードしたzipファイルをそのまま選んでください。日付を指定しない場合は、標準的な平日のダイヤを読み込みます。</translation>
    </message>
    <message>
      <source>The stops go straight into “Transit coverage and gaps”. In “Sites that capture passing trips”, use the stops as sites with the id field stop_id, and the lines as the network.</source>
      <translation>停留所はそのまま「公共交通のカバー率と空白地域」に使えます。「通過トリップを捕捉する施設配置」では、停留所を候補地（IDフィールドはstop_id）に、路線をネットワークに指定してください。</translation>
    </message>
    <message>
      <source>To edit, value or export today's network with every trip's own times, also save the scenario.</source>
      <translation>各便の時刻を保ったまま現況の路線網を編集、評価、出力するには、シナリオも保存してください。</translation>
    </message>
    <message>
      <source>In “Station spacing along a corridor”, select a single line, since each direction and stopping pattern has its own, and use the stops as today's stations.</source>
      <translation>「路線上の駅間隔の最適化」では、方向と停車パターンごとに線が分かれているため1本だけを選択し、停留所を既存の駅に指定してください。</translation>
    </message>
    <message>
      <source>Roads, for feeds without route shapes</source>
      <translation>道路（経路形状のないデータ用）</translation>
    </message>
    <message>
      <source>Bus lines that have no shape follow these roads. Otherwise they are drawn straight.</source>
      <translation>経路形状（shapes.txt）のないバス路線を、この道路に沿って描きます。省略すると直線で結びます。</translation>
    </message>
    <message>
      <source>GTFS zip files</source>
      <translation>GTFSのzipファイル</translation>
    </message>
    <message>
      <source>One or several. For a feed that is unzipped, choose its stops.txt.</source>
      <translation>複数選択できます。展開済みのデータは、その中のstops.txtを選んでください。</translation>
    </message>
    <message>
      <source>Date of the timetable</source>
      <translation>ダイヤの対象日</translation>
    </message>
    <message>
      <source>By default a weekday on which the most routes run, with their commonest timetable.</source>
      <translation>省略すると、運行する路線が最も多い平日のうち、最も一般的なダイヤの日になります。</translation>
    </message>
    <message>
      <source>Time band: from (such as 07:00)</source>
      <translation>時間帯の開始（例：07:00）</translation>
    </message>
    <message>
      <source>Such as 07:00. Times after midnight go on counting: 25:00. Leave both empty for the whole day.</source>
      <translation>07:00のように入力します。深夜0時以降は25:00のように続けて数えます。両方とも空欄なら終日です。</translation>
    </message>
    <message>
      <source>Time band: until (such as 09:00)</source>
      <translation>時間帯の終了（例：09:00）</translation>
    </message>
    <message>
      <source>Merge stops of one name within (m)</source>
      <translation>同名の停留所をまとめる距離（m）</translation>
    </message>
    <message>
      <source>Platforms with one parent station are always merged. Enter 0 to merge no others.</source>
      <translation>親停留所が同じのりばは常に1つにまとめます。それ以外をまとめない場合は0を入力してください。</translation>
    </message>
    <message>
      <source>Text encoding</source>
      <translation>文字コード</translation>
    </message>
    <message>
      <source>Such as Shift_JIS, EUC-KR or CP1250. Enter it only if names come out garbled.</source>
      <translation>Shift_JIS、EUC-KR、CP1250などです。文字化けする場合だけ入力してください。</translation>
    </message>
    <message>
      <source>Import a population mesh</source>
      <translation>人口メッシュのインポート</translation>
    </message>
    <message>
      <source>mesh,grid square,census,e-Stat,population,age,Japan,import</source>
      <translation>地域メッシュ,国勢調査,人口,年齢,読み込み,インポート,mesh,grid square,census,e-Stat,population,age,Japan,import</translation>
    </message>
    <message>
      <source>For where people live, from the census or a projection. For where they travel, use {importod}.</source>
      <translation>国勢調査や将来推計の人口を読み込むときに使います。人の移動を読み込むなら{importod}を使います。</translation>
    </message>
    <message>
      <source>Turns a table with Japanese mesh codes, from 1 km to 100 m, into polygons with their population and age bands.</source>
      <translation>地域メッシュコード（1km～100m）の付いた表を、人口と年齢区分別人口を持つポリゴンに変換します。</translation>
    </message>
    <message>
      <source>Choose a census table as you downloaded it from e-Stat, or any table with a column of mesh codes. Cells merged for privacy are counted once.</source>
      <translation>e-Statからダウンロードしたままの国勢調査の表か、メッシュコードの列を持つ表を選んでください。秘匿のために合算されたメッシュも、重複せずに数えます。</translation>
    </message>
    <message>
      <source>The future meshes of 国土数値情報 get a population and age bands for each year. To map one year, enter its field, such as PTN_2040, as the population field.</source>
      <translation>国土数値情報の将来推計人口メッシュでは、年ごとの人口と年齢区分別人口を出力します。特定の年を地図にするには、人口フィールドにPTN_2040などを入力してください。</translation>
    </message>
    <message>
      <source>With a boundary, such as your municipality, cells on its edge keep the share of their people that lies inside.</source>
      <translation>市町村界などの対象区域を指定すると、境界にかかるメッシュの人口を面積で按分します。</translation>
    </message>
    <message>
      <source>Boundary</source>
      <translation>対象区域</translation>
    </message>
    <message>
      <source>Only what lies inside these polygons is kept.</source>
      <translation>このポリゴンの内側だけを残します。</translation>
    </message>
    <message>
      <source>Mesh table</source>
      <translation>メッシュ統計のファイル</translation>
    </message>
    <message>
      <source>A text, CSV or workbook file, a shapefile, or a zip with one of them in it.</source>
      <translation>テキスト、CSV、Excelブック、シェープファイル、またはそのいずれかを1つ含むzipです。</translation>
    </message>
    <message>
      <source>More mesh tables</source>
      <translation>追加のメッシュ統計のファイル</translation>
    </message>
    <message>
      <source>For an area that spans several downloads.</source>
      <translation>対象区域が複数のファイルにまたがる場合に指定します。</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>シート</translation>
    </message>
    <message>
      <source>A workbook sheet's name or number. By default the first.</source>
      <translation>ブックのシート名または番号です。省略すると最初のシートを使います。</translation>
    </message>
    <message>
      <source>Mesh code field</source>
      <translation>メッシュコードのフィールド</translation>
    </message>
    <message>
      <source>The column's title. By default the column that holds mesh codes.</source>
      <translation>列の見出しです。省略すると、メッシュコードの入った列を使います。</translation>
    </message>
    <message>
      <source>The column's title. By default one such as “population” or “人口総数”.</source>
      <translation>列の見出しです。省略すると「population」「人口総数」などの列を使います。</translation>
    </message>
    <message>
      <source>A further field to keep</source>
      <translation>追加で残すフィールド</translation>
    </message>
    <message>
      <source>The title of one more column of counts, from either header row. It is written as “extra”.</source>
      <translation>追加で残す集計値の列の見出しです。2行ある見出しのどちらでもかまいません。「extra」として出力します。</translation>
    </message>
    <message>
      <source>Import an OD table</source>
      <translation>OD表のインポート</translation>
    </message>
    <message>
      <source>OD,origin,destination,matrix,cross-table,Excel,CSV,desire lines,import</source>
      <translation>OD表,出発地,目的地,行列,クロス表,エクセル,希望線,読み込み,インポート,OD,origin,destination,matrix,cross-table,Excel,CSV,desire lines,import</translation>
    </message>
    <message>
      <source>For a survey or a count of trips between places. If you have none, use {estimateod}.</source>
      <translation>地点間の移動の調査結果を読み込むときに使います。調査結果がなければ{estimateod}を使います。</translation>
    </message>
    <message>
      <source>Turns an origin-destination table in a CSV file or a workbook into the long table that the other tools read.</source>
      <translation>CSVファイルやExcelブックのOD表を、ほかのツールで使える縦持ち形式の表に変換します。</translation>
    </message>
    <message>
      <source>It reads long tables and cross-tables as they are, with their titles, notes and totals. For a cross-table, say whether its rows are origins.</source>
      <translation>縦持ち形式も行列形式も、表題、注記、合計が付いたまま読み込めます。行列形式では、行が出発地か目的地かを指定してください。</translation>
    </message>
    <message>
      <source>With zones, the file's ids or names are matched to them, and you can ask for desire lines. If the file has codes of its own, add a code table.</source>
      <translation>ゾーンを指定すると、ファイルのIDや名称をゾーンに対応付け、希望線も出力できます。ファイルが独自のコードを使っている場合は、コード対応表も指定してください。</translation>
    </message>
    <message>
      <source>The places that the file's ids or names refer to.</source>
      <translation>ファイルのIDや名称が指す場所です。</translation>
    </message>
    <message>
      <source>Code table</source>
      <translation>コード対応表</translation>
    </message>
    <message>
      <source>A row for each code of the file, with the id or name of its zone. Several codes may share a zone.</source>
      <translation>ファイルのコードごとに1行で、対応するゾーンのIDか名称を持つ表です。複数のコードが同じゾーンを指してもかまいません。</translation>
    </message>
    <message>
      <source>OD file</source>
      <translation>OD表のファイル</translation>
    </message>
    <message>
      <source>A CSV, xls, xlsx or ods file, in any common encoding.</source>
      <translation>CSV、xls、xlsx、odsのファイルです。Shift_JISやUTF-8など、一般的な文字コードに対応しています。</translation>
    </message>
    <message>
      <source>Table layout</source>
      <translation>表の形式</translation>
    </message>
    <message>
      <source>A cross-table is recognised if its rows and columns list mostly the same places.</source>
      <translation>行と列にほぼ同じ場所が並んでいれば、行列形式と判定します。</translation>
    </message>
    <message>
      <source>Detect it</source>
      <translation>自動判定</translation>
    </message>
    <message>
      <source>Long: a row for each pair or trip</source>
      <translation>縦持ち形式（ペアまたはトリップごとに1行）</translation>
    </message>
    <message>
      <source>Cross-table</source>
      <translation>行列形式（クロス表）</translation>
    </message>
    <message>
      <source>In a cross-table, the rows are</source>
      <translation>行列形式の表で、行が表すもの</translation>
    </message>
    <message>
      <source>The columns are the other end of the trips.</source>
      <translation>列は、トリップのもう一方の端を表します。</translation>
    </message>
    <message>
      <source>Origins</source>
      <translation>出発地</translation>
    </message>
    <message>
      <source>Long table: origin field</source>
      <translation>縦持ち形式：出発地のフィールド</translation>
    </message>
    <message>
      <source>The column's title. It can stay empty if it is a usual one, such as “origin”, “発駅” or “stopid_geton”.</source>
      <translation>列の見出しです。「origin」「発駅」「stopid_geton」などの一般的な見出しであれば、空欄でかまいません。</translation>
    </message>
    <message>
      <source>Long table: destination field</source>
      <translation>縦持ち形式：目的地のフィールド</translation>
    </message>
    <message>
      <source>Long table: number of trips field</source>
      <translation>縦持ち形式：トリップ数のフィールド</translation>
    </message>
    <message>
      <source>The ids to write. By default a field such as “zone_id” or “stop_id”, else the feature id.</source>
      <translation>出力に書き込むIDです。省略すると「zone_id」「stop_id」などのフィールドを使い、なければデータ番号を使います。</translation>
    </message>
    <message>
      <source>Zone name field</source>
      <translation>ゾーンの名称のフィールド</translation>
    </message>
    <message>
      <source>By default a field such as “name” or “名称”.</source>
      <translation>省略すると「name」「名称」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Code table: field with the file's codes</source>
      <translation>コード対応表：ファイル側のコードのフィールド</translation>
    </message>
    <message>
      <source>By default the field that fits best.</source>
      <translation>省略すると、最もよく一致するフィールドを使います。</translation>
    </message>
    <message>
      <source>Code table: field with the zones' ids or names</source>
      <translation>コード対応表：ゾーンのIDまたは名称のフィールド</translation>
    </message>
    <message>
      <source>Leave out trips within a zone</source>
      <translation>ゾーン内々のトリップを除外する</translation>
    </message>
    <message>
      <source>By default they are kept.</source>
      <translation>既定では除外しません。</translation>
    </message>
    <message>
      <source>Long table: keep only this purpose or mode</source>
      <translation>縦持ち形式：この目的・手段だけを使う</translation>
    </message>
    <message>
      <source>As the table spells it, such as “通勤”. By default all are added up, without their totals.</source>
      <translation>「通勤」のように、表のとおりに入力します。省略すると、合計行を除いてすべてを足し合わせます。</translation>
    </message>
    <message>
      <source>Long table: purpose or mode field</source>
      <translation>縦持ち形式：目的・手段のフィールド</translation>
    </message>
    <message>
      <source>The column's title. By default the one that holds that purpose or mode.</source>
      <translation>列の見出しです。省略すると、その目的・手段を含む列を使います。</translation>
    </message>
    <message>
      <source>Intercity air, rail and bus network</source>
      <translation>都市間交通ネットワーク計画（航空・鉄道・バス）</translation>
    </message>
    <message>
      <source>intercity,network design,air,rail,bus,fare,demand,consumer surplus,stages</source>
      <translation>都市間交通,ネットワーク計画,航空,鉄道,バス,運賃,需要,消費者余剰,段階整備,intercity,network design,air,rail,bus,fare,demand,consumer surplus,stages</translation>
    </message>
    <message>
      <source>For services between cities. For buses within a town, use {designroutes}.</source>
      <translation>都市と都市を結ぶ交通に使います。市町村内のバスなら{designroutes}を使います。</translation>
    </message>
    <message>
      <source>Chooses which services to open between cities when fares, or a budget, must pay for them.</source>
      <translation>運賃収入または予算で費用をまかなえる範囲で、都市間にどのサービスを開設するかを求めます。</translation>
    </message>
    <message>
      <source>Fewer people travel as fares and times rise. The plan gives travellers the greatest consumer surplus: what their trips are worth to them beyond the fare and the time. All figures are per day.</source>
      <translation>運賃や所要時間が増えると、利用者は減ります。消費者余剰（移動の価値から運賃と時間の費用を引いたもの）が最大となる計画案を求めます。数値はすべて1日あたりです。</translation>
    </message>
    <message>
      <source>To start from today, choose the cities, trips with a field for each of air, rail and bus, and any high-speed lines. The tool works out today's services and costs, fits the choice of mode, and reports the plan as a change.</source>
      <translation>現況から出発するには、都市、航空・鉄道・バス別のフィールドがあるOD表、あれば新幹線の路線を選びます。現況のサービスと費用を求め、交通モードの選択を調査に合わせたうえで、計画案を現況からの変化として示します。</translation>
    </message>
    <message>
      <source>If the trips have a cost field instead, choose either the possible services or a table of modes from which to propose them.</source>
      <translation>OD表に費用のフィールドがある場合は、サービスの候補か、候補を自動で作るための交通モード表を選びます。</translation>
    </message>
    <message>
      <source>Fields with usual names need not be chosen. The others, the value of time (by default in yen) and transfer times are under Advanced Parameters.</source>
      <translation>一般的な名前のフィールドは選ぶ必要がありません。その他のフィールド、時間価値、乗継時間は「詳細パラメータ」にあります。</translation>
    </message>
    <message>
      <source>To see how the network should grow, enter the demand scale of a last stage. You then also get a staged plan that never removes rail.</source>
      <translation>需要の拡大に応じた整備の順序を調べるには、最終段階の需要倍率を入力します。鉄道を廃止しない段階整備計画も得られます。</translation>
    </message>
    <message>
      <source>Cities or zones: points or polygons.</source>
      <translation>都市またはゾーンです。ポイントかポリゴンを指定します。</translation>
    </message>
    <message>
      <source>A table or lines with from_city, to_city, mode, minutes, fixed_cost and variable_cost, and optionally capacity and status. Each row runs both ways.</source>
      <translation>from_city、to_city、mode、minutes、fixed_cost、variable_costのフィールドがある表かラインです。capacityとstatusは任意です。1行で両方向を表します。</translation>
    </message>
    <message>
      <source>Or a table of modes, from which to propose services</source>
      <translation>または交通モード表（候補を自動で作成）</translation>
    </message>
    <message>
      <source>A table with mode, speed_kmh, fixed_cost_per_km and variable_cost_per_km, and optionally min_km, max_km, detour, extra_minutes, fixed_cost, variable_cost and capacity. With trips by mode, a built-in one for Japan is the default.</source>
      <translation>mode、speed_kmh、fixed_cost_per_km、variable_cost_per_kmのフィールドがある表です。min_km、max_km、detour、extra_minutes、fixed_cost、variable_cost、capacityは任意です。交通モード別のOD表を使う場合、既定は日本向けの内蔵の表です。</translation>
    </message>
    <message>
      <source>Transfer times between modes</source>
      <translation>モード間の乗継時間</translation>
    </message>
    <message>
      <source>A table with from_mode, to_mode, minutes and optionally city. Other changes take no time.</source>
      <translation>from_mode、to_mode、minutesのフィールドがある表です。cityは任意です。表にない乗り継ぎは0分とします。</translation>
    </message>
    <message>
      <source>Today's high-speed railway lines</source>
      <translation>現況の新幹線の路線</translation>
    </message>
    <message>
      <source>The fastest rail mode runs today between the cities that they pass. For trips by mode.</source>
      <translation>路線が通る都市の間を、最も速い鉄道のモードが現在走っているものとします。交通モード別のOD表と組み合わせて使います。</translation>
    </message>
    <message>
      <source>City id field</source>
      <translation>都市のIDフィールド</translation>
    </message>
    <message>
      <source>The id that the tables refer to; by default the feature id.</source>
      <translation>各表が参照するIDです。省略するとデータ番号を使います。</translation>
    </message>
    <message>
      <source>City name field</source>
      <translation>都市の名称フィールド</translation>
    </message>
    <message>
      <source>Services: first city field</source>
      <translation>サービス：一方の都市のフィールド</translation>
    </message>
    <message>
      <source>By default a field such as “from_city”.</source>
      <translation>省略すると「from_city」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Services: second city field</source>
      <translation>サービス：もう一方の都市のフィールド</translation>
    </message>
    <message>
      <source>By default a field such as “to_city”.</source>
      <translation>省略すると「to_city」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Services: mode field</source>
      <translation>サービス：交通モードのフィールド</translation>
    </message>
    <message>
      <source>Any names will do. By default a field such as “mode”.</source>
      <translation>モードの名前は自由です。省略すると「mode」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Services: time field (min)</source>
      <translation>サービス：所要時間のフィールド（分）</translation>
    </message>
    <message>
      <source>By default a field such as “minutes”.</source>
      <translation>省略すると「minutes」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Services: fixed cost field</source>
      <translation>サービス：固定費用のフィールド（円/日）</translation>
    </message>
    <message>
      <source>Per direction and day. By default a field such as “fixed_cost”.</source>
      <translation>片方向・1日あたりの値です。省略すると「fixed_cost」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Services: cost per passenger field</source>
      <translation>サービス：可変費用のフィールド（円/人）</translation>
    </message>
    <message>
      <source>By default a field such as “variable_cost”.</source>
      <translation>省略すると「variable_cost」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Services: capacity field</source>
      <translation>サービス：輸送容量のフィールド（人/日）</translation>
    </message>
    <message>
      <source>Passengers per direction and day; empty means no limit. By default a field such as “capacity”.</source>
      <translation>片方向・1日あたりの人数で、空欄は無制限です。省略すると「capacity」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Services: status field</source>
      <translation>サービス：区分のフィールド</translation>
    </message>
    <message>
      <source>candidate, required, existing or excluded (or 候補, 必須, 既存, 除外). The fixed cost of an existing service is taken as already paid. By default a field such as “status”.</source>
      <translation>候補、必須、既存、除外（またはcandidate、required、existing、excluded）です。既存のサービスの固定費用は支払い済みとみなします。省略すると「status」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Trips a day, one way: today's, or with the highest cost field, those made at no cost.</source>
      <translation>1日あたりの片道のトリップ数です。通常は現況の値で、支払意思額の最大値を使う場合は上限交通量です。</translation>
    </message>
    <message>
      <source>The table's trips are</source>
      <translation>表のトリップ数の単位</translation>
    </message>
    <message>
      <source>Japan's Inter-Regional Travel Survey is in thousands a year. Results are always per day.</source>
      <translation>全国幹線旅客純流動調査の単位は千人/年です。結果は常に1日あたりです。</translation>
    </message>
    <message>
      <source>Trips a year</source>
      <translation>トリップ/年</translation>
    </message>
    <message>
      <source>Thousands of trips a year</source>
      <translation>千トリップ/年</translation>
    </message>
    <message>
      <source>Greatest distance of a city from a line (m)</source>
      <translation>都市から路線までの最大距離（m）</translation>
    </message>
    <message>
      <source>A line serves the cities this near.</source>
      <translation>路線は、この距離以内の都市に停車するものとします。</translation>
    </message>
    <message>
      <source>Fewest trips a day that show a service</source>
      <translation>サービスがあるとみなす1日の最少トリップ数</translation>
    </message>
    <message>
      <source>Both ways. With trips by mode, a service runs today where the survey has this many by its mode.</source>
      <translation>往復計です。交通モード別のOD表では、調査でそのモードのトリップがこの数以上ある区間に、現在サービスがあるものとします。</translation>
    </message>
    <message>
      <source>Highest cost field, in place of today's</source>
      <translation>支払意思額の最大値のフィールド（現況の費用の代わり）</translation>
    </message>
    <message>
      <source>The cost, time included, at which nobody would travel. By default a field named “max_cost”.</source>
      <translation>誰も移動しなくなる一般化費用です。省略すると「max_cost」という名前のフィールドを使います。</translation>
    </message>
    <message>
      <source>Today's cost field (fare and time, money a trip)</source>
      <translation>現況の一般化費用のフィールド（運賃＋時間、円/トリップ）</translation>
    </message>
    <message>
      <source>The fare of a trip today, plus the value of its time. By default a field such as “cost”.</source>
      <translation>現況の運賃に、所要時間を金額に換算して加えた値です。省略すると「cost」「一般化費用」などのフィールドを使います。</translation>
    </message>
    <message>
      <source>Elasticity at today's cost</source>
      <translation>現況の一般化費用での需要の弾力性</translation>
    </message>
    <message>
      <source>The percentage of trips lost when the cost rises by 1%. Its sign does not matter.</source>
      <translation>一般化費用が1%上がるとトリップが何%減るかを表します。符号はどちらでもかまいません。</translation>
    </message>
    <message>
      <source>In the same money as the tables' costs; the default is in yen.</source>
      <translation>金額の単位は、各表の費用とそろえてください。</translation>
    </message>
    <message>
      <source>Demand scale (1 = the table's trips)</source>
      <translation>需要倍率（1：OD表のまま）</translation>
    </message>
    <message>
      <source>All trips are multiplied by this.</source>
      <translation>すべてのトリップ数にこの値を掛けます。</translation>
    </message>
    <message>
      <source>Fixed costs are paid by</source>
      <translation>固定費用の負担方法</translation>
    </message>
    <message>
      <source>With a public budget, fares cover only the cost per passenger.</source>
      <translation>公的予算で負担する場合、運賃は可変費用だけをまかないます。</translation>
    </message>
    <message>
      <source>The fares of the whole network</source>
      <translation>ネットワーク全体の運賃収入</translation>
    </message>
    <message>
      <source>Each service's own fares</source>
      <translation>サービスごとの運賃収入</translation>
    </message>
    <message>
      <source>A public budget</source>
      <translation>公的予算</translation>
    </message>
    <message>
      <source>Public budget (money a day)</source>
      <translation>公的予算（円/日）</translation>
    </message>
    <message>
      <source>For the fixed costs of both directions, if a public budget pays them.</source>
      <translation>固定費用を公的予算で負担する場合の、両方向分の予算です。</translation>
    </message>
    <message>
      <source>Demand scale of the last stage (2 = twice the table's trips)</source>
      <translation>段階整備：最終段階の需要倍率（2：OD表の2倍）</translation>
    </message>
    <message>
      <source>Shows how the network should grow with demand. If it is empty and an output of the stages is chosen, demand doubles.</source>
      <translation>需要の拡大に応じたネットワークの整備順序を示します。空欄のまま段階別の出力を選ぶと、需要が2倍になるまでを計算します。</translation>
    </message>
    <message>
      <source>Number of stages</source>
      <translation>段階の数</translation>
    </message>
    <message>
      <source>At equal steps of demand.</source>
      <translation>需要倍率を等間隔に区切ります。</translation>
    </message>
    <message>
      <source>Modes that stages never remove</source>
      <translation>段階整備で廃止しない交通モード</translation>
    </message>
    <message>
      <source>Separated by commas. By default those with names such as “rail” or “鉄道”.</source>
      <translation>カンマで区切ります。省略すると「rail」「鉄道」などの名前のモードです。</translation>
    </message>
    <message>
      <source>Sites that serve residents (location-allocation)</source>
      <translation>住民の利便性を高める施設配置（立地配分）</translation>
    </message>
    <message>
      <source>location-allocation,p-median,p-center,coverage,facility,Huff,market share</source>
      <translation>立地配分,施設配置,p-メディアン,p-センター,最大被覆,カバー率,ハフモデル,市場シェア,location-allocation,p-median,p-center,coverage,facility,Huff,market share</translation>
    </message>
    <message>
      <source>For facilities that people visit from home. If they call in on their way, use {flowcapture}.</source>
      <translation>自宅から出かける施設に使います。移動の途中で立ち寄る施設なら{flowcapture}を使います。</translation>
    </message>
    <message>
      <source>Chooses where facilities should stand, and which residents each one serves.</source>
      <translation>施設をどこに置くか、各施設がどの住民を受け持つかを決めます。</translation>
    </message>
    <message>
      <source>Least travel suits libraries and offices. The covering goals and the shortest longest trip suit shelters and fire stations. Attendance and market share suit places that people use less the further away they live.</source>
      <translation>総移動量の最小化は図書館や窓口に、カバー型の目標と最大移動量の最小化は避難所や消防署に向いています。利用者数と市場シェアの最大化は、遠いほど利用が減る施設に向いています。</translation>
    </message>
    <message>
      <source>To start from today, choose today's sites, and a number to close if the town must shrink. The report sets the plan beside today, and says what each site is worth.</source>
      <translation>現状から検討するには、現在の施設を選び、統廃合する場合は廃止する施設数も入力します。レポートは案を現状と比較し、各施設の効果を示します。</translation>
    </message>
    <message>
      <source>Without possible sites, every feature of the residents is one. Without a network, distances are straight lines. Site costs, a budget or a saving, forecasts of the population, capacities, competitors and a ready cost table are under Advanced Parameters.</source>
      <translation>候補地を省略すると、住民の各地点が候補地になります。ネットワークを省略すると直線距離を使います。設置費用、予算や削減目標額、将来推計人口、容量、競合施設、作成済みのコスト表は、詳細パラメータにあります。</translation>
    </message>
    <message>
      <source>Cost table, in place of the network</source>
      <translation>コスト表（ネットワークの代わりに使用）</translation>
    </message>
    <message>
      <source>A row for each pair of residents and site, such as a travel matrix.</source>
      <translation>「距離・所要時間表」の出力など、住民と候補地の組ごとに1行の表です。</translation>
    </message>
    <message>
      <source>Market share: competitors</source>
      <translation>市場シェア：競合施設</translation>
    </message>
    <message>
      <source>The others' facilities. Mark your own as existing sites.</source>
      <translation>他者の施設です。自らの施設は、候補地の区分を「既存」にしてください。</translation>
    </message>
    <message>
      <source>Most goals need a number of sites or a budget. The two “within the cutoff” need a cutoff, least cost needs site costs, and market share needs competitors.</source>
      <translation>多くの目標では、施設数か予算が必要です。最大被覆と集合被覆には移動の上限が、費用の最小化には設置費用が、市場シェアには競合施設が必要です。</translation>
    </message>
    <message>
      <source>Least total travel (p-median)</source>
      <translation>総移動量を最小にする（p-メディアン）</translation>
    </message>
    <message>
      <source>Least cost of sites and travel together</source>
      <translation>設置費用と移動費用の合計を最小にする</translation>
    </message>
    <message>
      <source>Most people within the cutoff</source>
      <translation>移動の上限内の人口を最大にする（最大被覆）</translation>
    </message>
    <message>
      <source>Fewest sites with everyone within the cutoff</source>
      <translation>最少の施設で全員を移動の上限内にする（集合被覆）</translation>
    </message>
    <message>
      <source>Shortest longest trip (p-center)</source>
      <translation>最大移動量を最小にする（p-センター）</translation>
    </message>
    <message>
      <source>Most attendance</source>
      <translation>利用者数を最大にする</translation>
    </message>
    <message>
      <source>Most market share (Huff)</source>
      <translation>市場シェアを最大にする（ハフモデル）</translation>
    </message>
    <message>
      <source>Cutoff (m, or minutes if fastest)</source>
      <translation>移動の上限（m、最短時間では分）</translation>
    </message>
    <message>
      <source>Nobody is served from further away. With a cost field or a cost table, it is in their unit.</source>
      <translation>これより遠い住民は施設を利用できないものとします。コストのフィールドやコスト表を使う場合は、その単位で入力します。</translation>
    </message>
    <message>
      <source>Site capacity field</source>
      <translation>施設の容量のフィールド</translation>
    </message>
    <message>
      <source>How many people a site can serve. Empty means no limit.</source>
      <translation>施設が受け持てる人数です。空欄は無制限として扱います。</translation>
    </message>
    <message>
      <source>Fewest sites: share of people to cover (%)</source>
      <translation>最少の施設：カバーする人口の割合（%）</translation>
    </message>
    <message>
      <source>Of the people who can reach a site at all.</source>
      <translation>いずれかの候補地に到達できる人口に対する割合です。</translation>
    </message>
    <message>
      <source>Sites and travel: price of travel (per person and m, or minute)</source>
      <translation>設置費用と移動費用：移動の単価（1人・1mまたは1分あたり）</translation>
    </message>
    <message>
      <source>The money that one person's metre, or minute, is worth over the period of the site costs.</source>
      <translation>1人が1m（または1分）移動することを、設置費用と同じ期間の金額に換算した値です。</translation>
    </message>
    <message>
      <source>Direction of travel</source>
      <translation>移動の向き</translation>
    </message>
    <message>
      <source>It matters only with one-way streets.</source>
      <translation>一方通行がある場合にだけ影響します。</translation>
    </message>
    <message>
      <source>To the site, as to a school</source>
      <translation>施設へ向かう（通学など）</translation>
    </message>
    <message>
      <source>From the site, as for a fire engine</source>
      <translation>施設から向かう（消防車など）</translation>
    </message>
    <message>
      <source>Attendance and share: decay with travel</source>
      <translation>利用者数・シェア：距離減衰の形</translation>
    </message>
    <message>
      <source>Linear: 1 − cost / cutoff. Power: (scale / cost) ^ power, at most 1. Exponential: exp(−cost / scale).</source>
      <translation>線形：1 − コスト/上限。べき乗：（尺度/コスト）^指数（最大1）。指数関数：exp(−コスト/尺度)。</translation>
    </message>
    <message>
      <source>Linear</source>
      <translation>線形</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>べき乗</translation>
    </message>
    <message>
      <source>Exponential</source>
      <translation>指数関数</translation>
    </message>
    <message>
      <source>Attendance and share: scale of the decay (m, or minutes if fastest)</source>
      <translation>利用者数・シェア：距離減衰の尺度（m、最短時間では分）</translation>
    </message>
    <message>
      <source>By default 500 m, or 5 in any other unit. For market share with power decay, 1 m or 0.01.</source>
      <translation>省略すると500m、ほかの単位では5です。市場シェアでべき乗を使う場合は、1mまたは0.01です。</translation>
    </message>
    <message>
      <source>Attendance and share: power of the decay</source>
      <translation>利用者数・シェア：距離減衰の指数</translation>
    </message>
    <message>
      <source>Used by power decay only.</source>
      <translation>べき乗の場合にだけ使います。</translation>
    </message>
    <message>
      <source>Market share: attractiveness field of the sites</source>
      <translation>市場シェア：候補地の魅力度のフィールド</translation>
    </message>
    <message>
      <source>Floor area or any other measure of size. By default 1.</source>
      <translation>床面積など、規模を表す値です。省略すると1とします。</translation>
    </message>
    <message>
      <source>Market share: id field of the competitors</source>
      <translation>市場シェア：競合施設のIDフィールド</translation>
    </message>
    <message>
      <source>Needed only with a cost table.</source>
      <translation>コスト表を使う場合にだけ必要です。</translation>
    </message>
    <message>
      <source>Market share: attractiveness field of the competitors</source>
      <translation>市場シェア：競合施設の魅力度のフィールド</translation>
    </message>
    <message>
      <source>Cost table: residents' id field</source>
      <translation>コスト表：住民のIDフィールド</translation>
    </message>
    <message>
      <source>By default the field that the travel matrix writes.</source>
      <translation>省略すると、「距離・所要時間表」が出力するフィールドを使います。</translation>
    </message>
    <message>
      <source>Cost table: site id field</source>
      <translation>コスト表：候補地のIDフィールド</translation>
    </message>
    <message>
      <source>Cost table: cost field</source>
      <translation>コスト表：コストのフィールド</translation>
    </message>
    <message>
      <source>Today's sites: capacity field</source>
      <translation>現在の施設：容量のフィールド</translation>
    </message>
    <message>
      <source>Other population fields, such as a forecast</source>
      <translation>他の人口フィールド（将来推計など）</translation>
    </message>
    <message>
      <source>The plan is then the one that, at its worst, falls least short of the best plan for each field.</source>
      <translation>フィールドごとの最良案との差が、最も不利な場合でも最小になる案を選びます。</translation>
    </message>
    <message>
      <source>Print map of a result</source>
      <translation>結果の印刷用地図を作成</translation>
    </message>
    <message>
      <source>print,layout,map,PDF,PNG,A3,A4,council,handout</source>
      <translation>印刷,レイアウト,地図,議会,協議会,配布資料,PDF,PNG,A3,A4,print,layout,map</translation>
    </message>
    <message>
      <source>For a council paper or a handout. To hand on a timetable, use {exportgtfs}.</source>
      <translation>会議資料や配布資料を作るときに使います。時刻表を渡すなら{exportgtfs}を使います。</translation>
    </message>
    <message>
      <source>Makes an A4 or A3 page of any tool's result, with its map, legend, key figures and data credit. A comparison of scenarios becomes a document of several pages, with its tables, maps and assumptions.</source>
      <translation>各ツールの結果を、地図、凡例、主な数値、出典とともにA4またはA3の1ページにまとめます。シナリオの比較結果は、表、地図、前提条件を載せた複数ページの資料になります。</translation>
    </message>
    <message>
      <source>Choose any layer of the result. The map shows it with the other layers of its run, over the layers that are ticked in the Layers panel. Other plans are left off.</source>
      <translation>結果のレイヤをどれか1つ選んでください。同じ実行でできたほかのレイヤとともに、レイヤパネルでチェックの入っているレイヤの上に描きます。別の計画案は描きません。</translation>
    </message>
    <message>
      <source>To change the page afterwards, open it under Project, Layouts, and export it from there.</source>
      <translation>あとから手直しするには、「プロジェクト」→「レイアウト」から開き、そこからエクスポートしてください。</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>結果のレイヤ</translation>
    </message>
    <message>
      <source>A layer that a Transit Planner tool made. The key figures are those of its run.</source>
      <translation>Transit Plannerのツールが作成したレイヤです。その実行の主な指標を掲載します。</translation>
    </message>
    <message>
      <source>Layers to draw with it</source>
      <translation>一緒に描くレイヤ</translation>
    </message>
    <message>
      <source>From the top down, in place of the layers that would be drawn. Areas go below the rest.</source>
      <translation>自動で選ばれるレイヤの代わりに、この順に上から描きます。ポリゴンはほかのレイヤの下になります。</translation>
    </message>
    <message>
      <source>Result to compare: before</source>
      <translation>比較する結果：現況</translation>
    </message>
    <message>
      <source>With the next, it adds a table of two runs' key figures, such as coverage today and planned.</source>
      <translation>次の項目と合わせて、2つの実行の主な指標を並べた表を加えます。現況と計画のカバー率の比較などに使います。</translation>
    </message>
    <message>
      <source>Result to compare: after</source>
      <translation>比較する結果：計画</translation>
    </message>
    <message>
      <source>By default the result that is printed.</source>
      <translation>省略すると、印刷する結果を使います。</translation>
    </message>
    <message>
      <source>Area of the map</source>
      <translation>地図の範囲</translation>
    </message>
    <message>
      <source>By default that of the result.</source>
      <translation>省略すると、結果の範囲に合わせます。</translation>
    </message>
    <message>
      <source>By default the title of the result's report.</source>
      <translation>省略すると、結果のレポートと同じタイトルにします。</translation>
    </message>
    <message>
      <source>The sources, as their licences require. By default the rights in the metadata of the input layers, or else their names.</source>
      <translation>各データの利用規約に従って出典を記載してください。省略すると、入力レイヤのメタデータの権利表示を使い、なければレイヤ名を使います。</translation>
    </message>
    <message>
      <source>Paper size</source>
      <translation>用紙サイズ</translation>
    </message>
    <message>
      <source>The text grows with the page.</source>
      <translation>用紙に合わせて文字も大きくなります。</translation>
    </message>
    <message>
      <source>A4</source>
      <translation>A4</translation>
    </message>
    <message>
      <source>A3</source>
      <translation>A3</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>用紙の向き</translation>
    </message>
    <message>
      <source>A map that is taller than it is wide suits a portrait page, and so does a document.</source>
      <translation>縦長の地図と複数ページの資料には、縦向きが適しています。</translation>
    </message>
    <message>
      <source>To suit the map</source>
      <translation>地図に合わせる</translation>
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
      <source>Pages</source>
      <translation>ページ構成</translation>
    </message>
    <message>
      <source>A comparison of scenarios suits a document, and any other result one page.</source>
      <translation>シナリオの比較結果には複数ページの資料が、ほかの結果には1ページが適しています。</translation>
    </message>
    <message>
      <source>To suit the result</source>
      <translation>結果に合わせる</translation>
    </message>
    <message>
      <source>One page with the map</source>
      <translation>地図1ページ</translation>
    </message>
    <message>
      <source>A document with the whole report</source>
      <translation>レポート全体を載せた資料</translation>
    </message>
    <message>
      <source>Add a page for each district</source>
      <translation>地区別のページを付ける</translation>
    </message>
    <message>
      <source>For a comparison of scenarios that was given districts.</source>
      <translation>地区を指定したシナリオの比較結果で使えます。</translation>
    </message>
    <message>
      <source>Resolution (dots per inch)</source>
      <translation>解像度（dpi）</translation>
    </message>
    <message>
      <source>For a PNG file and background pictures.</source>
      <translation>PNGファイルと背景画像の解像度です。</translation>
    </message>
    <message>
      <source>Make a sample region</source>
      <translation>サンプル地域を作成</translation>
    </message>
    <message>
      <source>sample,example,demo,tutorial,test data</source>
      <translation>サンプル,例,デモ,チュートリアル,練習用データ,sample,example,demo,tutorial,test data</translation>
    </message>
    <message>
      <source>For trying the tools without data. With your own town's files, start from {importgtfs}.</source>
      <translation>データなしでツールを試すときに使います。自分のまちのファイルがあれば{importgtfs}から始めます。</translation>
    </message>
    <message>
      <source>Makes a fictional region on which to try the tools: streets, residents, a railway and their trips.</source>
      <translation>ツールを試すための架空の地域（道路、住民、鉄道、トリップ）を作成します。</translation>
    </message>
    <message>
      <source>Next, open “Sites that capture passing trips”. Choose Stations as the sites, Railway as the network and Rail trips as the OD table, and ask for 3 sites.</source>
      <translation>次に「移動途中のトリップを捕捉する施設配置（フロー捕捉）」を開いてみてください。候補地に「駅」、ネットワークに「鉄道」、OD表に「鉄道OD表」を選び、施設の数を3にします。</translation>
    </message>
    <message>
      <source>The data for depots, station spacing and intercity networks, the hospitals, and the files for the importers are skipped. To make one, press “…” beside it and choose a temporary layer or a file.</source>
      <translation>備蓄拠点、駅配置、都市間交通のデータ、病院、インポート用のファイルは省かれます。作るには、横の「…」を押して一時レイヤかファイルを選びます。</translation>
    </message>
    <message>
      <source>Each seed gives another region, and always the same one.</source>
      <translation>シードを変えると別の地域になります。同じシードなら常に同じ地域です。</translation>
    </message>
    <message>
      <source>fleet,vehicle scheduling,block,duty,driver,crew,deadhead,仕業,改善基準告示</source>
      <translation>車両数,車両運用,行路,仕業,運転者,乗務員,回送,改善基準告示</translation>
    </message>
    <message>
      <source>For the buses and drivers of one timetable. For riders and money too, use {comparescenarios}.</source>
      <translation>1つのダイヤに必要な車両と運転者を求めるときに使います。利用者数や収支も求めるなら{comparescenarios}を使います。</translation>
    </message>
    <message>
      <source>Finds the fewest buses that can run a timetable, when they may change routes and run empty, and then duties for their drivers. The report shows each bus's day, and the trips that set the peak.</source>
      <translation>路線をまたぐ運用や回送を認めて、時刻表を運行できる最少の車両数を求め、続いて運転者の仕業を作ります。レポートには各車両の1日と、ピークを決める便を示します。</translation>
    </message>
    <message>
      <source>The rules for drivers are under the advanced parameters. By default they are Japan's of 2024.</source>
      <translation>運転者の基準は詳細パラメータにあります。既定値は2024年の改善基準告示です。</translation>
    </message>
    <message>
      <source>To publish the blocks, save the scenario here and export that as GTFS.</source>
      <translation>車両運用を公開するには、ここでシナリオを保存し、それをGTFSに書き出します。</translation>
    </message>
    <message>
      <source>Roads, for empty runs</source>
      <translation>回送に使う道路</translation>
    </message>
    <message>
      <source>Without them, an empty run is 1.3 times the straight line.</source>
      <translation>指定しない場合、回送の距離は直線距離の1.3倍です。</translation>
    </message>
    <message>
      <source>Bus depots</source>
      <translation>車庫・営業所</translation>
    </message>
    <message>
      <source>Each bus starts and ends its day at one of them. Their size is not limited.</source>
      <translation>各車両はいずれかの営業所から出庫し、同じ営業所に入庫します。収容台数の制限はありません。</translation>
    </message>
    <message>
      <source>OD cost matrix,travel time,timetable,GTFS,journey,transfer,isochrone,public transport</source>
      <translation>ODコスト行列,所要時間,時刻表,GTFS,経路,乗換え,到達圏,公共交通</translation>
    </message>
    <message>
      <source>For a table of times by bus and train. For a map of who can get where, use {accessibility}.</source>
      <translation>バスと鉄道による所要時間の表を作るときに使います。誰がどこへ行けるかの地図なら{accessibility}を使います。</translation>
    </message>
    <message>
      <source>Works out the minutes from each origin to each destination by bus and train, from door to door and with every wait and change.</source>
      <translation>各出発地から各目的地までのバスと鉄道による所要時間を、待ち時間と乗換えを含めてドア・ツー・ドアで求めます。</translation>
    </message>
    <message>
      <source>Choose a scenario or a GTFS zip file, the places, and a time to leave or to arrive. With hourly buses one minute says little, so a window tries each minute and gives the middle time.</source>
      <translation>シナリオまたはGTFSのzipファイル、地点、出発時刻または到着期限を選びます。1時間に1本のバスでは1つの時刻だけでは分からないため、時間幅を指定すると毎分を調べて中央の値を返します。</translation>
    </message>
    <message>
      <source>To site facilities for those who have no car, give the result to “Sites that serve residents” as its cost table.</source>
      <translation>自動車を使えない人のための施設配置には、結果を立地配分のツールのコスト表に指定します。</translation>
    </message>
    <message>
      <source>Points, lines or polygons.</source>
      <translation>ポイント、ライン、ポリゴンのいずれも使えます。</translation>
    </message>
    <message>
      <source>Without them, the origins are the destinations too.</source>
      <translation>省略すると、出発地を目的地としても使います。</translation>
    </message>
    <message>
      <source>Origin id field</source>
      <translation>出発地のIDフィールド</translation>
    </message>
    <message>
      <source>Waiting after an early arrival counts.</source>
      <translation>早く着いた後の待ち時間も含めます。</translation>
    </message>
    <message>
      <source>Waiting included. Pairs that take longer are not listed.</source>
      <translation>待ち時間を含みます。これより長くかかる組合せは出力しません。</translation>
    </message>
    <message>
      <source>Each pair's journey, leg by leg. In a window, that of the minute which gives the percentile.</source>
      <translation>地点の組ごとの行程を区間ごとに示します。時間幅を指定した場合は、パーセンタイル値にあたる時刻の行程です。</translation>
    </message>
    <message>
      <source>OD cost matrix,distance,travel time,nearest,shortest path,network</source>
      <translation>ODコスト行列,距離,所要時間,最寄り,最短経路,ネットワーク,OD cost matrix,distance,travel time,nearest,shortest path,network</translation>
    </message>
    <message>
      <source>For a table of trips on foot or by car. By bus and train, use {transitmatrix}.</source>
      <translation>徒歩や車による距離・時間の表を作るときに使います。バスと鉄道なら{transitmatrix}を使います。</translation>
    </message>
    <message>
      <source>Works out the distance or time from each origin to each destination.</source>
      <translation>各出発地から各目的地までの距離または所要時間を計算します。</translation>
    </message>
    <message>
      <source>Costs are metres, or minutes if you choose the fastest route. They include the straight way between each point and the network. Without a network they are straight lines.</source>
      <translation>移動コストの単位はメートル、「最短時間」を選んだ場合は分です。各地点とネットワークの間の直線移動も含みます。ネットワークを省略すると直線距離になります。</translation>
    </message>
    <message>
      <source>For large layers, set a cutoff or keep only the nearest destinations.</source>
      <translation>大きなレイヤでは、移動の上限を設定するか、近い目的地だけを残してください。</translation>
    </message>
    <message>
      <source>Pairs that cost more are not listed. With a cost field, it is in that field's unit.</source>
      <translation>これを超えるペアは出力しません。コストのフィールドを使う場合は、その単位で入力します。</translation>
    </message>
    <message>
      <source>Keep only this many nearest destinations</source>
      <translation>近い順に残す目的地の数</translation>
    </message>
    <message>
      <source>For each origin. With 1, you get its nearest destination.</source>
      <translation>出発地ごとの数です。1にすると、最寄りの目的地が得られます。</translation>
    </message>
    <message>
      <source>Print the map</source>
      <translation>地図を印刷</translation>
    </message>
    <message>
      <source>Plan the depots</source>
      <translation>備蓄拠点を計画</translation>
    </message>
    <message>
      <source>Estimate the failure rates</source>
      <translation>故障率を推定</translation>
    </message>
    <message>
      <source>Report on the failure rates</source>
      <translation>故障率のレポート</translation>
    </message>
    <message>
      <source>Estimates failure rates from an asset register, plans when and where spare-part depots should open, and prints the map.</source>
      <translation>設備台帳から故障率を推定し、予備部品の備蓄拠点をいつ・どこに開設するかを計画して、地図を印刷します。</translation>
    </message>
    <message>
      <source>Ready-made chains</source>
      <translation>一括実行モデル</translation>
    </message>
    <message>
      <source>Depots from failure records</source>
      <translation>故障記録から備蓄拠点の地図まで</translation>
    </message>
    <message>
      <source>Scenario of the changed service</source>
      <translation>見直し案のシナリオ</translation>
    </message>
    <message>
      <source>Changed service</source>
      <translation>見直し案</translation>
    </message>
    <message>
      <source>Print the document</source>
      <translation>資料を印刷</translation>
    </message>
    <message>
      <source>Import the census mesh</source>
      <translation>人口メッシュをインポート</translation>
    </message>
    <message>
      <source>Scenario of the new network</source>
      <translation>再編案のシナリオ</translation>
    </message>
    <message>
      <source>New network</source>
      <translation>再編案</translation>
    </message>
    <message>
      <source>Import the timetable</source>
      <translation>時刻表をインポート</translation>
    </message>
    <message>
      <source>Scenario of today</source>
      <translation>現況のシナリオ</translation>
    </message>
    <message>
      <source>Imports a timetable and a census mesh, finds a change of today's buses within a budget and a new route network, compares both with today, and prints the comparison as a document.</source>
      <translation>時刻表と国勢調査のメッシュ統計を読み込み、予算に合わせた現行バスの見直し案と路線網の再編案を求め、現況と比較して会議資料を印刷します。</translation>
    </message>
    <message>
      <source>From a town's files to a council paper</source>
      <translation>まちのファイルから会議資料まで</translation>
    </message>
    <message>
      <source>Choose the sites</source>
      <translation>施設を選定</translation>
    </message>
    <message>
      <source>Import the timetables</source>
      <translation>時刻表をインポート</translation>
    </message>
    <message>
      <source>Import the OD table</source>
      <translation>OD表をインポート</translation>
    </message>
    <message>
      <source>Report on the OD table</source>
      <translation>OD表のレポート</translation>
    </message>
    <message>
      <source>Imports GTFS timetables and an OD table between their stops, chooses the stops that capture the most trips, and prints the map. The OD table may name the stops by name, by id, or by codes that a code table explains.</source>
      <translation>GTFS時刻表と停留所間のOD表をインポートし、最も多くのトリップを捕捉する停留所を選んで、地図を印刷します。OD表の停留所は、名称、ID、コード（コード対応表が必要）のどれで書かれていてもかまいません。</translation>
    </message>
    <message>
      <source>Sites from timetables and an OD table</source>
      <translation>時刻表とOD表から施設配置の地図まで</translation>
    </message>
    <message>
      <source>Coverage with the plan</source>
      <translation>計画のカバー率</translation>
    </message>
    <message>
      <source>Report on the planned coverage</source>
      <translation>計画のカバー率のレポート</translation>
    </message>
    <message>
      <source>Coverage today</source>
      <translation>現況のカバー率</translation>
    </message>
    <message>
      <source>Report on today's coverage</source>
      <translation>現況のカバー率のレポート</translation>
    </message>
    <message>
      <source>Plan the hubs and routes</source>
      <translation>拠点とバス路線を計画</translation>
    </message>
    <message>
      <source>Imports a census mesh table, plans hubs and bus routes on the roads, measures the coverage of today's stops and of the planned ones, and prints the map with both. The planned stops replace today's, and railway stations count on both sides.</source>
      <translation>国勢調査のメッシュ統計をインポートし、道路上に拠点とバス路線を計画します。現況の停留所と計画の停留所のカバー率を求め、両方を載せた地図を印刷します。計画の停留所は現況の停留所を置き換え、鉄道駅は現況と計画のどちらにも含めます。</translation>
    </message>
    <message>
      <source>Bus routes from a census mesh</source>
      <translation>人口メッシュからバス路線の地図まで</translation>
    </message>
    <message>
      <source>Today's bus stops</source>
      <translation>現況のバス停</translation>
    </message>
    <message>
      <source>Report on the journeys</source>
      <translation>移動経路のレポート</translation>
    </message>
    <message>
      <source>Works out the minutes from each home to each possible site by the timetable, chooses the sites that the most people reach within the longest journey, and prints the map.</source>
      <translation>各居住地から各候補地までの所要時間を時刻表から求め、上限の時間内に最も多くの人が行ける施設を選んで、地図を印刷します。</translation>
    </message>
    <message>
      <source>Sites for people without a car</source>
      <translation>自動車を使えない人のための施設配置</translation>
    </message>
  </context>
</TS>
