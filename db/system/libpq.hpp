// PostgreSQL's client, which only a station of a line needs.
#pragma once

#include <libpq-fe.h>

#include "db/system/loaded_library.hpp"

namespace firstpass::db {

inline constexpr LoadedLibrary libpq{"libpq.so.5", "libpq5"};

FIRSTPASS_LOADED(libpq, PQclear);
FIRSTPASS_LOADED(libpq, PQconnectPoll);
FIRSTPASS_LOADED(libpq, PQconnectStartParams);
FIRSTPASS_LOADED(libpq, PQconninfo);
FIRSTPASS_LOADED(libpq, PQconninfoFree);
FIRSTPASS_LOADED(libpq, PQconninfoParse);
FIRSTPASS_LOADED(libpq, PQconsumeInput);
FIRSTPASS_LOADED(libpq, PQenterPipelineMode);
FIRSTPASS_LOADED(libpq, PQerrorMessage);
FIRSTPASS_LOADED(libpq, PQexitPipelineMode);
FIRSTPASS_LOADED(libpq, PQfinish);
FIRSTPASS_LOADED(libpq, PQflush);
FIRSTPASS_LOADED(libpq, PQfreemem);
FIRSTPASS_LOADED(libpq, PQgetResult);
FIRSTPASS_LOADED(libpq, PQgetisnull);
FIRSTPASS_LOADED(libpq, PQgetlength);
FIRSTPASS_LOADED(libpq, PQgetvalue);
FIRSTPASS_LOADED(libpq, PQisBusy);
FIRSTPASS_LOADED(libpq, PQntuples);
FIRSTPASS_LOADED(libpq, PQpipelineStatus);
FIRSTPASS_LOADED(libpq, PQpipelineSync);
FIRSTPASS_LOADED(libpq, PQresultErrorField);
FIRSTPASS_LOADED(libpq, PQresultErrorMessage);
FIRSTPASS_LOADED(libpq, PQresultStatus);
FIRSTPASS_LOADED(libpq, PQsendPrepare);
FIRSTPASS_LOADED(libpq, PQsendQuery);
FIRSTPASS_LOADED(libpq, PQsendQueryParams);
FIRSTPASS_LOADED(libpq, PQsendQueryPrepared);
FIRSTPASS_LOADED(libpq, PQsetNoticeProcessor);
FIRSTPASS_LOADED(libpq, PQsetnonblocking);
FIRSTPASS_LOADED(libpq, PQsocket);
FIRSTPASS_LOADED(libpq, PQstatus);
FIRSTPASS_LOADED(libpq, PQunescapeBytea);

}  // namespace firstpass::db
