/* Word lists for reading a question. A sentence with an unknown word is reported as "Not read". */
#ifndef VOCABULARY_H
#define VOCABULARY_H

/* ---- Nouns ---- */
#define PARTITIONS "partition partitions"
#define BLOCKS "block blocks blocksize"
#define HOLES "hole holes gap gaps"
#define AREAS "segment segments area areas region regions chunk chunks slot slots spaces"
#define REQUESTS                                                                                   \
    "request requests process processes job jobs program programs task tasks processsize "         \
    "application applications"
#define NOUNS PARTITIONS " " BLOCKS " " HOLES " " AREAS " " REQUESTS
#define VACANT_NOUNS NOUNS " memory space list" /* which "free" may stand before */
#define ONE_HOLE "hole partition block"
#define ONE_REQUEST "request process job program task segment"
#define MEMORY "memory ram heap"
#define SIZES "size sizes sized"
#define METHODS                                                                                    \
    "algorithm algorithms strategy strategies policy policies method methods technique "           \
    "techniques scheme schemes approach approaches"

/* ---- Around a list ---- */
#define FITS "first best worst next"
#define EXTREMES "largest smallest biggest maximum minimum"
#define COUNTS "two three four five six seven eight nine ten"
#define VACANT "free empty available unused unallocated"
#define IN_USE "allocated occupied occupy occupies used use reserved busy full taken filled"
#define PLACE "place allocate load accommodate fit"
#define PLACED "placed allocated loaded assigned allotted served satisfied"
#define ADJECTIVES                                                                                 \
    VACANT " memory fixed static variable dynamic new unique different incoming arriving "         \
           "successive consecutive " SIZES
#define NOUN_TO_LIST                                                                               \
    "of with having has have the following in order memory ( ) , requiring requesting "            \
    "needing " SIZES
#define NAME_TO_SIZE                                                                               \
    "= : - ( | & , of with is has a an and that which for memory requests requesting asks wants "  \
    "arrives " NEEDS " " SIZES
#define SEPARATORS ", ; and & | then finally followed by"
#define CONNECTIVES ", : = ( & and or of to in for with is are the a " SIZES
#define HEADINGS                                                                                   \
    "question ques q exercise ex problem example page chapter section part figure fig lecture "    \
    "gate cse"
#define MARKS "mark marks point points pt pts %"

/* ---- Harmless words, which are skipped. None may be able to say what happens to a block. ----
 * FRAMING is skipped anywhere, PLACING near a list or strategy, ASKING where the text asks. */
#define FRAMING                                                                                    \
    "a above according all allocation allocations allocator also an and ans answer answers "       \
    "anyone are arrive arrived arrives arriving as assignment assume assuming at basic be been "   \
    "being below brief briefly certain choices class classic clearly common composed comprises "   \
    "computer configuration consecutive consider considering consist consisting consists contain " \
    "containing contains course covered current currently data described different discussed "     \
    "each environment every exam exercise following follows for from given had has have having "   \
    "he hello help here hi homework hypothetical i if imagine important in incoming index "        \
    "information initially input instant is it its kindly known lecture lectures let list listed " \
    "lists ll machine main management manager me mentioned moment multiprogrammed "                \
    "multiprogramming my neatly note now of on operating options or our particular physical "      \
    "placement placements please practice presently primary problem provided q question "          \
    "questions quiz respectively s say scenario sequence serial series set she shown simple "      \
    "simply situation slide snapshot solution someone space specified sr standard stated stream "  \
    "student studied subsequent successive suppose system table taught textbook thank thanks "     \
    "that the their them then there these they this those to total tutorial under us use uses "    \
    "using usual various was we well were when where which whose with you your " SIZES " " MEMORY  \
    " " METHODS " " VACANT
#define PLACING                                                                                    \
    "accommodated accommodates adopts allocates allocating allot allotted among amount amounts "   \
    "any applied apply applying ask asking asks assign assigned assigns both bring brought call "  \
    "calls can capacities capacity come comes coming corresponding demand demands desire "         \
    "employed employs enter enters entries exactly exist exists followed found fulfil fulfill "    \
    "fulfilled generated generates get gets grant granted handle handled implements initial into " \
    "issue issued just layout length lengths loaded loading located location made make makes "     \
    "means measure meet met must namely needed numbers offers os pending placed places placing "   \
    "present presented put ready received receives refers requested requesting required "          \
    "requirement requirements respective satisfied satisfies satisfy scheduled seeking serve "     \
    "served serves service serviced several shall should some stands state stored submit submits " \
    "submitted tries try unequal units user users values varying viz waiting want wants will "     \
    "wish words working works would " NEEDS " " PLACE
#define ASKS_FOR                                                                                   \
    "analyse analyze argue calculate check comment compare compute decide define demonstrate "     \
    "depict describe determine discuss display draw estimate evaluate explain find how identify "  \
    "illustrate indicate justify mention perform predict provide rank repeat report show "         \
    "simulate sketch solve specify suggest tabulate tell trace verify what why write"
#define MAY_ASK "which where list state can could will would does do did is are select choose give"
#define CONDITIONS "if when assume assuming suppose provided so"
#define CONTRASTS                                                                                  \
    "not no non t unlike without instead than repeat what explain compare change changes differ "  \
    "difference versus vs"
#define ASKING                                                                                     \
    "able about achieves actually advantages afterwards allocated allow allows along appropriate " \
    "assignments average based basis best better between but calculating calculation "             \
    "calculations cannot case cases cause caused causes chance change changes chart chooses "      \
    "chosen compared comparison conclude conclusion content contents correct criteria definition " \
    "denied detail details diagram diagrams differ difference differences disadvantages displays " \
    "drawing effective effectively efficiency efficient efficiently either enough examine "        \
    "examined example expect expected explaining explanation external faced fail failed fails "    \
    "fewer fewest figure final finding fits fitted form fragmentation gives giving good "          \
    "graphically greater greatest guess happen happened happens id ideal illustration include "    \
    "including indicating intermediate internal justification label labels lead leads least "      \
    "leave leaves left leftover less like look looks loss making manage managed manages many map " \
    "mapping maximum meant minimal minimizes minimum more most much neat necessary neither none "  \
    "nor not number observation observations observe occur occurs opinion optimal optimally "      \
    "optimum option overall percentage performance performed performs pick picked picks picture "  \
    "poor possible prefer preferred produced produces provides ratio really reason reasoning "     \
    "reasons receive recommend regarding rejected relative remain remaining remains "              \
    "representation represents respect result resultant resulting results selected selects short " \
    "showing shows so statement statements stating status step steps still succeed succeeds "      \
    "successful successfully suffers sufficient suitable suited sum support supports t tabular "   \
    "take taken takes term terms than think true unable unallotted unoccupied unplaced "           \
    "unsatisfied unserved update updated usage used utilisation utilization utilize utilized "     \
    "utilizes versus visually vs wait waits wastage waste wasted wastes whether winner wins work " \
    "worse worst yet " MAY_ASK
#define IN_OPTIONS                                                                                 \
    "a above all allocated and any are be both but can cannot determined do does either equally "  \
    "fail fails false fit give gives in is must neither no none nor not of only or placed result " \
    "results same satisfied satisfies satisfy the them these to true wait waits will work works "  \
    "would yes " METHODS " " PARTITIONS " " BLOCKS " " HOLES " " REQUESTS

#endif
