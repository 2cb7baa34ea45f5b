<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>TransitPlanner</name>
    <message>
      <source>The run was cancelled. No results were kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The computer ran out of memory. Use a smaller area, fewer sites or larger zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writing the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check and repair a network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>network,roads,OpenStreetMap,topology,islands,gaps,one-way,repair,clean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maps the islands, near misses, crossings without a junction and one-way traps of a network, and writes a repaired copy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bridges and tunnels are never joined to the roads that they pass. For OpenStreetMap roads, a preset keeps those that people can walk or that a bus can use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Join the near misses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A short link is added across each gap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines to keep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The presets read OpenStreetMap's tags, such as highway, access and oneway.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OpenStreetMap roads for walking</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OpenStreetMap roads for buses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A near miss is within (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How close to another line a dead end must be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Join the crossings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a junction where lines cross on the same level. Look at them on the map first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove the islands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keeps only the longest connected piece.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove the one-way traps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removes lines that cannot be both reached and left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station spacing along a corridor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>station,stop,spacing,corridor,railway,bus,BRT,tram,consolidation,OD</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds where a railway or bus route should stop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More stations shorten the way to the line, but cost money and delay everyone who rides through. The tool finds the layout with the greatest net benefit, and compares it with today's stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the line, the zones and their OD table of trips a day. If your layer has several routes, select the features of one. The default speeds suit a railway reached by bus; for a bus reached on foot, try 4.8 km/h, 25 km/h and 20 seconds. Always enter your own station cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed stations, stretches without stations, local costs and spacing limits are under Advanced Parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One route without branches. Its parts may be in any order; chainage follows the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The places that the OD table's ids refer to: points or polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Today's stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>They are valued too, and each is marked as kept, moved or removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose only among today's stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To thin out the stops of a bus route.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of stations, besides the ends and fixed ones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exactly this many, kept ones included. By default, as many as give the greatest net benefit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The approximation is the paper's formula: instant, but without a proof. The report shows both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Continuum approximation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a layer for {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Access speed (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How fast people travel beside the line, to a station or all the way: by bus or on foot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Speed of the line (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The running speed between stops.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time lost at each stop (seconds)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standing, braking and speeding up again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transfer penalty (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Waiting, changing and any extra fare, once for each trip. People ride only if they save more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of a station (per day)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building and running one station. The ends and fixed stations cost nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value of time (per hour)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What an hour of a traveller's time is worth, in the same money as the costs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polygons over the line, or lines drawn along it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interchanges and others that every layout has. The line's ends are always stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stretches where no station may stand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stretches with their own station cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station cost field of those stretches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Per day. It replaces the usual station cost there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of keeping one of today's stations (per day)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the same as a new station in its place. Enter less if it is already paid for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of the whole line (per day)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Track and vehicles. It lowers the net benefit of every layout alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least spacing (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It does not apply between two fixed stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest spacing (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default there is no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name field of today's stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the labels and the report. By default a field such as “name” or “名称”, else the id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Step between possible stations (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations stand at multiples of this chainage, or where one is today.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use zones within (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones further from the line are left out with their trips, and listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use stations within (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Today's stations, fixed stations and stretches drawn as lines count only this near the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations are the same within (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the line. It joins the two poles of a bus stop, and tells a kept station from a moved one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Join line ends within (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closes small gaps between the parts of the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transit coverage and gaps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>coverage,gaps,transit desert,公共交通空白地域,catchment,walking,bus stop,station,population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds who lives within reach of a stop or a station, and ranks the gaps by their population.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the residents with their population field, and the stops, the stations or both. Stops from “Import GTFS timetables” can be used as they are: those served by rail count as stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distances are straight lines, or walked if you choose a road network. Add districts and population groups for a table of each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In true metres, whatever the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “departures” or “運行本数”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bus and tram stops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points, or any features, which count at their centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reach of a stop (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Railway stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reach of a station (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewest departures that count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stops and stations with fewer are ignored. Imported timetables count both directions together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roads, for walked distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without them, distances are straight. OpenStreetMap's motorways and closed roads are not walked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Districts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polygons for which results are added up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>District name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “name” or “名称”, else the id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Population groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Further counts, such as those aged 65 or over.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spread people evenly over their polygons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A polygon can then be partly within reach. By default its people live at its centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resident points form one gap within (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each point is drawn as a square of this width. Polygons form one gap where they adjoin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stops: departures field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations: departures field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a layer of stops, of stations, or both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spare-part depots over time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>depot,spare parts,failure,maintenance,toll gate,ETC,signal,dynamic,facility,location</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chooses where and when to open spare-part depots for equipment whose failure makes traffic queue.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use it for toll gates, ticket gates or signals. It weighs the time lost in queues until a crew comes against building and running depots, and says how close to the best possible plan the result is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the assets and their inflow, and enter your own capacities and costs; the defaults are for Japanese toll gates, in yen. The output of “Estimate failure rates from an asset register” brings each asset's age and failure model with it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To watch the depots open, switch on View, Panels, Temporal Controller.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The equipment that may fail.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inflow field (per hour)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The vehicles or people that arrive in an hour. By default a field such as “inflow” or “流入量”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Normal capacity (per hour)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must be more than the inflow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capacity during a failure (per hour)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whatever inflow is above this queues until the repair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Possible sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where a depot stands or could stand. Without them, a grid is laid over the assets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of building a depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paid when it opens.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upkeep of a depot (a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Existing depots pay it too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What an hour in the queue costs one vehicle or person.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crew's speed (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a straight line, or on the shortest route. The fastest route uses the network's speeds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repair time (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the crew's arrival.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Years to plan for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rounded to whole periods.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most new depots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Required ones count; existing ones do not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longest response time (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Travel and repair together. It holds for every asset from the start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start of the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An asset lasts s years with probability exp(−b·ε·s^(a·ρ)). By default field “weibull_a” or “weibull_b”, else the paper's value for toll gates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It replaces the constant wherever it is not empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets: id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default field “asset_id”, else the feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets: normal capacity field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets: capacity during a failure field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures: shape a</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures: rate b</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures: shape factor ρ field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default field “shape_factor”, else 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures: rate factor ε field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default field “scale_factor”, else 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures: age field (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default field “age_years”, else 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site building cost field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It replaces the constant.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site upkeep field (a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grid: sites along each side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used if no sites are given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Growth of costs (% a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For building and upkeep. Below 0 if they fall.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Like 2030-04-01; by default today. It only dates the periods.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Periods a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depots open at the start of a period, and an asset fails at most once in each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Discount rate (% a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For all costs and losses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which plan goes on the map. The report compares all three.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scheme-based MIP</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimate an OD table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OD,gravity model,trip distribution,boarding,alighting,population,estimate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimates the trips between zones or stops from their population, or from boarding and alighting counts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A gravity model shares out the trips so that each zone's totals and the mean trip length are met. Use it where no OD survey exists; the result is marked as an estimate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the zones and their population field, or the stops and a table of counts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones or stops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where trips start and end: points or polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Population field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips start in proportion to it. By default a field “population”, else 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips per person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the period that the table is to cover, such as a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boarding and alighting counts, in place of population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table with the zones' ids, or the layer of zones itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Counts: id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the field named like the zone id field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Counts: boardings field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “boardings” or “乗車人数”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Counts: alightings field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “alightings” or “降車人数”, else the boardings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean trip length (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a survey, or passenger-km divided by passengers. Without it a mild decay is assumed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network (roads or railways)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distances are measured along it. Without it they are straight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Attraction field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips end in proportion to it, such as jobs. By default the population.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allow trips within a zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tick this for large zones, but not for stops.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewest trips for a row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smaller pairs are not written, which keeps a table of many zones small.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimate failure rates from an asset register</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>failure,Weibull,survival,Kaplan-Meier,asset,register,equipment,ageing,depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimates how equipment fails as it ages, from its installation and failure dates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Include the units that have not failed yet, with an empty failure date. An asset may have several rows with one id. Dates may be written like 2020/4/1, 20200401, 令和2年4月1日 or R2.4.1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result is ready for “Spare-part depots over time”. If the register is a table with no geometry, also choose the layer that shows the assets on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Asset register</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table or layer with a row for each unit installed, or for each failure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Asset id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows with one id are one asset. By default a field such as “asset_id” or “管理番号”, if any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installation date field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “installed” or “設置年月日”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failure date fields</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty for a unit that has not failed. By default fields such as “failed” or “故障日”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End of the records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The day until which failures are known, like 2025-03-31. By default the register's latest date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets on the map, if the register has no geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results are joined to these features by their id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the same as in the register.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removal date field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When a unit was taken out of service. By default a field such as “removed” or “撤去日”, if any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After a failure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This decides whether the time since a unit's last failure counts as time without one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Judge by the register</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit's record ends; a replacement has its own row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit is renewed and stays on record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites that capture passing trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>flow capture,facility,location,station,railway,road,OD,advertising</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chooses the stations or roadside sites that the most travellers meet on their way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use it for shops, nurseries, service counters or advertisements. A trip counts once, however many sites it meets. The report says how close to the best possible plan the result is proven to be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the sites with their id field, the network and the OD table. Then enter a number of sites, a budget, or both. The OD fields can stay empty if they have usual names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For express trains, add stopping patterns under Advanced Parameters. For roadside sites, add zones and a capture distance there. To try it out, run “Make a sample region” first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of a trip that a site there captures. A trip counts at the best level that it meets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A site captures trips that</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capture at stops needs the stopping patterns under Advanced Parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pass it, even without stopping</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capture distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A site captures trips that come this close in a straight line. With 0, it captures those that pass the nearest spot of the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capture at a trip's start or end (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capture at a change of trains (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capture elsewhere on the way (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed only if the patterns' stations are neither the sites nor the zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: id field of the stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Observed routes, in place of the OD table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line for each route that is travelled. No network is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Observed routes: number of trips field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the same as for the OD table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hubs and bus links</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hub,bus,link,headway,social cost,compact city,facility,location</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds how many service hubs a town needs, where, which roads get a bus, and how often it runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan has the least social cost: what hubs and buses cost per day, plus the worth of the time that residents spend walking, riding and waiting. The report says how close to the best possible plan it is proven to be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the roads, and the residents with their population field. The rest is optional. The default costs are in yen, from Enomoto, Eom and Suzuki: replace them with your own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The links are a sketch of where buses pay, not routes: they ignore one-way streets, changes and return runs. To try it out, run “Make a sample region” first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines in any CRS, joined wherever they share a vertex. Filter out those where nobody may walk.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The paper's heuristic is for comparison on small networks. It proves nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best: local search with a proven bound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The paper's: p-median and link swaps in turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Possible hubs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Places where a hub could stand. Without them, every feature of the residents' layer is one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of a hub per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For each new hub, unless the possible hubs have a cost field. Existing hubs cost nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of new hubs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave it empty to find the best number. With a budget too, it is the most that may be built.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Budget per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The most that new hubs and buses may cost together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site cost field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What a hub costs per day at each site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value of time per hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What an hour of one person's travel is worth, in the same money as the costs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips to a hub per person and day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The default is the paper's, for shopping and visits to the doctor in Japan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Groups with their own value of time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fields that each count a separate part of the population, such as those aged 65 or over.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Groups: value of time per hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One for each group field, in the same order, separated by semicolons: 1000; 300.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The groups' values of time, “{text}”, are not all numbers. Write 1000; 300.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of a bus per km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What one bus costs to run 1 km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field that marks roads without buses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People may still walk there. For OpenStreetMap, choose “highway” to keep buses off paths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values that mark roads without buses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Separated by commas. By default 1, yes and true, and OpenStreetMap's paths, steps and tracks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bus speed (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean speed, stops included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walking speed (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The default is a slow walk.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hours of bus service a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From first bus to last.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortest headway (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buses come no more often than this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longest headway (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buses come at least this often, if at all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import GTFS timetables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GTFS,GTFS-JP,timetable,bus,railway,stops,frequency,import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns GTFS or GTFS-JP feeds into stops with their departures, lines with their frequency, and stopping patterns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the zip files as you downloaded them. Without a date, a typical weekday of the feeds is read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stops go straight into “Transit coverage and gaps”. In “Sites that capture passing trips”, use the stops as sites with the id field stop_id, and the lines as the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In “Station spacing along a corridor”, select a single line, since each direction and stopping pattern has its own, and use the stops as today's stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as 07:00. Times after midnight go on counting: 25:00. Leave both empty for the whole day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GTFS zip files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One or several. For a feed that is unzipped, choose its stops.txt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the first day with the feeds' commonest weekday timetable.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time band: from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time band: until</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roads, for feeds without shapes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bus lines that have no shape follow these roads. Otherwise they are drawn straight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Merge stops of one name within (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Platforms with one parent station are always merged. Enter 0 to merge no others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import a population mesh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mesh,grid square,census,e-Stat,population,age,Japan,import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns a table with Japanese mesh codes, from 1 km to 125 m, into polygons with their population and age bands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a census table as you downloaded it from e-Stat, or any table with a column of mesh codes. Cells merged for privacy are counted once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With a boundary, such as your municipality, cells on its edge keep the share of their people that lies inside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mesh table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A text, CSV or workbook file, or a zip with one text file in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More mesh tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For an area that spans several downloads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boundary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only what lies inside these polygons is kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mesh code field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column's title. By default the column that holds mesh codes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column's title. By default one such as “population” or “人口総数”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A further field to keep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The title of one more column of counts, from either header row. It is written as “extra”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A workbook sheet's name or number. By default the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the file to import.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import an OD table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OD,origin,destination,matrix,cross-table,Excel,CSV,desire lines,import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns an origin-destination table in a CSV file or a workbook into the long table that the other tools read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It reads long tables and cross-tables as they are, with their titles, notes and totals. For a cross-table, say whether its rows are origins.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With zones, the file's ids or names are matched to them, and you can ask for desire lines. If the file has codes of its own, add a code table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column's title. It can stay empty if it is a usual one, such as “origin”, “発駅” or “stopid_geton”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the field that fits best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OD file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A CSV, xls, xlsx or ods file, in any common encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a cross-table, the rows are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The columns are the other end of the trips.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Destinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The places that the file's ids or names refer to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ids to write. By default a field such as “zone_id” or “stop_id”, else the feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Code table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each code of the file, with the id or name of its zone. Several codes may share a zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Code table: field with the file's codes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Code table: field with the zones' ids or names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “name” or “名称”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A cross-table is recognised if its rows and columns list mostly the same places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detect it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Long: a row for each pair or trip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Long table: origin field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Long table: destination field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Long table: number of trips field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “flow” or “trips”; if there is none, each row is one trip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave out trips within a zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default they are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intercity air, rail and bus network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>intercity,network design,air,rail,bus,fare,demand,consumer surplus,stages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chooses which services to open between cities when fares, or a budget, must pay for them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewer people travel as fares and times rise. The plan gives travellers the greatest consumer surplus: what their trips are worth to them beyond the fare and the time. All figures are per day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the cities, the trips between them, and either the possible services or a table of modes from which to propose them. Fields with usual names need not be chosen; the rest are under Advanced Parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To see how the network should grow, enter the demand scale of a last stage. You then also get a staged plan that never removes rail.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cities or zones: points or polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>City id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The id that the tables refer to; by default the feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed costs are paid by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With a public budget, fares cover only the cost per passenger.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fares of the whole network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each service's own fares</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A public budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Public budget per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the fixed costs of both directions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Demand scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All trips are multiplied by this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Demand scale of the last stage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plans stages from the demand scale to this. If only their outputs are chosen, it is twice that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of stages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At equal steps of demand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Modes that stages never remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Separated by commas. By default those with names such as “rail” or “鉄道”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>City name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Possible services</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table or lines with from_city, to_city, mode, minutes, fixed_cost and variable_cost, and optionally capacity and status. Each row runs both ways.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Modes, to propose services</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table with mode, speed_kmh, fixed_cost_per_km and variable_cost_per_km, and optionally min_km, max_km, detour, extra_minutes, fixed_cost, variable_cost and capacity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transfer times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table with from_mode, to_mode, minutes and optionally city. Other changes take no time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips a day, one way: today's, or with the highest cost field, those made at no cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elasticity at today's cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The percentage of trips lost when the cost rises by 1%. Its sign does not matter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Today's cost field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fare of a trip today, plus the value of its time. By default a field such as “cost”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest cost field, in place of today's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cost, time included, at which nobody would travel. By default a field named “max_cost”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the costs' currency.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services: first city field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “from_city”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services: second city field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “to_city”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services: mode field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any names will do. By default a field such as “mode”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services: time field (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “minutes”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services: fixed cost field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Per direction and day. By default a field such as “fixed_cost”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services: cost per passenger field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a field such as “variable_cost”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services: capacity field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passengers per direction and day; empty means no limit. By default a field such as “capacity”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services: status field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>candidate, required, existing or excluded (or 候補, 必須, 既存, 除外). The fixed cost of an existing service is taken as already paid. By default a field such as “status”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites that serve residents (location-allocation)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>location-allocation,p-median,p-center,coverage,facility,Huff,market share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chooses where facilities should stand, and which residents each one serves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least travel suits libraries and offices. The covering goals and the shortest longest trip suit shelters and fire stations. Attendance and market share suit places that people use less the further away they live.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without possible sites, every feature of the residents is one. Without a network, distances are straight lines. Capacities, competitors and a ready cost table are under Advanced Parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least total travel (p-median)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least cost of sites and travel together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most people within the cutoff</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewest sites with everyone within the cutoff</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortest longest trip (p-center)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most attendance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most market share (Huff)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nobody is served from further away. With a cost field or a cost table, it is in their unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Goal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the best plan is best at.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cutoff (m, or minutes if fastest)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site capacity field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many people a site can serve. Empty means no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewest sites: share of people to cover (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the people who can reach a site at all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites and travel: price of travel per person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The money that one person's metre, or minute, is worth over the period of the site costs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction of travel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It matters only with one-way streets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To the site, as to a school</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the site, as for a fire engine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floor area or any other measure of size. By default 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Attendance and share: decay with travel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear: 1 − cost / cutoff. Power: (scale / cost) ^ power, at most 1. Exponential: exp(−cost / scale).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Power</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exponential</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Attendance and share: scale of the decay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default 500 m, or 5 in any other unit. For market share with power decay, 1 m or 0.01.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Attendance and share: power of the decay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used by power decay only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Market share: attractiveness field of the sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Market share: competitors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The others' facilities. Mark your own as existing sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Market share: id field of the competitors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed only with a cost table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Market share: attractiveness field of the competitors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the field that the travel matrix writes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost table, in place of the network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each pair of residents and site, such as a travel matrix.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost table: residents' id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost table: site id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost table: cost field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roads or railways as lines, in any CRS. They are joined wherever they share a vertex.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave all three values empty for OpenStreetMap's codes (yes, -1, no; or F, T, B).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With both node fields, lines are joined by these ids and not by their geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: route choice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether travellers keep their distance or their time least.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fastest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: speed field (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used for the fastest route. Lines with no speed take the default.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: default speed (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The speed on lines that have none, and between a point and the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: cost field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time or cost of each whole line, in any unit. It replaces the route choice and the speeds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: one-way field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field that marks one-way lines, such as OpenStreetMap's “oneway”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: value for one-way as drawn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: value for one-way against the drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: value for both ways</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: default direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For lines with no one-way value, or an unknown one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way as drawn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way against the drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both ways</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: on foot, so ignore one-way rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every line can be used both ways. Set the speed yourself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: bridge gaps of up to (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines that come this close are joined. It is in metres whatever the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: join lines where they cross</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Also joins lines that cross with no shared vertex, if they are on the same level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: level field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines with different values pass over each other. By default the fields layer, bridge and tunnel are used, if there are any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: from-node field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: to-node field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: no routes through the nodes of zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For traffic models whose zones hang on connectors that are not real roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network: greatest distance of a point from it (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points further from the network are left out and listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stopping patterns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table with a row for each station of each train type. With it, trips keep to these lines. For imported or sample patterns, the fields below can all stay empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: fields that name a pattern</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For example the line and the train type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: order field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A number that rises along the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: station id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The id of the station in this row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: stop-or-pass field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 where the train stops and 0 where it passes. Without it, every row is a stop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: train types to leave out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names from the fields that name a pattern, separated by commas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: number of trains field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many trains of this type call at the station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: fewest trains that count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A stop with fewer trains is ignored, since travellers do not wait for rare trains.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns: each runs one way only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tick this if the table lists each direction as a pattern of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HTML files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One HTML file with the answer, charts, every assumption and what was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make a sample region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sample,example,demo,tutorial,test data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a fictional region on which to try the tools: streets, residents, a railway and their trips.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next, open “Sites that capture passing trips”. Choose Stations as the sites, Railway as the network and Rail trips as the OD table, and ask for 3 sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layers for the depot and intercity tools are skipped unless you choose an output for them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each seed gives another region, and always the same one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choosing sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Planning transit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Preparing data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations or other places where a facility could stand: points, lines or polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The id that the tables refer to; by default the feature id. Nearby features with one id are one site, like the platforms of an interchange.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of new sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exactly this many, required ones included. With a budget too, at most this many.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Budget for new sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the same money as the site costs. Existing sites cost nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What each site costs. Needed for a budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site status field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>candidate, required, existing or excluded (or 候補, 必須, 既存, 除外). Empty means candidate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips (OD table)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table with a row for each origin and destination, and the trips between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The id of the site or zone where the trips start. By default a field such as “origin”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Destination field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The id of the site or zone where the trips end. By default a field such as “destination”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of trips field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones, if trips do not start at the sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where people live, as points or polygons such as a census mesh.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many people each feature has. Without it, each counts as one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents: id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time limit for solving (seconds)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When it runs out you get the best plan so far, and how far from the optimum it can be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop at a proven gap of (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search ends once no plan can be better by more than this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The built-in solver needs nothing installed. The others need PuLP and that solver.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same seed gives the same plan, unless the time limit ends the search.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Travel matrix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OD cost matrix,distance,travel time,nearest,shortest path,network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Works out the distance or time from each origin to each destination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs are metres, or minutes if you choose the fastest route. They include the straight way between each point and the network. Without a network they are straight lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For large layers, set a cutoff or keep only the nearest destinations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points, lines or polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without them, the origins are the destinations too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Destination id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs that cost more are not listed. With a cost field, it is in that field's unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep only this many nearest destinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For each origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” is not a date. Write it like 2025-04-30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” cannot be read. Check the path, and close the file in other programs. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” is damaged, or is not an ordinary zip file. Download or save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” unpacks to {size} MB in {count} files. The limits are {most} MB, {entries} files and {ratio} times its own size. Use a smaller extract.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” has a password. Unzip it, and choose what was in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no rows below its header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” in field “{field}” is not a mesh code of 8 to 11 digits. Choose the field with the codes. If a spreadsheet has rounded them, use the original file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no mesh code of 8 to 11 digits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Population is field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{layer}” has no field named like a population, so that is left empty. To fill it, name one of: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” of “{layer}” is empty, so nobody is counted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{table}”: row “{label}” comes a second time, so it and the rest were taken for another table and not read. Rows: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no figures below its header. Check the sheet and the layout.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These columns of “{table}” hold only words and were not read: {labels}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These rows and columns of “{table}” come after its totals and were not read: {labels}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{table}”: “{label}” equals the sum of the others, so it was taken for a total.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These rows and columns of “{table}” are totals and were not counted: {labels}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label}: “{value}” is not a clear date. Write it like 2030-04-01 or 令和12年4月1日.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dates do not show whether “{value}” in field “{field}” has the day or the month first. Save them with the year first, like 2020-04-01.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” in field “{field}” is not a date. Write it like 2020-04-01 or 令和2年4月1日, or empty it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: dates with only a month or a year stand for its middle: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: the file is larger than {size} MB. Add up or filter its rows first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” does not hold exactly one text table. Unzip it and choose the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: the file cannot be read after row {row}. Look there for an unclosed quotation mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no rows. The file or sheet is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows above the header of “{layer}” were skipped: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The row has more values than the header. Put quotation marks around values such as 1,200.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” in field “{field}” is not valid there. Correct the feed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feed “{feed}”: {file}.txt is missing or empty. Ask its publisher for a whole feed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It cannot be read near line {line}. Look for an unclosed quotation mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These fields are missing: {fields}. Correct the feed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has more than {count} rows. Use a smaller extract.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” is not a GTFS feed: it has no stop_times.txt. If it holds other zip files, unzip it and choose those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feed “{feed}”: neither calendar.txt nor calendar_dates.txt gives its trips a day. Correct the feed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feed “{feed}” has no trips on {day}. It runs from {first} to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose another date, or leave the date empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No date was chosen, so {day} stands for a typical day of service.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feed “{feed}” runs on no day at all. Correct its calendar.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The feeds share no weekday, so “{feed}” was read for {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its service is in no calendar.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its route is not in routes.txt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its trip id is empty or repeated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It calls at fewer than two stops.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its first or last stop has no time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feed “{feed}”: the times of these trips run backwards, so their running times may be wrong: {trips}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its trip is not in trips.txt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its stop is not in stops.txt, or has no position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The headway must be at least 1 second.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It makes more than {count} stop times. Check its headways.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its position is not in degrees, or has latitude and longitude swapped. Correct the feed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” in field “{field}” could mean any of these in layer “{layer}”: {choices}. Spell it exactly as one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ids in field “{field}” of “{table}” that were matched to “{layer}” despite another spelling: {count} ({examples}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: {example} was read as {value}, judging by the other values. If that is wrong, save the numbers without thousands separators.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” in field “{field}” is not a number. Correct it, or choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{value} in field “{field}” is negative. Enter 0 or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: suppressed values (such as *) are treated as empty: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” is empty. Enter a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writing “{title}” to {path} would overwrite “{other}”. Choose another file, or another table of a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{title}” cannot be written to {path}. Choose a folder that you may write to, and close the file in other programs. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no CRS, so its distances are unknown. Set its CRS under Layer Properties, Source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its coordinates ({x}, {y}) are not a place on Earth in the layer's CRS, {crs}. Correct the CRS, or the feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transit Planner needs {package} {needed} or newer, and this QGIS has none that loads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transit Planner needs {package} {needed} or newer, and this QGIS has {version}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install a current QGIS from qgis.org, or ask your administrator to update the Python packages of this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” cannot be opened as a layer for “{title}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet “{sheet}” of “{file}” was read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” has several sheets: {sheets}. Only “{sheet}” was read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” cannot be opened. Save it again without a password, as xlsx or CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” has no sheet “{sheet}”. Choose one of: {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{file}” has a sheet of more than {count} cells. Copy the table to a new workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plan was found with at most {most} new depots. With the required sites, and with every asset reached in time, the smallest found has {needed}. Allow {needed}, or a longer response time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The MIP solver failed, so the built-in search went on without it. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The walking speed must be more than 0 km/h, and the bus speed more than that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hours of service must be more than 0 and at most 24.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cost of a bus per km must be more than 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longest headway must be more than 0 minutes, and not less than the shortest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The paper's method takes at most {most} junctions and places, and this network has {count}. Choose the best method, or a network of main roads only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The solver failed, so the built-in search was used. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of new sites is {count}, but {required} sites are marked as required. Raise the number to at least {required}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of new sites is {count}, but only {available} can be chosen. Lower it to {available} or less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The required sites cost {cost}, more than the budget of {budget}. Raise the budget to at least {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plan serves the demand within these limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plan that serves the demand within these limits was found in time. A longer time limit may find one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its nearest site is {cost} {unit} away, beyond the cutoff of {cutoff}. Places beyond the cutoff: {count}. A cutoff of at least {cost} {unit} is needed; or add sites, or cover a smaller share.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All sites together have a capacity of {capacity}, but {demand} must be served. Raise the capacities, or add sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its demand of {demand} must go to one site, but the largest that it can reach has a capacity of {capacity}. Raise that to {demand}, or split the feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None was found with every site open either. Raise the capacities or the cutoff, or add sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It would work with this many new sites: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It would work with a budget of {budget} and this many new sites: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the present limits, a cutoff of {cutoff} {unit} would work.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some places reach only some of the sites: a separate piece of the network needs a site of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This problem is too large for a MIP solver, or not linear, so the built-in search solved it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No demand can reach any site. Check the network's connections and directions, or the cost table's ids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Routes do not pass through the nodes of zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines are joined by the node ids in fields “{start}” and “{end}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines joined by node id are not also joined at gaps or crossings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines are joined where they share a vertex.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gaps of up to {size} m between lines are bridged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines that cross on the same level are joined there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}” falls into {count} separate pieces, and no route runs from one to another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: these features of separate pieces cross without a shared vertex: {pairs}. If they are junctions, tick “join lines where they cross”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features of “{layer}” stand at the nodes with their ids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No feature is within {limit} m of layer “{network}”; the nearest is {distance} m away. One of the two layers probably has the wrong CRS. If not, raise the greatest distance from the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is more than {limit} m from the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features of “{layer}” are tied to the network at most {distance} m away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: these are nearest to a short, disconnected scrap of line, and were tied to the main network instead: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no lines. Choose a layer of roads or railways drawn as lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The feature is not a line, or has no length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” is empty. Enter the node's id, or join the lines by geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Routes have the least total of field “{field}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Routes are the shortest by distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Routes are the fastest at the speeds in field “{field}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Routes are the fastest at {speed} km/h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way rules are ignored, as for people on foot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every line can be travelled both ways.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every line is one-way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: lines with these unknown codes in field “{field}” take the default direction: {codes}. To change that, enter the values for each direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way lines follow field “{field}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The speed {value} in field “{field}” is negative. Correct it, or empty it to use the default speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: lines with no usable speed in field “{field}” run at {speed} km/h: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {count} routes would have about {steps} million links in all, and the limit is {limit} million. Use larger zones, fewer pairs, or a network without its minor roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To leave out rare train types, choose the field with the number of trains.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the fields that name a pattern, its order and its station among: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trains stop where field “{field}” says so.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every row of “{layer}” is a stop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewer than {count} trains of this type stop here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its station is not in layer “{layer}”, or not on the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pattern “{name}” has the sequence number {number} twice. Choose all the fields that tell patterns apart, such as line, train type and direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its pattern has no second stop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pattern has two stops at stations of layer “{layer}”. Check that field “{field}” holds that layer's ids, and that not every pattern is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stopping patterns used: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” in field “{field}” is unclear. Use 1 for a stop and 0 for passing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In “{layer}”, “{other}” was taken for pattern “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pattern is called “{name}”. Choose among: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>You asked to leave out “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” is empty. Give every feature an id, or choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its id “{id}” in field “{field}” also belongs to feature {other}, which is another place. Choose a field in which each place has its own id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features of “{layer}” that share an id are one place, like the platforms of an interchange. Such places: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The network has no way between these neighbouring stations, so no train runs there: {pairs}. Look for a gap or a one-way line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The presets need OpenStreetMap's road classes in a field “highway” or “fclass”. For other roads, use all lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People cannot walk on this kind of road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buses cannot use this kind of road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The preset leaves none of its lines. Choose another preset, or another layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To join lines by node id, choose both the from-node field and the to-node field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The default speed must be more than 0 km/h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tolerance cannot be negative. Enter 0 or more metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: {count} left out. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Please check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assumptions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips or people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The “Left out” output lists every one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No Python program was found to run it in, and the problem is too large to solve inside QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its process ended with code {code}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {solver} solver needs the Python package PuLP, which this QGIS does not have. Choose the built-in solver, or install PuLP and {solver}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {solver} solver is not installed, or PuLP cannot find it. Choose the built-in solver, or install {solver} and put it on the PATH.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Built in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time limit, the gap and the seed cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no field “{field}”. Choose one of: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no rows. Check the layer's filter and selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no features. Check the layer's filter and selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no geometry. Choose a layer that shows on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”, feature {feature}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{items} and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no polygons. Choose a layer of areas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line ends close to another without meeting it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two lines cross on one level without a junction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These lines are not joined to the main network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way rules leave no way back to the main network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way rules leave no way here from the main network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point at each near miss and crossing without a junction, and on each island and one-way trap that the joining leaves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Problem (near_miss, crossing, island or trap)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is wrong</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature id of the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature id of the other line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gap or length (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joined or removed (1 = yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crossing without a junction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near miss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way trap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Island</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repaired network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The usable lines with their attributes, sharing a vertex at every junction. Use its field “oneway” as the one-way field of other tools.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way (yes, -1 or no)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>State (main, island or trap)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connected piece (1 = the longest)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added to close a gap (1 = yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Main network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added link</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near misses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crossings without a junction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Islands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way traps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the length in the main network (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Looking for near misses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Looking for crossings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A near miss is a dead end within {size} m of another line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines on different levels are joined only end to end, as a bridge is to its approach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{layer}” marks no bridges or tunnels, so some of its crossings may not be junctions. Look at them before you join them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All of it is a one-way trap. Check the one-way field and the default direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is on an island.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is in a one-way trap, at least in part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>joined</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>removed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>left as they are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Those at the edge of a clipped area are to be expected. The “Network problems” layer shows them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{share} of the {km} km of lines form one network that can be travelled there and back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is after the joining listed below, and before anything is removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longest islands and traps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with Transit Planner.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These stations are fixed: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the stretches of “{layer}” a station costs what field “{field}” says; where they overlap, the most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keeping one of today's stations costs {cost} a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the ends and fixed stations may stand on the stretches of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations are chosen only among today's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line can have at most {most} steps, so the step was raised to {step} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A station may stand at every {step} m of chainage, or where one is today.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line is shorter than the tolerance for joining its parts. Lower the tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line is {length} m long. Chainage runs from ({spot}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line crosses or retraces itself. A zone or station there is put on its nearest pass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no lines. Choose the route of the railway or bus, drawn as a line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It repeats another part of the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line branches at ({spot}), in features {features}. Select the features of one route and tick “Selected features only”, or delete the branch from a copy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line is a closed loop through ({spot}). If it is two directions or two services of one route, select one of them. If it is a real loop, leave a gap in it where the route is to start and end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line is in {count} pieces. The narrowest gap is {gap} m, from ({a}) to ({b}), in features {features}. Join the pieces, select those of one route, or raise “Join line ends within” to {needed} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chainage (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moved along the line by (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boardings a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Alightings a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From chainage (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To chainage (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Planned stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chosen layout, ends included, with boardings and alightings. Each is end, fixed, kept, moved or new.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number along the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station cost a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End or fixed station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kept station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New or moved station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Today's stations and their changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Today's stations, if given, each marked kept, moved or removed, with its riders in today's layout.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of its planned station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moved from here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line between each two stations, with its length and riders. Forward is towards higher chainage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Riders a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Riders forward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Riders backward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Riders (wider = more)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ideal spacing along the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Short pieces of the line with the continuum approximation's spacing, and the demand that it rests on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ideal spacing (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Riders starting or ending, per km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Riders passing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortest trip that rides (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No station is called for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>4 km or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2 to 4 km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 to 2 km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>500 m to 1 km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Under 500 m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layouts by transfer penalty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each layout's stations and net benefit for transfer penalties from 0 to 20 minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transfer penalty (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layout (best, continuum or today)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations, ends included</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Net benefit a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chainages (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All trips, including those left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Net benefit a day of the continuum layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Net benefit a day of today's stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All of it is more than {limit} m from the line; the nearest feature is {distance} m away. Check the layer's CRS, or raise the distance under Advanced Parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is more than {limit} m from the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its origin or destination zone was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None of its trips goes along the line between two zones within {limit} m of it. Check the zone id field, or raise that distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips start and end where the line is nearest to the middle of their zone. Zones more than {limit} m from the line are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips that start and end at one chainage, such as those within a zone, never ride: {count} ({share}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It counts as one station with another, within {limit} m along the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has only points. Draw each stretch as a polygon over the line, or as a line along it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It covers no possible station on the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>moved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>new</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} stations, {spacing} m apart on average, give a net benefit of {benefit} a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This layout is the continuum approximation's; how close it is to the optimum is not proven.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with Transit Planner. The model is from Fukuyama, “Approximative solution for optimal station location problem”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>riders save {hours} hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{share} of all trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a day; today has {count} stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gain over today</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no layout gives more than {bound}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Proven gap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the line stops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chainage (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean spacing (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value of the time saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every layout is valued by the same exact rule: each trip takes its fastest way, by the line or beside it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layouts compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ideal, by the continuum approximation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On board in this plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Starting or ending per km, by the approximation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations should be close where many people start or end a trip, and far apart where many ride through.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Demand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{minutes} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Net benefit by transfer penalty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Net benefit a day, with the number of stations in brackets. At the other penalties the best layout comes from a short search; run the tool with that penalty for a proven gap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transfer penalty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Approximation falls short by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If the transfer penalty were different</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moved by (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of today's stations, {kept} are kept, {moved} moved and {removed} removed. One is moved if it and a planned station are each other's nearest, and more than {same} m apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removed: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No station may stand between chainage {start} m and {end} m. Raise the greatest spacing to {needed} m, or allow more places for stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No layout from chainage {start} m to {end} m keeps every spacing between {least} m and {most} m. Widen that range, or allow more places for stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No layout has exactly {count} stations besides the ends and the fixed ones. The rules allow from {fewest} to {most}. Change the number, or the spacing limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Putting the trips on the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Placing the stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Today's stations are valued as they are, although they do not keep the plan's rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nobody rides: no trip saves more than the transfer penalty. Check it and the two speeds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The net benefit is negative: the line and its stations cost more than the time they save.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trying other transfer penalties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line runs at {trunk} km/h and loses {stop} s at each stop. Beside it, people travel at {access} km/h. A trip rides if that saves more than the transfer penalty of {penalty} min.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips are per day, and an hour saved is worth {value}. The line costs {line} a day and each station {station}; the ends and fixed stations cost nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are exactly {count} stations besides the ends and fixed ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations are at least {least} m apart, unless both are fixed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations are at most {most} m apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The continuum approximation is unreliable here: the paper's condition (18) fails. The mean trip is {mean} m, less than {times} times the {needed} m that make up for the transfer penalty. The best layout does not depend on this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None of today's stations is at the line's end at chainage {end} m; the nearest is {distance} m away. The plan has a station there at no cost, so part of its gain over today comes from that. If the line is not being extended, add the terminus to today's stations, or cut the line at it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips start and end at only {places} points of the line, and these draw the stations to them. If the trips are really spread out, the benefit is overstated: use smaller zones, or go by the ideal spacing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time limit {limit} s; gap asked for {gap}%; seed {seed}. Solving took {seconds} s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time limit ended the search. A longer one may find a better plan or prove this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search ended when the plan and its bound stopped improving. With fewer zones or a longer step, the gap can often be closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Speeds, times, costs and distances cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The access speed must be above 0, and the line's speed must be higher than it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter a value of time above 0: it turns the time saved into money.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter a step above 0 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest spacing must be above 0, and no less than the least spacing. Raise or clear it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To choose only among today's stations, choose their layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the cost field of the stretches that have their own station cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The people of each polygon are spread evenly over it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The people of each polygon live at its centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The polygons of “{layer}” are about {width} m wide, which is coarse for these radii. Consider spreading their people evenly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No resident lives in any of its polygons. Check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents belong to the district of “{layer}” in which their point lies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In no district</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>District</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Out of reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share within reach (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stops and stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every stop and station, with its radius and whether it has enough departures to count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kind (stop or station)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Departures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Counted (1 = yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few departures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents and their coverage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point for each feature of the residents, with its people within and out of reach. A distance is empty where no way leads to a stop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance to the nearest stop (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance to the nearest station (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rank of its gap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Out of reach (larger = more people)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within reach (larger = more people)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area within reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The circles around the counted stops or, with a network, the streets that are within the walk.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area (km²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gaps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjoining places whose residents are out of reach, ranked by population. With districts, a gap ends at their borders.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rank by population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents in the first population group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean distance to a stop or station (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other gaps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ten gaps with the most people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coverage by district and group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each district and population group. Rows with an empty district are the whole area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not assessed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People within reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People out of reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All people, including those left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distances are straight lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distances are walked on “{layer}”, with the straight way to it at both ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>see “Left out” below</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By population group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Districts with the most people out of reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By district</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{covered} of {total} people ({share}) live within reach of transit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within reach means a walk of at most {stop} m to a stop or {station} m to a station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within reach means at most {stop} m from a stop or {station} m from a station, in a straight line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share within reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gaps with the most people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map shows them by their rank.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Further, or no way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People by distance to the nearest stop or station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features were counted, not people. To count people, choose “{field}” as the population field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To count only stops with enough departures, choose the field that holds their departures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No stop or station has enough departures, so nobody is within reach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walking the network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nearest stop is {km} km from any resident. One of the layers probably has the wrong CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People who live on a piece of the network that has no stop are out of reach: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outlining the gaps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features of “{layer}” whose mode is rail count as stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features of “{layer}” count only with at least {count} in field “{field}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its number of departures is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{layer}” has no departures field, so all of its features count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Proven bound on the best plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Proven gap (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Status: optimal, bounded or heuristic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solving time (seconds)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Existing site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Proven bound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every feature or row that was not used, with the reason. It is added to the map only if there are any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its own id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each feature of “{layer}” counts as one person.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every value in field “{field}” is 0 or empty. Choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People are those in field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its population is empty or suppressed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{what}: {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{what}: field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: field “{field}” is empty in these features, which take {value}: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{what} is the paper's value for toll gates, {value}. Enter your own, or estimate it from a register.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape a</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate b</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own shape factor ρ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own rate factor ε</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Age at the start (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its shape or shape factor is 0. Enter a number above 0, or empty the field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its age is {value} years. Choose a field with ages, not dates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its inflow is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the field with each asset's inflow per hour, out of: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inflows are those in field “{field}”, per hour, and the same at all hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” is empty in every feature. Choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its capacity during a failure is more than its normal capacity. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its inflow of {inflow} is not below its normal capacity of {capacity}, so a queue would never clear. Give the inflow per hour, or raise the capacity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets that carry their inflow even during a failure cause no loss: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site costs are those in field “{field}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{assets} assets, {sites} sites and {periods} periods are too many: no two may multiply to more than {most}. Use fewer sites or periods, or plan one district at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No route leads from it to an asset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every site is excluded or reaches no asset. Check the statuses and the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of new sites is at most {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No route leads to it from any site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the quickest site its response time is {needed} min, more than the limit. Raise the longest response time to at least {needed} min, or add a nearer site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan runs from {start} to {end} in {count} periods. Costs are discounted by {discount}% a year, and building and upkeep grow by {growth}% a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An hour in a queue is worth {value}. A repair takes {repair} min once the crew is there, and leaves the asset as good as new.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depots never close. Existing and required ones are open from the start, and all pay upkeep.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the start, every asset is repaired within {limit} min.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some assets fail in more than half of the periods, and at most one failure is counted in each. Use more periods a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time limit ended the scheme-based method before it had proven its own best plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choosing the depots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comparing with the paper's methods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Asset id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected failures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected loss, discounted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Until</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each depot with its opening period and date. Open the Temporal Controller to play the build-out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Opening period (0 = at the start)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Opening date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End of the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets served at the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building and upkeep, discounted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Existing depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Opens later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Opens at the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Losses by asset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each asset with its expected failures and loss over the whole plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Response time at the start (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Response time at the end (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Asset (larger = more loss)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets' depots over time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A straight line from each asset to its depot, with a new row whenever a quicker depot opens.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lasts to the end (1 = yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Response time (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Until a quicker depot opens</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To its final depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Timeline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each period, with its depots, failures and costs. Only the last field is discounted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depots open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean response time per failure (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Users' loss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upkeep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total cost, discounted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New depots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Users' loss, discounted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method: {method}. {proof}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with Transit Planner. The model is as in Fukuyama, Mizutani and Satsukawa, “Continuum approximation for dynamic location of spare parts for ETC facility”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Build no new depot. The discounted cost is {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New depots: {count} at the start, and none later. The discounted cost is {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New depots: {count} at the start, and {later} more by {year}. The discounted cost is {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from {count} expected failures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building and upkeep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{share} of the total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean response time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at most {minutes} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>against {cost} with the existing depots alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saving</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no plan costs less than {bound}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>existing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Years from the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The depots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures and costs over time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Discounted cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depots at the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the best</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The continuum approximation estimates how many depots each period needs, and spreads them over the region. The scheme-based MIP keeps those numbers and chooses the best sites for them. Every plan is valued by the same exact cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The methods compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shape a and the rate b must be more than 0. Leave them empty for the defaults.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The capacity during a failure must be less than the normal capacity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan has {count} periods, and needs 1 to {most} of at least a day each. Change the years or the periods a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The crew's speed must be more than 0 km/h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid needs at least 1 site along each side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longest response time includes the repair time, so it cannot be less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs, the repair time and the discount rate cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The possible sites are a grid of {size} × {size} over the assets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each point of the grid is moved to the nearest vertex of the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crews travel in a straight line at {speed} km/h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” holds the crews' travel time in minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crews drive at {speed} km/h on every road. Choose the fastest route to use the network's speeds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The crew's speed is not used: the fastest route takes the network's speeds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share within each travel cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Travel ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A trip within a zone is about half as long as the zone is wide or, for a point, as the way to the nearest other zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No trip starts and ends in one zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimated, not observed (1 = yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimated OD table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each origin and destination. Tools that read it say in their reports that it is an estimate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimated desire lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decay per kilometre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has {count} zones with trips, and the estimate takes from 2 to {most}. Use other zones, or select some.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measuring the distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balancing the trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pair has {least} trips. Lower the fewest trips for a row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs with fewer than {least} trips were not written. They have {share} of all trips.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No two of its zones can reach each other. Check the network's gaps and directions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no position, or no way there and back from the other zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{ends} trips end and {starts} start, so the ends were scaled to the starts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No table fits these totals: one zone has more trips than all the others can take. Check the totals, or allow trips within a zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A mean trip length of {mean} m does not fit these zones and totals. The nearest that does is about {nearest} m. Check that the length is in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No mean trip length was given, so a mild decay with distance was assumed. Enter one from a survey if you can.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high} km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trip lengths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimated trips by length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the pull of a zone halves every {km} km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An estimated {trips} trips run between {zones} zones, {km} km long on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is a gravity model's estimate, not a count. It meets each zone's totals, but single pairs can be far out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimated trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean trip length (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with Transit Planner. The model is the doubly constrained gravity model with exponential decay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trips per person must be more than 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean trip length must be more than 0 m, or empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” is empty or suppressed, and counts as 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips start in proportion to field “{field}”, at {rate} per person.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No population field was chosen, so each feature of “{layer}” counts as one person.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As many trips end in each zone as start there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips end in proportion to field “{field}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose its id field and its boardings field among: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No id in field “{field}” is in layer “{layer}”. Choose the two id fields that match.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips start as counted in field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips end as counted in field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its id is not in layer “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets with their failure model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each asset in service, with its age and its own factors. The depot tool finds these fields by itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures on record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Years since it was last new</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chance of failing within a year (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Asset (larger = likelier to fail within a year)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitted parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a, b and the variances of the two factors, each with its 95% confidence interval.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>95% interval from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>95% interval to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Survival curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of assets that reach each age without a first failure, as recorded and as fitted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Age (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets still observed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recorded share (Kaplan-Meier)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitted share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variance of the shape factor ρ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variance of the rate factor ε</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model: mixed, plain or constant_rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Log-likelihood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows with the same id in field “{field}” are the history of one asset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each row of “{layer}” is an asset of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The records run until {date}, and ages are as of that day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No end of the records was entered, so the latest date in them is used: {date}. If they run longer, enter the end, or failures will seem more frequent than they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It records no failure, so there is nothing to fit. Check the failure date field and the end date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures with the same date as their installation are taken to come {days} days after it: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the fields with the installation and failure dates, out of: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installation dates are in field “{installed}”, and failure dates in “{failed}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A unit is observed until its date in field “{field}”, if it has one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It failed or was removed on {date}, before it was installed on {installed}. Correct the dates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no installation date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no asset id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It was installed after the end of the records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It repeats a failure of the same asset on the same day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A failed unit is made as good as new and stays on record. Units that failed again: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A unit's record ends with its last failure. A replacement counts only if it has its own row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the equipment fails</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the {count} assets in service, about {expected} are expected to fail within a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is the mixed Weibull model, fitted to {failures} failures of {assets} assets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is the plain Weibull model, since {failures} failures of {assets} assets support no more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in {years} years of service</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lasting 10 years</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>of new assets, as fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>95% interval: {range}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assets that have not failed yet, by age</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Years since installation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recorded (Kaplan-Meier)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The recorded curve follows each asset until its first failure, and counts those that have not failed yet. The fit also uses the later failures. The two should lie close together, except on the right, where few assets remain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An asset lasts s years with probability exp(−b·ε·s^(a·ρ)). A shape above 1 means that it wears out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some assets fail more often than others, by more than chance would explain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The differences between the assets could be chance, so their own factors mean little.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>95% interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chance within a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The assets likeliest to fail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitting the failure model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are only {count} failures, and telling assets apart takes at least {least}. The plain Weibull model is used, in which every asset has the factors 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The failures ({count}) are too few or too alike to show ageing. The plain Weibull model is used with a = 1, a constant failure rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removed assets count in the fit, but are not in the output: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To join the register to this layer, choose the asset id field of both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No id in field “{field}” is in the register. Choose the asset id field of both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These assets count in the fit, but match no single feature of “{layer}”: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: these are not in the register, and get the factors 1 and no age: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips meet sites more than {limit} million times, which is too many to solve. Use fewer sites, larger zones or a shorter capture distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips follow the lines of “{layer}”, and meet the sites within {distance} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips it would capture alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Captured trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Captured share (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chosen sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sites of the plan, existing ones included, with the trips that would be lost without each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips that only this site captures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every site, with the trips it would capture alone, those trips per unit of cost, and its rank by each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the plan (1 = yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rank by trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips per unit of cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rank by trips per cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Excluded site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Possible site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The network's links with the trips on them, captured and missed. A link is cut where its trips change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Missed trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Captured trips (wider = more)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Missed trips (wider = more)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips captured by count and budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best plan for each number of sites and, with site costs, for each budget. It shares the time limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limited by (count or budget)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ids of the new sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with Transit Planner. The model is from Tanaka and Furuta, “Flow-capturing location problem with fixed costs”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the existing sites and {count} new, {captured} of {total} trips are captured ({share}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One site captures {captured} of {total} trips ({share}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} sites capture {captured} of {total} trips ({share}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of them were left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>over {count} with the existing sites alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>of a budget of {budget}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no plan captures more than {bound}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips that meet each site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips that meet the first {count} sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Captured only here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Also captured at another site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A trip counts once however many sites it meets, so the sites' own figures add up to more than the total.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Busiest sites first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This plan captures {gain} more trips than taking the busiest sites first, which tend to meet the same travellers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Here, taking the busiest sites first does as well as this plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Captured share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The busiest sites within the same limits: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compared with taking the busiest sites first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best for a number of sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best for a budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capture by number of sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capture by cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What more or less would capture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building the network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its origin or destination is not on the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the routes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No route leads from its origin to its destination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With stopping patterns, trains do pass through the nodes of zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Travellers take the shortest way along the patterns' lines, with the fewest stops and then the fewest changes. They change only where both trains stop. Waiting time is not counted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No train stops at or near its origin or destination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No trains connect its origin to its destination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It could be made only by riding past the destination and coming back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None of its trips has a route on layer “{layer}”. Check that the lines are joined (a tolerance bridges small gaps), their directions, and any stopping patterns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips that start and end at one place ({share} of all) are captured only by a site at that place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations of the patterns are those in layer “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips start and end at the nearest station where a train stops, within {limit} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choosing the sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewer sites would do: each of these captures nothing that the others miss: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trying other counts and budgets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}” is not used, since the routes are given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origins and destinations are the ids in field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origins and destinations are the feature ids of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A trip is captured, once, if its train stops at an open site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A trip is captured, once, if it starts at, ends at or passes an open site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A site counts if it is within {distance} m in a straight line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each site stands at the spot of the network that is nearest to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A site captures {end}% of a trip at its ends, {change}% at a change of trains and {between}% elsewhere. A trip counts at the best of these.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The capture level for a change of trains has no effect without stopping patterns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No trip meets any of its sites. Raise the capture distance, and check that the layers have the right CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No trip meets these sites: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capture levels must be from 0 to 100%, and at least one must be above 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter the number of new sites, a budget, or both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To capture trips only where they stop, choose a table of stopping patterns under Advanced Parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The capture distance cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose either an OD table or a layer of observed routes, but not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the network on which the trips of the OD table travel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stopping patterns need an OD table; they cannot be used with observed routes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Id of the hub</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hub number (1 = most people)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Headway (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean travel time, with the wait (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bus links (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hubs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hubs of the plan, existing ones included, with the people whom each serves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People served</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Existing hub</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New hub</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bus links</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stretches of road that get a bus, with their load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature id of the road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean riders per bus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bus link (wider = more trips)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents' trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each place of residence, with its hub and the minutes on foot, on the bus and waiting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Id of the residents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name of the hub</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walking (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Riding (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Waiting (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whole trip (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Map colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reaches no hub</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents, by hub (larger = more)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Social cost and travel time by budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best plan for each of about ten budgets. It shares the time limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spending per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Social cost per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New hubs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ids of the new hubs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Headway (minutes; empty with no bus)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spending on hubs and buses per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean travel time, with the wait (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with Transit Planner. The model is from Enomoto, Eom and Suzuki, “Simultaneous location of hubs and public transportation routes for minimizing social costs”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one hub</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} hubs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {hubs} and no bus, the social cost is {cost} a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {hubs}, and a bus every {headway} minutes on {km} km of road, the social cost is {cost} a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>on hubs and buses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>walking {walk}, riding {ride}, waiting {wait}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>spending and the worth of people's time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean trip (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} are served</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Riding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walking</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The operator pays for hubs and buses. Riding, walking and waiting are the residents' time, in money.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The buses run {distance} km a day, which is the work of {fleet} vehicles. On the busiest link a bus carries {riders} people on average. This is a sketch: it counts no return runs, stops or layovers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the cost lies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No bus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This plan costs {saving} a day ({share}) less than the best one found in which everyone walks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compared with having no bus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hub</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These {count} serve the most people. The layer of hubs has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hubs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Social cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spending</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How close these plans are to the optimum is not proven.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spending more than {amount} a day was not found to lower the social cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Social cost by budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Travel time by budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What another budget would do</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choosing the hubs and links</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trying other budgets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time limit ended the search early. A longer one may find a better plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On a network this large the bound is loose, so the plan may be much nearer the optimum than the gap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Everyone goes to the hub that they reach soonest: at {bus} km/h on the bus links, and at {walk} km/h on foot elsewhere. If there is any bus, everyone waits half a headway, once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buses run for {hours} hours a day at one headway, and cost {cost} per km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The headway is at least {minutes} minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The headway is at most {minutes} minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of new hubs is exactly {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of new hubs is at most {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New hubs and buses may cost up to {budget} a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The method is the paper's heuristic: the p-median and link swaps in turn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trips per person and every value of time must be more than 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter one value of time for each group field, separated by semicolons. Fields: {fields}; values: {values}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cost of a hub, the number of hubs and the budget cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To keep buses off some roads, choose the field that holds those values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every site is excluded or off the network. Add a site near the roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No road leads from any resident to a possible hub. Check the CRS, or bridge the network's gaps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every feature of “{layer}” could be a hub.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each new hub costs {cost} a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A bus may run on every line of the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buses keep off the {count} lines whose field “{field}” is one of: {values}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: no line has these values for roads without buses: {values}. Field “{field}” holds: {present}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No road leads from it to a possible hub.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People live on {count} separate pieces of “{layer}”, and each piece needs a hub of its own. If they are joined in reality, bridge the network's gaps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of new hubs is {count}, but the required sites and the separate pieces of the network need {needed}. Raise the number to at least {needed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cheapest hubs that everyone can reach, required ones included, cost {cost} a day, more than the budget of {budget}. Raise the budget to at least {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each person makes {rate} trips a day to a hub, and an hour of travel is worth {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: where field “{field}” is empty or suppressed, nobody counts as in that group. Such features: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The groups have more people than the population. Choose the population field, and group fields that count separate parts of it; field “{field}” goes over.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: where field “{field}” is more than the population, it is cut to fit. Such features: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the people in field “{field}”, an hour is worth {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These routes have no shape that fits their stops and are drawn straight, at least in part, so their vehicle-km are too low: {routes}. With a road layer, buses follow the roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stops to be joined by road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mode (bus, rail, tram, ferry or other)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pattern id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Route id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Route</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction (0 or 1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First departure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last departure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stops that are served on the day, with their platforms merged, and their departures in the time band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Departures, both directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Departures in direction 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Departures in direction 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Departures in the busier direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Routes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The feed's own stop ids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station (larger = more departures)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop (larger = more departures)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line for each stopping pattern and direction, with its trips and vehicle-km. Lines meet at their stops, so they serve as a network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips of the whole route in this direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean headway (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean running time (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vehicle-km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn by (shape, roads, mixed or straight)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Route number, for colouring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Route drawn straight between stops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Route (wider = more trips)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each stop that each pattern calls at or passes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stops (1 = yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips that stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean minutes from the first stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance from the first stop (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The date that was read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Departures from the first stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips in direction 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips in direction 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Today's transit service</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On {day}, {trips} trips serve {stops} stops and run {km} vehicle-km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>with their platforms merged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from first stop to last</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Through the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips that start in each hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with Transit Planner from GTFS timetables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading the timetables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Platforms are one stop if they share a parent station, or a name within {distance} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Departures leave out a trip's last stop, and calls where nobody may board.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line's trips are those that leave their first stop in the time band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ids start with the name of their feed. Stops of different feeds are not merged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing the lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No trip on {day} can be used. Correct the feed. {reasons}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No trip starts in the time band. Trips start from {first} to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time band is {start} to {end}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time band is from {start} to the last trip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The whole service day is counted, with its trips after midnight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing calls there on the day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips without a direction were given one by the order of their stops.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose at least one GTFS zip file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time band must end after it starts. Write 1 a.m. of the next day as 25:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” is not a time. Write it like 07:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same row is in an earlier table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows that repeat a mesh code were added to it: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells of “{layer}” that were merged for privacy keep their own population, and share their group's breakdown in proportion to it: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells of “{layer}” whose breakdown is in a cell outside the table have none: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell {code} lies inside cell {larger}, so its people would count twice. Import one size of mesh at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Under 100 people per km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>100 to 500</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>500 to 2,000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2,000 to 4,000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>4,000 or more people per km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Population mesh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A polygon for each mesh code, with its people by age. A count that the table lacks is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mesh code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aged 0 to 14</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aged 15 to 64</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aged 65 or over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aged 75 or over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Households</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The further field that was asked for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents per km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Breakdown shared among merged cells (1 = yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the cell inside the boundary (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Population unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A cell on the edge of “{layer}” keeps the share of its people that its area inside has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell is outside the boundary.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No cell lies inside it. Check its CRS, and that the table is for this area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of them cut at the boundary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents by age</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Those aged 75 or over are also among those aged 65 or over. People of unknown age are in no band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{people} people live in {cells} cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{cells} cells were drawn, without a population.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cells follow Japan's standard grid on the JGD2011 datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Age</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{table}” was read with origins in “{origin}”, destinations in “{destination}” and trips in “{flow}”. If that is wrong, name the fields or choose the layout.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name its origin and destination fields among: {fields}. If it is a cross-table, choose that layout.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If one of these fields holds the number of trips, name it: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips run from field “{origin}” to field “{destination}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{table}” names each origin once, so rows without one were given the origin above them: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a cross-table whose rows are origins. Its empty cells and dashes are no trips.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a cross-table whose rows are destinations. Its empty cells and dashes are no trips.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heading of “{table}” suggests that origins and destinations are the other way round. Check what its rows are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Destination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The zones' ids are those in field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A code table needs two fields: the codes, and the zones that they stand for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose its field with the zones' ids among: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Codes in field “{code}” of “{layer}” stand for the zones in its field “{zone}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origins and destinations were matched to field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” could mean any of these in layer “{layer}”: {choices}. Give each its own name, or use ids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OD table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each origin and destination that has trips. With zones, the ids are the zones' own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips that were left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These were read as zones, but may be totals: {labels}. If they are, delete them from a copy of the file, or choose a layer of zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It starts and ends in one zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips that start and end in one zone are kept: {share} of all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Desire lines were not drawn, since no zones were chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imported OD table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{trips} trips run between {zones} zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is {share} of the trips in “{file}”, without its totals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs with trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{code} (not in the code table)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It needs a field “{field}”. Choose or rename one of: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” is empty. Enter a mode, such as rail.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the field with today's cost of a trip, or that with the cost at which nobody would travel, among: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All its trips stay within one city. Check its origin and destination fields.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its trips stay within one city.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” is 0. Enter a cost above 0, or remove the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows of one pair with different costs keep their own demand curves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trips are those made in a day, one way, at no cost. They fall in a straight line to none at the cost in field “{field}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trips are those made in a day, one way, at today's cost in field “{field}”, which includes the value of time. They fall in a straight line, by {elasticity}% of today's for each 1% more cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No open services join these cities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trip would cost more than anyone will pay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Consumer surplus a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From city</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To city</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passengers a day, both ways</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passengers a day, busier direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of capacity used (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Average fare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Average cost per passenger</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Revenue a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Revenue less cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cities and their trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each city with the trips that start there and their surplus.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>City id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>City without trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>City</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open services</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The services of the plan, with their passengers, fare, revenue and cost, for both directions together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips between cities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each pair's trips, route, fare, cost and surplus. If a pair uses several routes, the busiest is named.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips at no cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips on that route (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Average time, changes included (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of a trip: fare and time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Why nobody travels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For each demand scale: the best network, the staged plan that never removes rail, and the surplus that staging loses. It shares the time limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services by mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortfall a day, if no network pays</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surplus of the staged plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surplus lost by staging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Built to last at this stage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services at each stage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The open services of every stage, chosen freely and staged. The map shows the staged plan's last stage, and when each lasting service is built.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan (free or staged)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stage at which it is built to last</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surplus lost by staging, summed over the stages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{mode} (wider = more passengers)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Built at stage {stage} (demand × {scale})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other services of the last stage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” is a total, not a mode. Remove the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its speed, detour or capacity is 0. Enter a number above 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It would propose {count} services, and at most {most} can be planned. Narrow the ranges in “min_km” and “max_km”, or use fewer cities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No two cities are within the range of any mode; they are {least} to {most} km apart. Widen the ranges in “min_km” and “max_km”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No two cities that lack this mode are within its range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} services by {mode} were proposed, over {detour} times the straight distance: {speed} km/h plus {minutes} min; per direction and day {fixed} plus {fixed_km} per km; per passenger {variable} plus {variable_km} per km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortfall a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intercity network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with Transit Planner. The model is from Hoso and Okumura, “An optimization model for intercity passenger transportation network planning during demand expansion period”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One service carries {trips} trips a day, with a consumer surplus of {surplus}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} services carry {trips} trips a day, with a consumer surplus of {surplus}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in {count} of {pairs} pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>what trips are worth beyond fare and time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>costs are {cost}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Public money a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no plan's surplus exceeds {bound}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passengers a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The modes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A trip counts as a passenger on each service that it uses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capacity used (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Service</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These are the {count} busiest services; the output layer has all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The services, both directions together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choosing the services</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Planning the stages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not every later stage is proven optimal, so the loss by staging is uncertain. The largest proven gap is {gap}%. The stages share the time limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These services are full, and their fares are raised until the passengers fit: {services}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bound allows fares that this plan may not use, such as one service supporting another or seats going to those who gain most. The plan may be closer to the best than its gap shows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each row of “{layer}” runs both ways. Its mode is in “{mode}”, its minutes in “{time}”, its fixed cost per direction and day in “{fixed}” and its cost per passenger in “{variable}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capacities per direction and day are those in field “{field}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” is 0, so nobody could travel. Leave it empty for no limit, or exclude the service.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One of its cities is not in layer “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It starts and ends at the same city.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It joins {cities}. Correct fields “{start}” and “{end}”, or choose the cities' id field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These features of “{layer}” have separate parts, which the output joins in order: {features}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}”: a row runs both ways, so these features, which reverse another row, are taken as further services: {features}. If they are only the way back, remove them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose either the field of the highest cost or that of today's cost, but not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The elasticity cannot be 0: demand must fall as the cost rises.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The demand scale must be above 0, and the value of time cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter the public budget per day, or choose another way to pay the fixed costs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The demand scale of the last stage must be above that of the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of stages must be from 2 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the possible services, or a table of modes from which to propose them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surplus of the best network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every point is proven optimal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not every point is proven optimal; the largest proven gap is {gap}%.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best network as demand grows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passengers on {link}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fare on {link}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Never removing what is built to last loses {loss} of surplus, summed over one day of each stage: {share} of what choosing each stage freely gives.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Never removing what is built to last loses nothing against choosing each stage freely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Built to last</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Staged surplus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Free surplus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A staged plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No service has the mode “{mode}”. Name the modes that are never removed among: {modes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The staged plan never removes a service by {modes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No mode looks like rail, so stages may remove anything. Name the modes that must stay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The services have {count} different modes, and at most {most} can be planned: {modes}. Choose a mode field with names such as air, rail and bus.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every service is excluded. Check the status field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The required services cost {cost} a day in both directions, more than the budget of {budget}. Raise the budget to at least {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of cities is {count}, and must be from 2 to {most}. Check the layer's filter and selection, or merge small zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>City “{id}” has no geometry. Place it on the map, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cities are known by the ids in field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cities are known by the feature ids of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Services: {candidate} candidate, {required} required, {existing} existing and {excluded} excluded. Required services must be paid for; the fixed costs of existing ones are taken as already paid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An hour is worth {value}. Demand is {scale} times that of the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fares cover the cost per passenger, and a public budget of {budget} a day covers the fixed costs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each service pays for itself: its fare is its average cost, and travellers react to that fare.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fares pay for the network as a whole, and are set for each pair of cities. A through fare is shared among its services in proportion to their costs per passenger, so one service may support another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The budget is not used, since fares pay the fixed costs. To use it, choose “A public budget”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Going on from one service to the next takes no time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No service has one of its modes. The modes are: {modes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its city is not in layer “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An earlier row gives another time for {change}. Remove one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where “{layer}” gives no time, these changes take none: {changes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nobody would travel, even with every service open and fares at the cost per passenger.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check that the services join the cities with trips, and that the demand's costs include the value of time and are in the services' currency.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The budget pays for no network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No network within the budget was found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No network with the required services can pay for itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No network with the required services was found that pays for itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No network can pay for itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No network was found that pays for itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The closest one found falls short by {amount} a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It consists of: {services}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer “{layer}” is not used, since the costs come from a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Travel is from the site to the residents.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Travel is from the residents to the site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features on small, separate pieces of the network are not possible sites: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capacities are those in field “{field}”; an empty one is no limit. Each feature of the residents goes whole to one site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{demand} features of residents and {sites} sites make {pairs} pairs, and the limit is {limit}. Use a coarser mesh or fewer sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of new sites that you entered is not used, since the goal is to find it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every feature of “{layer}” is a possible site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A site's draw falls in a straight line, to 0 at the cutoff.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A site's draw is full within {scale} {unit}, and beyond that falls with the travel cost to the power of {power}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A site's draw falls exponentially, to 37% with every {scale} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every feature of “{layer}” has an attractiveness of 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Attractiveness is field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only one of the sites and the competitors has an attractiveness field; the other counts as 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People share their visits among all sites and competitors in proportion to attractiveness × draw. Existing sites are yours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It can reach no possible site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} people ({share}) can reach no possible site. They count in the totals, but the plan ignores them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose its residents, site and cost fields among: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its site id is that of both a site and a competitor. Give the competitors ids of their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No id in field “{field}” is in layer “{layer}”. Choose that layer's id field, and check that the table's fields are not swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One of its ids is not among the residents or the sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Travel costs are those in field “{field}” of “{layer}”. A pair without one cannot be travelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows of the cost table that repeat a pair: {count}. The least cost was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It was left out: it has no geometry, or is too far from the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It can reach no open site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its nearest open site is beyond the cutoff.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No open site within reach has room for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents' id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Travel cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean travel cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest travel cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Colour on the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sites of the plan, existing ones included, with the people that each serves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents by site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point for each feature of the residents, with its site and travel cost, or the reason why it has none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost to the nearest open site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Why it has no site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not served</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents, coloured by their site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The way between each served feature and its site: on the network if there is one, else straight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Way to the site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results by number of sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best plan for each number of sites, without the budget. It shares the time limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value of the goal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People who can reach no site at all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites that serve residents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one new site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} new sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{new} and the existing ones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {sites}, {served} people ({share}) are served within {cutoff} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {sites}, {served} people travel {mean} {unit} on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {sites}, sites and travel together cost {objective}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {sites}, none of {served} people travels more than {longest} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {sites}, {served} people ({share}) are expected to come.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {sites}, the market share is {share}, or {served} people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{share} of {total}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean travel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longest travel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of the new sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean travel ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longest travel ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>People served by the {count} busiest sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Existing sites alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The existing sites alone are valued without their capacities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far people travel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of all people (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of sites and travel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What more or fewer sites would do</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Id {id}. {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trying other numbers of sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The goal is the least total of people × travel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The goal is the least cost of new sites plus travel, at {price} per person and {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The goal is the most people served within the cutoff.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The goal is the fewest new sites that serve {share}% of the people who can reach a site at all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The goal is the least travel for the person who travels furthest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The goal is the most people who come; each may come to one site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The goal is the largest market share, by Huff's model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nobody is served from further than {cutoff} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewer sites would do: these serve nobody: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These sites were needed for a few people who can reach no other: {names}. If that is a gap in the network, bridge it or exclude the site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The decay's scale and power must be more than 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To weigh site costs against travel, choose the site cost field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter the cutoff: how far people may be from a site and still count as covered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear decay reaches 0 at the cutoff. Enter a cutoff, or choose another decay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Market share has no capacities, since customers choose for themselves. Clear the capacity field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share to cover and the price of travel must be more than 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Market share needs competitors. Choose their layer under Advanced Parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Desire lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A straight line between each two zones, with the trips in both directions. It needs the zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips, both directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips as drawn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The next 900 pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The 100 busiest pairs (wider = more)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips in the OD table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips from origin to destination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The busiest pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is the best plan found; how close it is to the optimum is not proven.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan is proven optimal: no other is better by more than {gap}%.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan is not proven optimal, but no other is better by more than {gap}%.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solver: {solver}; time limit {limit} s; gap asked for {gap}%; seed {seed}. Solving took {seconds} s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Traffic signals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signals on the main roads, with their traffic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vehicles an hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signal register</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When each signal's unit was installed and when it failed, until 2025-03-31.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The region and nine more invented cities, up to 800 km away, for the intercity network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intercity trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Today's trips between the cities, and their cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intercity modes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Invented speeds, costs and ranges of air, rail and bus, from which services are proposed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time at the ends (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed cost per km, direction and day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost per passenger at the ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost per passenger and km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortest service (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longest service (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site cost (yen a month)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations, with the rent of a shop at each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name in Japanese</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Express stop (1 = yes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Express stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roadside sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plots beside the main roads, with their rent, status and capacity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capacity (people)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roadside site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Railway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The track between each two stations of three lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Streets with OpenStreetMap's fields, some of them one-way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Road class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Street</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Main road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The zones of the road trips.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents in 250 m squares.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residents aged 65 or over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Under 100 residents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>100 to 299 residents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>300 or more residents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rail trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips a day between the stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Road trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Car trips a day between the districts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the local and express trains of each line stop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Train type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trains a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A budget needs the cost of each site. Choose the site cost field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of sites and the budget cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chosen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>required</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every site is excluded. Check field “{field}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This required site has no geometry, or is too far from the network. Move it, or change its status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is the cheapest site, and it costs {cost}, more than the budget of {budget}. Raise the budget to at least {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” is empty. Enter the site's cost, or mark it as excluded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” in field “{field}” is not a status. Use candidate, required, existing or excluded, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another feature with the same id has a different value in field “{field}”. Make them equal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of new sites is exactly {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The new sites may cost up to {budget} in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites: {candidate} candidate, {required} required, {existing} existing and {excluded} excluded or unusable. Required sites count towards the limits; existing ones do not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The way between a point and the network costs nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs include the straight way between each point and the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no network, people travel in a straight line at {speed} km/h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no network, distances are straight lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each pair, with an empty cost and the reason where there is no way. With a cutoff or a number of nearest destinations, only the pairs within them, nearest first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Why there is no cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The way that each pair takes, from point to point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Path</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs with a cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows without a cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of the costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result would have about {rows} rows, and the limit is {limit}. Set a cutoff or a smaller one, keep only the nearest destinations, or select fewer points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{origins} origins and {destinations} destinations are too many to search between. Split the area into parts, or select fewer points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No route leads there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The destination was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The origin was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs with no route have an empty cost: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing the paths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only pairs within {cutoff} {unit} are listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only each origin's nearest destinations are listed: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It reaches no destination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It reaches no destination within the cutoff.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} pairs among {origins} origins and {destinations} destinations have a cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Median</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of pairs (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of nearest destinations must be 1 or more. Clear it to get them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trips of “{layer}” are estimated, not observed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No trips field was chosen, so each row of “{layer}” counts as one trip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trips are those in field “{field}” of “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field “{field}” has no trips: every value is 0 or empty. Choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its number of trips is empty or suppressed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin and destination are both field “{field}”. Choose two different fields.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a total of other rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These ids are not in layer “{layer}”: {ids}. They have {share} of all trips.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(empty)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the id field that the origins and destinations refer to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its origin or destination is not in layer “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows that repeat a pair were added to it: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose its origin and destination fields among: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“Import an OD table” reads cross-tables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No id field was chosen for “{layer}”, so its feature ids were used. Its field “{field}” also holds the OD table's ids, but for other features. If that is the right one, choose it as the id field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That layer's field “{field}” has them.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
