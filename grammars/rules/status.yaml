# Where a unit is in its response.
words:
  arrived: |
    on scene | on the scene | at scene | at the scene | on location | on site | arriving | arrived | pulling up
    just pulled up | made the scene | (rolling | pulling) (up | in) (now | on) | just got here | just pulling in | 10 (23 | 97)

events:
  en_route:
    details: [address, place]
    never: [denied, asked, supposed]
    yields_to: [resource_request]
  arrival:
    details: [address, place]
    never: [denied, asked, supposed, planned]
  clear:
    never: [denied, asked, supposed, planned]
    yields_to: [benchmark, acknowledgement, emergency_traffic, mayday_cleared, assignment, resource_request, evacuation]
  staging:
    details: [level, place, address, spot, side]
    never: [denied, asked]
    yields_to: [command_post]

rules:
  en_route.responding:
    event: en_route
    say: |
      en route | responding | on (the | our | my | it is | their) way | on route $ | 10 (76 | 17)
      {unit} [is] (rolling | out the door | on the road) | (headed | heading | coming) (your | that) way
      (show | put | add | attach) (us | me) (on (the | that | this) | to (the | that | this) | going) | coming from (quarters | the station)
      {start} [{dispatch}] {unit} (is going $ | we are coming from)
      (we are | i am) (rolling | coming to you) | leaving (quarters | the station) | {unit} [is] (inbound | turning out | under way | underway)
    not_after: |
      (all | other | units | companies | is not | (it | that | 1) is | help is | police are | pd is | {agency} (is | are) | (get | start | have) ... {resource_word})
    not_before: |
      units | companies | crews | to (voice | pain | commands | me) | to [the] ({floor} | {side} | {exposure} | rehab)
      (out | down | up)
    examples: [Medic 12 responding, "Squad 3's en route", "Brush 7, we're on the way"]
    counter_examples: ["Is Medic 12 en route?", the patient is not responding]

  arrival.on_scene:
    event: arrival
    say: |
      {arrived} | ({unit} [is] | we are | i am | show (us | me)) (out at | off at | out on | on arrival)
      {unit} [just] (rolled | pulled) up | {unit} is (here | out front) | {start} we are here {unit} | {start} [{dispatch}] [from] {unit} we are here | {unit} arrival $ | {unit} [is] at the (address | incident | fire | call) | has arrived
    not_before: |
      with (me | us) | for (another | about | a while) | (units | companies | crews) | (ceiling | carpet | floor)
      the (ceiling | floor | ground)
    not_after: |
      (units | companies | crews | personnel | everybody | {everyone} | {agency} | owner | homeowner | 1st | next | remain | remaining | stay | staying) [is | are]
      will be | the | still | be | been | {minutes}
    examples: [Quint 8 is on location, Ladder 3 arriving, Tanker 2 on the scene]
    counter_examples: [Ladder 3 is not on scene, advise when you are on scene, police are on scene]

  arrival.misheard:
    event: arrival
    confidence: 0.7
    say: |
      {unit} [is | as | has] [i am | in | and | an | at | the | all] (seen | scene | location) ($ | with | at | of)
      {unit} [is] on [the] (see | sea | seam | seem | screen | steam | team | sing) $
    examples: [Engine 5 in scene, "Medic 2's seen at the school"]
    counter_examples: [Engine 5 has seen the victim]

  clear.available:
    event: clear
    say: |
      {unit} [is | are | will be] [now] (clear | clearing | cleared)
      [we are | i am | show us | show me] (back in service | in service | ready for service) | {unit} is back and ready
      (we are | i am | show us | show me | we will be) (clear | clearing) | available
      returning [to (quarters | station | the station)] | [back] in quarters
      back (in the (barn | station) | at the station) | ^ {unit} back in the house | released (by | from) | (heading | headed | going) (home | back to (quarters | the (station | barn | house)))
      (clear | clearing | leaving) [of | from] the scene | 10 (8 | 98) | {everyone} [are] (clear | clearing)
    not_after: (hold | keep | stay | remain) ... | next | any | 1st | an | (is | are) there ... | no ... | the | have ... | nearest | closest
    not_before: |
      of the (building | structure | roof | house | collapse)
      on (that | the (primary | secondary | message | order | {ordinal})) | the (air | channel | building | roof | area)
      for (an | another | a new) assignment | for assignment | {resource_word} | to (the | staging | rehab | {command})
    examples: [Medic 3 is available, Engine 9 back in service, "Truck 2's clear, returning"]
    counter_examples: [Engine 9 is clear of the building, send the next available engine, Medic 3 is not available]

  clear.released:
    event: clear
    confidence: 0.8
    say: you (are released | can (clear | pick up | go (available | in service | home) | return to (quarters | service)))
    not_before: "{article} | {hose}"
    examples: ["Command to Truck 3, you're released"]
    counter_examples: ["Truck 3, you can pick up the fan"]

  staging.staged:
    event: staging
    say: |
      level (1 | 2 | to ($ | at | on) | too | i | ii) | staged | {unit} is holding $
      staging (at | on | in | area | is | will | $ | {number} | a | near | for | {compass})
      (is | are | am | be | in) staging | on deck | standing by (at | on | in | for [an] (assignment | orders)) | uncommitted
      (we | i) will (hold | stage | wait | sit | stay back) (a | at | on | here | back | short | out | down | up) | (parked | sitting | waiting | hanging back | holding up) (at | on) the (plug | hydrant | corner)
      (awaiting | waiting for) [an] (assignment | orders) | (checking | checked) in
      base (is | at | will)
      (^ | is | are) holding ({end} | at | on | short | a | {number} | {compass} | in | position)
      (is | are) (at | in) (base | rehab) | (heading | headed | going | reporting) to rehab | check in (at | is | will)
    not_after: lower | upper | parking | sub | (fire | smoke | victim | patient) [is] (on | at)
    not_before: (trauma | hazmat | patient)
    examples: [Ladder 6 level one, Engine 8 holding at Cedar and Ninth, "Medic 1 is staged a block north"]
    counter_examples: [the fire is holding at the ridge line]
    unless: (fire | it | line | lines) (is | are) holding
